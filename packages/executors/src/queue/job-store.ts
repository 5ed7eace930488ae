import { randomUUID } from 'node:crypto';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { encode, type PackedJob, type Payload } from '../jobs/packing.js';
import {
  keys,
  queueKeys,
  renew,
  type Software,
  deleteQueueIfEmpty,
  type QueueEntry,
  entryId,
} from './protocol.js';

/** A job, and its number among those of its coordinator. */
export interface Submission {
  readonly number: number;
  readonly job: PackedJob;
}

/** Everything that one coordinator keeps in Redis. */
export class JobStore {
  readonly coordinator = randomUUID();
  private readonly payloadKeys = new Set<string>();
  /** Changes are made in turn, so that jobs start in order and a payload is sent only once. */
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly redis: Redis,
    private readonly queue: Queue<QueueEntry>,
    private readonly software: Software,
    private readonly leaseMs: number,
  ) {}

  /** Posting a job again supplies whatever Redis has lost of it. */
  post(submission: Submission): Promise<void> {
    return this.inTurn(async () => {
      const { redis, leaseMs } = this;
      const { task, subject, problem } = submission.job;
      const entry = this.entryFor(submission);
      const missing = await this.renewKeys([submission]);
      const writes = redis.multi();
      for (const payload of [subject, problem]) {
        const key = this.keyOf(payload);
        this.payloadKeys.add(key);
        if (missing.has(key)) writes.set(key, Buffer.from(payload.bytes), 'PX', leaseMs);
      }
      const body = encode({ task, subject: subject.hash, problem: problem.hash });
      await writes.hset(keys.job(entry), { body }).pexpire(keys.job(entry), leaseMs).exec();
      await this.queue.add('job', entry, { jobId: entryId(entry) });
      await this.renewKeys([submission]);
    });
  }

  /** Keeps the jobs alive for another lease, and returns those that Redis does not wholly have. */
  async renew<P extends Submission>(submissions: readonly P[]): Promise<Set<P>> {
    const missing = await this.renewKeys(submissions);
    return new Set(
      submissions.filter((submission) => this.keysOf(submission).some((key) => missing.has(key))),
    );
  }

  async askToStop(submission: Submission, reason: string): Promise<void> {
    const key = keys.job(this.entryFor(submission));
    await this.redis.multi().hset(key, { stop: reason }).pexpire(key, this.leaseMs).exec();
  }

  /** An entry that a worker holds cannot be removed; the worker gives it up on finding no job. */
  withdraw(submission: Submission): Promise<void> {
    return this.inTurn(async () => {
      const entry = this.entryFor(submission);
      await Promise.all([this.redis.del(keys.job(entry)), this.queue.remove(entryId(entry))]);
    });
  }

  clear(): Promise<void> {
    return this.inTurn(async () => {
      await this.redis.del(keys.inbox(this.coordinator), ...this.payloadKeys);
      await deleteQueueIfEmpty(this.redis);
    });
  }

  private inTurn(action: () => Promise<void>): Promise<void> {
    const done = this.lastChange.then(action);
    this.lastChange = done.catch(() => {});
    return done;
  }

  private renewKeys(submissions: readonly Submission[]): Promise<Set<string>> {
    const own = new Set(submissions.flatMap((submission) => this.keysOf(submission)));
    return renew(this.redis, [...queueKeys, keys.inbox(this.coordinator), ...own], this.leaseMs);
  }

  private keysOf(submission: Submission): string[] {
    const entry = this.entryFor(submission);
    const { subject, problem } = submission.job;
    return [keys.queue(entryId(entry)), keys.job(entry), this.keyOf(subject), this.keyOf(problem)];
  }

  private keyOf({ hash }: Payload): string {
    return keys.payload(this.coordinator, hash);
  }

  private entryFor({ number }: Submission): QueueEntry {
    return { coordinator: this.coordinator, number, software: this.software };
  }
}
