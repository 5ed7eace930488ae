import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import {
  answerWithin,
  type JobHooks,
  type JobResult,
  PluginError,
  setAnswerTimeout,
} from '@eigenshield/core';
import type { Piscina } from 'piscina';
import { abandon, GRACE_MS, MAX_ATTEMPTS, stopReason, unstarted } from '../jobs/endings.js';
import type { PackedJob } from '../jobs/packing.js';
import { grantLease } from './lease.js';
import type { ThreadMessage, ThreadTask } from './thread-handler.js';

export interface ThreadOptions {
  readonly threads: number;
  /** The path of a module whose default export comes from `threadHandler`. */
  readonly filename: string;
  readonly workerData?: unknown;
  readonly execArgv?: readonly string[];
  /** How long an idle thread keeps its objectives open, if their run has not ended by then. */
  readonly leaseMs?: number;
}

const IDLE_MS = 60_000;
/** Less than `IDLE_MS`, because a thread that is ended cannot close anything. */
const LEASE_MS = 45_000;

/** Threads that start when there is work for them, and never keep the process alive when idle. */
export class ThreadPool {
  private pool: Promise<Piscina> | undefined;
  private closings = 0;
  private readonly leases = new Set<() => Promise<void>>();
  private readonly startFailures = new WeakMap<Piscina, Error>();

  constructor(private readonly options: ThreadOptions) {}

  /** Resolves once a thread has loaded its plugins. Calls made together each start a thread. */
  async warmUp(): Promise<void> {
    await (await this.open()).run(undefined);
  }

  /** Runs a job, and again on a new thread if its thread dies. */
  async run(job: PackedJob, hooks: JobHooks): Promise<JobResult> {
    const { closings } = this;
    for (let attempt = 1; ; attempt++) {
      const pool = await this.open();
      try {
        const task = { job, leaseMs: this.options.leaseMs ?? LEASE_MS };
        return await attemptOn(pool, task, hooks, (port) => this.lease(port, hooks));
      } catch (thrown) {
        const error = this.startFailures.get(pool) ?? thrown;
        if (hooks.signal.aborted) return abandon(job.task.stage, hooks);
        if (this.closings > closings) throw new Error('The executor was closed during a run.');
        if (attempt < MAX_ATTEMPTS) continue;
        const reason = error instanceof Error ? error.message : String(error);
        throw new PluginError(
          `The job ${job.task.stage} crashed its thread ${attempt} times: ${reason}`,
          { cause: error },
        );
      }
    }
  }

  async close(): Promise<void> {
    this.closings++;
    const released = Promise.all([...this.leases].map((release) => release()));
    if (this.leases.size > 0) await answerWithin(GRACE_MS, released).catch(() => {});
    await this.discard();
  }

  private lease(port: MessagePort, { atRunEnd }: JobHooks): void {
    const release = grantLease(port);
    this.leases.add(release);
    port.once('close', () => this.leases.delete(release));
    atRunEnd?.(release);
  }

  private open(): Promise<Piscina> {
    return (this.pool ??= this.create());
  }

  private async create(): Promise<Piscina> {
    const { Piscina } = await import('piscina');
    const { threads, filename, workerData, execArgv = [] } = this.options;
    const pool = new Piscina({
      filename,
      workerData,
      execArgv: [...execArgv],
      minThreads: 1,
      maxThreads: threads,
      idleTimeout: IDLE_MS,
      // Otherwise an idle thread blocks, and holds back what its plugins print or put off.
      atomics: 'disabled',
      recordTiming: false,
    });
    // A thread died between jobs. If none can start, piscina would let the queued jobs wait for ever.
    pool.on('error', (error: Error) => {
      if (pool.threads.length > 0 || this.startFailures.has(pool)) return;
      this.startFailures.set(pool, error);
      void this.discard();
    });
    return pool;
  }

  private async discard(): Promise<void> {
    const { pool } = this;
    this.pool = undefined;
    await (await pool)?.destroy();
  }
}

async function attemptOn(
  pool: Piscina,
  work: Omit<ThreadTask, 'port'>,
  { signal, emit }: JobHooks,
  lease: (port: MessagePort) => void,
): Promise<JobResult> {
  if (signal.aborted) return unstarted;
  const { port1: port, port2 } = new MessageChannel();
  let hasStarted = false;
  let isLeased = false;
  const hear = (message: ThreadMessage): void => {
    if (message === 'started') hasStarted = true;
    else if (message !== 'leased') emit(message);
    else {
      isLeased = true;
      lease(port);
    }
  };
  const catchUp = (): void => {
    for (let next; (next = receiveMessageOnPort(port));) hear(next.message as ThreadMessage);
  };

  const killer = new AbortController();
  let cancelGrace: (() => void) | undefined;
  const stop = (): void => {
    port.postMessage(stopReason(signal));
    cancelGrace = setAnswerTimeout(() => {
      catchUp();
      if (hasStarted) cancelGrace = setAnswerTimeout(() => killer.abort(), GRACE_MS);
      else killer.abort();
    }, 1);
  };

  port.on('message', hear);
  signal.addEventListener('abort', stop);
  try {
    const task: ThreadTask = { ...work, port: port2 };
    return (await pool.run(task, { transferList: [port2], signal: killer.signal })) as JobResult;
  } catch (error) {
    if (killer.signal.aborted && !hasStarted) return unstarted;
    throw error;
  } finally {
    signal.removeEventListener('abort', stop);
    cancelGrace?.();
    // The result comes by another channel than the events, and may overtake them.
    catchUp();
    if (!isLeased) port.close();
  }
}
