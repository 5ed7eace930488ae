import { InputError } from '@eigenshield/core';
import type { ModelData } from 'highs';

export interface HighsTask {
  readonly model: ModelData;
  readonly options: Readonly<Record<string, number | boolean | string>>;
}

export interface HighsReport {
  /** `running` for an improvement on the way; `stopped` at the node limit; `failed` otherwise. */
  readonly state: 'running' | 'optimal' | 'stopped' | 'failed';
  /** With `failed`: HiGHS's model status, such as "infeasible", or its error. */
  readonly reason?: string;
  readonly columns: Float64Array | undefined;
  readonly dualBound: number;
  readonly nodes: number;
}

/** HiGHS blocks the thread that it runs on, so it gets its own, which a stop can end at once. */
export interface HighsThread {
  submit(task: HighsTask): void;
  nextReport(): Promise<HighsReport>;
}

/** Starts a thread that lives until the signal aborts. */
type HighsStarter = (signal: AbortSignal) => HighsThread;

let startThread: HighsStarter | undefined;
const bySignal = new WeakMap<AbortSignal, HighsThread>();

/** Each platform has its own threads. This is no service, as `qp` would then fail without it. */
export function setHighsStarter(starter: HighsStarter): void {
  startThread = starter;
}

/** The one thread that lives until the signal aborts. */
export function highsThreadUntil(signal: AbortSignal): HighsThread {
  if (!startThread) throw new InputError('HiGHS runs only in Node.js. Use the default back end.');
  const thread = bySignal.get(signal) ?? startThread(signal);
  bySignal.set(signal, thread);
  return thread;
}
