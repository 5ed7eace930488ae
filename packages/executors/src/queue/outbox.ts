import { randomUUID } from 'node:crypto';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { encode, type PackedJob, type Parcel } from '../jobs/packing.js';
import { keys, queueKeys, renew, type Software, sweep, type Ticket, ticketId } from './protocol.js';

/** A job, and its number among those of its coordinator. */
export interface Posting {
  readonly number: number;
  readonly job: PackedJob;
}

/** Everything that one coordinator keeps in Redis. */
export class Outbox {
  readonly coordinator = randomUUID();
  private readonly parcelKeys = new Set<string>();
  /** Changes are made in turn, so that jobs start in order and a parcel is sent only once. */
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly redis: Redis,
    private readonly queue: Queue<Ticket>,
    private readonly software: Software,
    private readonly leaseMs: number,
  ) {}

  /** Posting a job again supplies whatever Redis has lost of it. */
  post(posting: Posting): Promise<void> {
    return this.inTurn(async () => {
      const { redis, leaseMs } = this;
      const { task, subject, problem } = posting.job;
      const ticket = this.ticketFor(posting);
      const missing = await this.renewKeys([posting]);
      const writes = redis.multi();
      for (const parcel of [subject, problem]) {
        const key = this.keyOf(parcel);
        this.parcelKeys.add(key);
        if (missing.has(key)) writes.set(key, Buffer.from(parcel.bytes), 'PX', leaseMs);
      }
      const body = encode({ task, subject: subject.hash, problem: problem.hash });
      await writes.hset(keys.job(ticket), { body }).pexpire(keys.job(ticket), leaseMs).exec();
      await this.queue.add('job', ticket, { jobId: ticketId(ticket) });
      await this.renewKeys([posting]);
    });
  }

  /** Keeps the jobs alive for another lease, and returns those that Redis does not wholly have. */
  async renew<P extends Posting>(postings: readonly P[]): Promise<Set<P>> {
    const missing = await this.renewKeys(postings);
    return new Set(
      postings.filter((posting) => this.keysOf(posting).some((key) => missing.has(key))),
    );
  }

  async askToStop(posting: Posting, reason: string): Promise<void> {
    const key = keys.job(this.ticketFor(posting));
    await this.redis.multi().hset(key, { stop: reason }).pexpire(key, this.leaseMs).exec();
  }

  /** A ticket that a worker holds cannot be removed; the worker gives it up on finding no job. */
  withdraw(posting: Posting): Promise<void> {
    return this.inTurn(async () => {
      const ticket = this.ticketFor(posting);
      await Promise.all([this.redis.del(keys.job(ticket)), this.queue.remove(ticketId(ticket))]);
    });
  }

  clear(): Promise<void> {
    return this.inTurn(async () => {
      await this.redis.del(keys.inbox(this.coordinator), ...this.parcelKeys);
      await sweep(this.redis);
    });
  }

  private inTurn(action: () => Promise<void>): Promise<void> {
    const done = this.lastChange.then(action);
    this.lastChange = done.catch(() => {});
    return done;
  }

  private renewKeys(postings: readonly Posting[]): Promise<Set<string>> {
    const own = new Set(postings.flatMap((posting) => this.keysOf(posting)));
    return renew(this.redis, [...queueKeys, keys.inbox(this.coordinator), ...own], this.leaseMs);
  }

  private keysOf(posting: Posting): string[] {
    const ticket = this.ticketFor(posting);
    const { subject, problem } = posting.job;
    return [
      keys.queue(ticketId(ticket)),
      keys.job(ticket),
      this.keyOf(subject),
      this.keyOf(problem),
    ];
  }

  private keyOf({ hash }: Parcel): string {
    return keys.parcel(this.coordinator, hash);
  }

  private ticketFor({ number }: Posting): Ticket {
    return { coordinator: this.coordinator, number, software: this.software };
  }
}
