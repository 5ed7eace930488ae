import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { type Search, waitFor } from '@eigenshield/core';
import type { HighsReport, HighsTask } from './highs-worker.js';

/** HiGHS blocks the thread that it runs on, so it gets its own, which a stop can end at once. */
export class HighsThread {
  private static readonly bySignal = new WeakMap<AbortSignal, HighsThread>();
  private readonly worker: Worker;
  private readonly messages: AsyncIterator<HighsReport[]>;

  /** The thread that lives until the signal aborts. */
  static until(signal: AbortSignal): HighsThread {
    const thread = HighsThread.bySignal.get(signal) ?? new HighsThread(signal);
    HighsThread.bySignal.set(signal, thread);
    return thread;
  }

  private constructor(signal: AbortSignal) {
    signal.throwIfAborted();
    const entry = import.meta.url.endsWith('.ts') ? 'from-source.mjs' : 'highs-worker.js';
    this.worker = new Worker(new URL(entry, import.meta.url), { execArgv: [] });
    this.messages = on(this.worker, 'message');
    signal.addEventListener('abort', () => void this.worker.terminate(), { once: true });
  }

  submit(task: HighsTask): void {
    this.worker.postMessage(task);
  }

  *nextReport(): Search<HighsReport> {
    const { value } = yield* waitFor(this.messages.next());
    return (value as HighsReport[])[0];
  }
}
