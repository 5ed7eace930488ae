import { randomUUID } from 'node:crypto';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { encode, type PackedJob, type Payload } from '../jobs/packing.js';
import { ownSerialiser } from './compatibility.js';
import {
  keys,
  queueKeys,
  renew,
  setJobField,
  type Software,
  deleteQueueIfEmpty,
  type QueueEntry,
  entryId,
} from './protocol.js';
import { explainRefusal, isRefusal, type ValueDescription } from './refusal.js';
import { Uploader } from './uploader.js';

/** A job, and its number among those of its coordinator. */
export interface Submission {
  readonly number: number;
  readonly job: PackedJob;
}

export function describeGraph({ job }: Submission): ValueDescription {
  return { name: 'the graph', bytes: job.subject.bytes.length };
}

/** Everything that one coordinator keeps in Redis. */
export class JobStore {
  readonly coordinator = randomUUID();
  private readonly uploader: Uploader;
  private readonly payloadKeys = new Set<string>();
  /** Changes are made in turn, so that jobs start in order and a payload is sent only once. */
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly redis: Redis,
    private readonly queue: Queue<QueueEntry>,
    private readonly software: Software,
    private readonly leaseMs: number,
  ) {
    this.uploader = new Uploader(redis);
  }

  /** Posting a job again supplies whatever Redis has lost of it. */
  post(submission: Submission): Promise<void> {
    return this.inTurn(async () => {
      const { leaseMs } = this;
      const { task, subject, problem } = submission.job;
      const entry = this.entryFor(submission);
      const missing = await this.renewKeys([submission]);
      for (const [name, payload] of [
        ['the graph', subject],
        ['the problem', problem],
      ] as const) {
        const key = this.keyOf(payload);
        this.payloadKeys.add(key);
        if (!missing.has(key)) continue;
        const { buffer, byteOffset, length } = payload.bytes;
        const bytes = Buffer.from(buffer, byteOffset, length);
        await this.upload({ name, bytes: length }, (redis) => redis.set(key, bytes, 'PX', leaseMs));
      }
      const body = encode({ task, subject: subject.hash, problem: problem.hash });
      await this.upload({ name: 'the job', bytes: body.length }, (redis) =>
        setJobField(redis, entry, 'body', body, leaseMs),
      );
      await this.queue
        .add('job', entry, { jobId: entryId(entry) })
        .catch((error: unknown) => this.rethrow(error, describeGraph(submission)));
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
    await setJobField(this.redis, this.entryFor(submission), 'stop', reason, this.leaseMs);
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

  close(): void {
    this.uploader.close();
  }

  private async upload(
    value: ValueDescription,
    command: (redis: Redis) => Promise<unknown>,
  ): Promise<void> {
    await this.uploader.send(value, command).catch((error: unknown) => this.rethrow(error, value));
  }

  private async rethrow(error: unknown, value: ValueDescription): Promise<never> {
    throw isRefusal(error) ? await explainRefusal(this.redis, error, value) : error;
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
    return {
      coordinator: this.coordinator,
      number,
      software: this.software,
      serialiser: ownSerialiser,
    };
  }
}
