import { setTimeout as sleep } from 'node:timers/promises';
import {
  answerWithin,
  type Executor,
  InputError,
  type Job,
  type JobHooks,
  type JobResult,
  parseOptions,
  setAnswerTimeout,
} from '@eigenshield/core';
import type { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { abandon, failed, GRACE_MS, stopReason, unstarted } from '../jobs/endings.js';
import { decode, pack } from '../jobs/packing.js';
import { CLOSE_MS, RedisAddress } from './connection.js';
import { describeGraph, JobStore, type Submission } from './job-store.js';
import { keys, PREFIX, presenceChannel, QUEUE, replySchema, type Software } from './protocol.js';
import { explainLoss, explainRefusal, isRefusal, probeWrites } from './refusal.js';

export interface QueueOptions {
  /**
   * How long this process's keys outlive it if it is killed; 20 by default. It waits three times as
   * long for a Redis that has gone away.
   */
  readonly leaseSeconds?: number;
  /** Hears that no worker is listening, or that Redis has gone or come back. */
  readonly onNote?: (note: string) => void;
}

export interface QueueExecutor extends Executor {
  readonly jobsSent: number;
  close(): Promise<void>;
}

interface Pending extends Submission {
  readonly hooks: JobHooks;
  readonly finish: (result: JobResult) => void;
  hasStarted: boolean;
  /** Heartbeats in a row at which Redis did not have the job. */
  missedBeats: number;
  /** The count of replies by which its result is read, if it had one when it was first missed. */
  resultDueBy: number;
  posts: number;
}

const BEAT_MS = 500;
const OUTAGE_LEASES = 3;
/** Trouble is worth a note once it has lasted this many heartbeats. */
const BEATS_TO_NOTE = 3;
const MAX_POSTS = 10;

/** Connects to Redis, or fails within seconds. Close the executor to let the process end. */
export async function queueExecutor(
  url: string,
  software: Software,
  { leaseSeconds = 20, onNote = () => {} }: QueueOptions = {},
): Promise<QueueExecutor> {
  const address = new RedisAddress(url);
  const { Queue, Worker } = await import('bullmq');
  const redis = await address.connect();
  const shared = { connection: redis, prefix: PREFIX };
  const queue = new Queue(QUEUE, { ...shared, skipMetasUpdate: true });
  // The coordinator looks for stalled jobs, because the search writes keys and idle workers must not.
  // Workers count the stalls themselves, so that they can say why a job is given up.
  const stallChecker = new Worker(QUEUE, null, {
    ...shared,
    stalledInterval: BEAT_MS,
    maxStalledCount: Number.MAX_SAFE_INTEGER,
  });
  const inbox = redis.duplicate();
  // The heartbeat reports outages.
  for (const emitter of [queue, stallChecker, inbox] as NodeJS.EventEmitter[]) {
    emitter.on('error', () => {});
  }
  const leaseMs = Math.ceil(leaseSeconds * 1000);
  const store = new JobStore(redis, queue, software, leaseMs);
  const executor = new Coordinator({ address, redis, inbox, stallChecker, store }, leaseMs, onNote);
  await executor.start();
  return executor;
}

interface Resources {
  readonly address: RedisAddress;
  readonly redis: Redis;
  /** A connection of its own, since reading blocks it. */
  readonly inbox: Redis;
  readonly stallChecker: Worker;
  readonly store: JobStore;
}

class Coordinator implements QueueExecutor {
  jobsSent = 0;
  private readonly pending = new Map<number, Pending>();
  private threadsListening = 0;
  private repliesRead = 0;
  private heartbeat: NodeJS.Timeout | undefined;
  private isBeating = false;
  private failedBeats = 0;
  /** Why the last heartbeat failed, if Redis answered it. */
  private refusal: Error | undefined;
  private beatsWithoutWorkers = 0;
  private closing: Promise<void> | undefined;

  constructor(
    private readonly resources: Resources,
    private readonly leaseMs: number,
    private readonly onNote: (note: string) => void,
  ) {}

  /** No more than the workers can start at once, since a job's time is allotted as it is sent. */
  get concurrency(): number {
    return Math.max(1, this.threadsListening);
  }

  async start(): Promise<void> {
    try {
      await this.countThreads();
      await this.resources.stallChecker.startStalledCheckTimer();
    } catch (error) {
      await this.close();
      throw this.resources.address.error('Cannot use', error);
    }
    this.heartbeat = setInterval(() => void this.beat(), BEAT_MS);
    void this.readInbox();
  }

  async execute(job: Job, hooks: JobHooks): Promise<JobResult> {
    const { signal } = hooks;
    if (this.closing) throw new Error('The executor is closed.');
    if (signal.aborted) return unstarted;
    const { store } = this.resources;
    const submission = { number: ++this.jobsSent, job: pack(job) };
    let cancelGrace: (() => void) | undefined;

    return new Promise((resolve) => {
      // The first result stands, so a job that two workers have run is still counted once.
      const finish = (result: JobResult): void => {
        if (!this.pending.delete(submission.number)) return;
        signal.removeEventListener('abort', stop);
        cancelGrace?.();
        store.withdraw(submission).catch(leaveToExpire);
        resolve(result);
      };
      const stop = (): void => {
        if (!pending.hasStarted) return finish(unstarted);
        store.askToStop(submission, stopReason(signal)).catch(leaveToExpire);
        // Longer than the worker gives its thread.
        cancelGrace = setAnswerTimeout(() => finish(abandon(job.stage, hooks)), 1.5 * GRACE_MS);
      };
      const pending = {
        ...submission,
        hooks,
        finish,
        hasStarted: false,
        missedBeats: 0,
        resultDueBy: 0,
        posts: 0,
      };
      this.pending.set(submission.number, pending);
      signal.addEventListener('abort', stop);
      void this.post(pending);
    });
  }

  close(): Promise<void> {
    return (this.closing ??= this.disconnect());
  }

  private async disconnect(): Promise<void> {
    const { redis, inbox, stallChecker, store } = this.resources;
    clearInterval(this.heartbeat);
    this.failAll(new Error('The executor was closed during a run.'));
    inbox.disconnect();
    const clearing = stallChecker.close(true).then(() => store.clear());
    await answerWithin(CLOSE_MS, clearing).catch(leaveToExpire);
    store.close();
    redis.disconnect();
  }

  private async post(pending: Pending): Promise<void> {
    const { address, redis, store } = this.resources;
    // Nothing counts as missed while the job is on its way.
    pending.missedBeats = -Infinity;
    try {
      if (++pending.posts > MAX_POSTS) throw await explainLoss(redis, describeGraph(pending));
      await store.post(pending);
      pending.missedBeats = 0;
    } catch (error) {
      pending.finish(failed(address.error('Cannot send a job to', error)));
    }
  }

  private async readInbox(): Promise<void> {
    const { inbox, store } = this.resources;
    const key = keys.inbox(store.coordinator);
    while (!this.closing) {
      try {
        // Always from the start: an entry stays until it is dealt with, whatever befalls Redis.
        const streams = await inbox.xreadBuffer('COUNT', 256, 'BLOCK', 10_000, 'STREAMS', key, 0);
        const entries = streams?.[0][1] ?? [];
        for (const [, [number, reply]] of entries) this.hear(Number(String(number)), reply);
        this.repliesRead += entries.length;
        if (entries.length > 0) await inbox.xdel(key, ...entries.map(([id]) => id));
      } catch {
        await sleep(BEAT_MS, undefined, { ref: false });
      }
    }
  }

  private hear(number: number, bytes: Buffer): void {
    const pending = this.pending.get(number);
    if (!pending) return;
    pending.hasStarted = true;
    try {
      const reply = parseOptions("A worker's reply is not valid", replySchema, decodeReply(bytes));
      for (const event of reply.events) pending.hooks.emit(event);
      if (reply.result) pending.finish(reply.result);
    } catch (error) {
      pending.finish(failed(error));
    }
  }

  /** Outages are counted in heartbeats, so that this process's own pauses are not taken for one. */
  private async beat(): Promise<void> {
    const { address, redis } = this.resources;
    const { name } = address;
    if (redis.status !== 'ready') this.refusal = undefined;
    const { refusal } = this;
    if (this.failedBeats++ === BEATS_TO_NOTE) {
      this.onNote(
        refusal
          ? address.error('Waiting for', refusal).message
          : `Waiting for Redis at ${name} to answer.`,
      );
    }
    if (this.failedBeats * BEAT_MS > OUTAGE_LEASES * this.leaseMs) {
      const seconds = (OUTAGE_LEASES * this.leaseMs) / 1000;
      this.failAll(
        refusal
          ? address.error(`Refused for ${seconds} s by`, refusal)
          : new InputError(`Redis at ${name} has not answered for ${seconds} s.`),
      );
    }
    if (this.isBeating) return;
    this.isBeating = true;
    try {
      await Promise.all([this.keepJobsAlive(), this.countThreads()]);
      // A full server still renews keys, but lets no worker take a job or reply.
      if (this.pending.size > 0) await probeWrites(redis);
      this.refusal = undefined;
      if (this.failedBeats > BEATS_TO_NOTE) this.onNote(`Redis at ${name} is back.`);
      this.failedBeats = 0;
      this.noteIfNoWorkers();
    } catch (error) {
      this.refusal = isRefusal(error) ? await explainRefusal(redis, error) : undefined;
    } finally {
      this.isBeating = false;
    }
  }

  /** Posts again what a restart or an expiry has taken, unless its result may be on the way. */
  private async keepJobsAlive(): Promise<void> {
    const jobs = [...this.pending.values()];
    const { redis, store } = this.resources;
    const lost = await store.renew(jobs);
    // A finished job's entry is gone too, and on a slow link its result waits long in the inbox.
    const unread = lost.size > 0 ? await redis.xlen(keys.inbox(store.coordinator)) : 0;
    for (const pending of jobs) {
      if (!lost.has(pending)) {
        pending.missedBeats = Math.min(0, pending.missedBeats);
        continue;
      }
      if (++pending.missedBeats === 1) pending.resultDueBy = this.repliesRead + unread;
      const mayHaveResult = unread > 0 && this.repliesRead < pending.resultDueBy;
      if (pending.missedBeats > 1 && !mayHaveResult && this.pending.has(pending.number)) {
        void this.post(pending);
      }
    }
  }

  private async countThreads(): Promise<void> {
    const { redis, address } = this.resources;
    const channel = presenceChannel(address.database);
    const workers = (await redis.pubsub('CHANNELS', `${channel}*`)) as string[];
    this.threadsListening = workers.reduce(
      (sum, worker) => sum + (Number.parseInt(worker.slice(channel.length)) || 0),
      0,
    );
  }

  private noteIfNoWorkers(): void {
    if (this.threadsListening > 0) this.beatsWithoutWorkers = 0;
    else if (this.pending.size > 0 && ++this.beatsWithoutWorkers === BEATS_TO_NOTE) {
      const { name } = this.resources.address;
      this.onNote(`No worker is listening. Start one: eigenshield worker --redis ${name}`);
    }
  }

  private failAll(error: Error): void {
    for (const { finish } of this.pending.values()) finish(failed(error));
  }
}

/** V8's data starts with the byte 0xFF. A worker with another serialiser answers in JSON. */
function decodeReply(bytes: Buffer): unknown {
  return bytes[0] === 0xff ? decode(bytes) : JSON.parse(bytes.toString());
}

/** Tidying up may fail with the connection. The keys then go when their lease ends. */
function leaveToExpire(): void {}
