import { setMaxListeners } from 'node:events';
import { hostname } from 'node:os';
import { InputError, type JobEvent, type JobResult } from '@eigenshield/core';
import { failed, MAX_ATTEMPTS } from '../jobs/endings.js';
import type { ThreadPool } from '../threads/thread-pool.js';
import { checkCompatible } from './compatibility.js';
import type { JobLoader } from './job-loader.js';
import {
  entrySchema,
  type JobStatus,
  type QueueEntry,
  type Reply,
  type Software,
} from './protocol.js';
import type { ReplySender } from './reply-sender.js';

const REPORT_EVERY_MS = 100;

/** Runs the jobs that a worker takes from the queue, and replies to their coordinators. */
export class JobProcessor {
  private readonly running = new Set<AbortController>();
  private readonly closing = new AbortController();

  constructor(
    private readonly loader: JobLoader,
    private readonly replies: ReplySender,
    private readonly pool: ThreadPool,
    private readonly software: Software,
    private readonly onNote: (note: string) => void,
  ) {
    // Every running job may be waiting on it.
    setMaxListeners(Infinity, this.closing.signal);
  }

  /** `stalls` counts the workers that fell silent with this entry. */
  async process(data: unknown, stalls: number): Promise<'done' | 'hand back'> {
    const entry = entrySchema.safeParse(data).data;
    if (!entry) {
      this.onNote('Dropped a queue entry that is no job, or that has expired.');
      return 'done';
    }
    const events: JobEvent[] = [];
    const result = await this.outcomeOf(entry, stalls, events).catch(failed);
    // What a closing worker cut short is no result: the coordinator would take it for the whole.
    if (this.isClosed && (!result || result.stopped === 'aborted')) return 'hand back';
    if (!result) return 'done';
    try {
      await this.sendResult(entry, events, result);
    } catch (error) {
      if (this.isClosed) return 'hand back';
      // Such as a result that is too large: running the job again would end the same way.
      await this.sendResult(entry, [], failed(error));
    }
    return 'done';
  }

  /** Stops the jobs that are loading or running. */
  close(): void {
    this.closing.abort();
    this.loader.close();
    for (const controller of this.running) controller.abort();
  }

  private get isClosed(): boolean {
    return this.closing.signal.aborted;
  }

  /** Undefined if the coordinator no longer wants the job. Unsent events are left in `events`. */
  private async outcomeOf(
    entry: QueueEntry,
    stalls: number,
    events: JobEvent[],
  ): Promise<JobResult | undefined> {
    checkCompatible(entry, this.software);
    const job = await this.loader.load(entry).catch((error: unknown) => {
      if (this.isClosed) return undefined;
      throw error;
    });
    if (!job || this.isClosed) return undefined;
    if (stalls >= MAX_ATTEMPTS) {
      throw new InputError(`${stalls} workers in turn fell silent on the job ${job.task.stage}.`);
    }

    const controller = new AbortController();
    let isWithdrawn = false;
    let undelivered: unknown;
    let reporting: Promise<void> | undefined;
    const sendEvents = async (reply: Reply | undefined): Promise<void> => {
      try {
        const status = await this.send(entry, reply);
        isWithdrawn ||= status === 'withdrawn';
        if (status !== 'wanted') controller.abort(status);
      } catch (error) {
        undelivered = error;
        controller.abort();
      }
      reporting = undefined;
    };
    const timer = setInterval(() => {
      reporting ??= sendEvents(events.length > 0 ? { events: events.splice(0) } : undefined);
    }, REPORT_EVERY_MS);
    this.running.add(controller);
    let result: JobResult;
    try {
      // The first reply tells the coordinator that there will be a result to wait for.
      reporting = sendEvents({ events: [] });
      const emit = (event: JobEvent): void => void events.push(event);
      result = await this.pool.run(job, { signal: controller.signal, emit });
    } finally {
      clearInterval(timer);
      this.running.delete(controller);
      // Events that are being sent again must not arrive after the result.
      await reporting;
    }
    if (undelivered) return this.isClosed ? undefined : failed(undelivered);
    return isWithdrawn ? undefined : result;
  }

  private async sendResult(
    entry: QueueEntry,
    events: JobEvent[],
    result: JobResult,
  ): Promise<void> {
    const failure = result.failure && {
      ...result.failure,
      message: `On the worker ${hostname()}: ${result.failure.message}`,
    };
    if (result.failure) this.onNote(`A job failed: ${result.failure.message}`);
    await this.send(entry, { events, result: failure ? { ...result, failure } : result });
  }

  private send(entry: QueueEntry, reply: Reply | undefined): Promise<JobStatus> {
    return this.replies.send(entry, reply, this.closing.signal);
  }
}
