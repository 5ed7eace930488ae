import { hostname } from 'node:os';
import { InputError, type JobEvent, type JobResult, parseOptions } from '@eigenshield/core';
import type { Redis } from 'ioredis';
import { failed, MAX_ATTEMPTS } from '../jobs/endings.js';
import {
  decode,
  encode,
  type PackedJob,
  type Payload,
  SUBJECTS_KEPT,
  toPayload,
} from '../jobs/packing.js';
import { RecentMap } from '../jobs/recent-map.js';
import type { ThreadPool } from '../threads/thread-pool.js';
import {
  bodySchema,
  keys,
  type Reply,
  report,
  type Software,
  type QueueEntry,
  entrySchema,
} from './protocol.js';

const REPORT_EVERY_MS = 100;

/** Turns a worker's entries into checked jobs, runs them, and replies to their coordinators. */
export class JobProcessor {
  private readonly payloads = new RecentMap<Payload>(2 * SUBJECTS_KEPT);
  private readonly running = new Set<AbortController>();
  private isClosed = false;

  constructor(
    private readonly redis: Redis,
    private readonly pool: ThreadPool,
    private readonly software: Software,
    private readonly onNote: (note: string) => void,
  ) {}

  /** `stalls` counts the workers that fell silent with this entry. */
  async serve(data: unknown, stalls: number): Promise<'done' | 'hand back'> {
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
    const failure = result.failure && {
      ...result.failure,
      message: `On the worker ${hostname()}: ${result.failure.message}`,
    };
    if (result.failure) this.onNote(`A job failed: ${result.failure.message}`);
    await this.send(entry, { events, result: failure ? { ...result, failure } : result });
    return 'done';
  }

  /** Stops the running jobs. */
  close(): void {
    this.isClosed = true;
    for (const controller of this.running) controller.abort();
  }

  /** Undefined if the coordinator no longer wants the job. Unsent events are left in `events`. */
  private async outcomeOf(
    entry: QueueEntry,
    stalls: number,
    events: JobEvent[],
  ): Promise<JobResult | undefined> {
    checkSoftware(entry.software, this.software);
    const job = await this.fetch(entry);
    if (!job || this.isClosed) return undefined;
    if (stalls >= MAX_ATTEMPTS) {
      throw new InputError(`${stalls} workers in turn fell silent on the job ${job.task.stage}.`);
    }

    const controller = new AbortController();
    let isWithdrawn = false;
    let isReporting = false;
    const keepInTouch = async (reply: Reply | undefined): Promise<void> => {
      isReporting = true;
      // A job whose events cannot be delivered is dropped; its coordinator posts it again.
      const status = await this.send(entry, reply).catch(() => 'withdrawn');
      isReporting = false;
      isWithdrawn ||= status === 'withdrawn';
      if (status !== 'wanted') controller.abort(status);
    };
    const timer = setInterval(() => {
      if (isReporting) return;
      void keepInTouch(events.length > 0 ? { events: events.splice(0) } : undefined);
    }, REPORT_EVERY_MS);
    this.running.add(controller);
    try {
      // The first reply tells the coordinator that there will be a result to wait for.
      void keepInTouch({ events: [] });
      const emit = (event: JobEvent): void => void events.push(event);
      const result = await this.pool.run(job, { signal: controller.signal, emit });
      return isWithdrawn ? undefined : result;
    } finally {
      clearInterval(timer);
      this.running.delete(controller);
    }
  }

  private send(entry: QueueEntry, reply: Reply | undefined): ReturnType<typeof report> {
    return report(this.redis, entry, reply && encode(reply));
  }

  private async fetch(entry: QueueEntry): Promise<PackedJob | undefined> {
    const bytes = await this.redis.hgetBuffer(keys.job(entry), 'body');
    if (!bytes) return undefined;
    const body = parseOptions('The job is not valid', bodySchema, decode(bytes));
    const [subject, problem] = await Promise.all(
      [body.subject, body.problem].map((hash) => this.fetchPayload(entry, hash)),
    );
    return subject && problem && { task: body.task, subject, problem };
  }

  private async fetchPayload(
    { coordinator }: QueueEntry,
    hash: string,
  ): Promise<Payload | undefined> {
    const known = this.payloads.get(hash);
    if (known) return known;
    const bytes = await this.redis.getBuffer(keys.payload(coordinator, hash));
    if (!bytes) return undefined;
    const payload = toPayload(bytes);
    if (payload.hash !== hash) throw new InputError("The job's graph or costs arrived damaged.");
    return this.payloads.set(hash, payload);
  }
}

/** Other code could give other results. A worker may have more plugins than a job needs. */
function checkSoftware(wanted: Software, own: Software): void {
  if (wanted.version !== own.version) {
    throw new InputError(
      `The job needs Eigenshield ${wanted.version}, and the worker runs ${own.version}.`,
    );
  }
  for (const { name, hash } of wanted.plugins) {
    if (own.plugins.some((plugin) => plugin.hash === hash)) continue;
    throw new InputError(
      own.plugins.some((plugin) => plugin.name === name)
        ? `The worker has another version of the plugin ${name}. Start it with the same file.`
        : `The job needs the plugin ${name}, which the worker lacks. Start it with --plugin.`,
    );
  }
}
