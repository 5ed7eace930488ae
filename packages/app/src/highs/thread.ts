import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { HighsReport, HighsThread } from '@eigenshield/solver-qp';

export function startHighsThread(signal: AbortSignal): HighsThread {
  signal.throwIfAborted();
  const entry = import.meta.url.endsWith('.ts') ? 'from-source.mjs' : 'highs-worker.js';
  const worker = new Worker(new URL(entry, import.meta.url), { execArgv: [] });
  const messages = on(worker, 'message');
  signal.addEventListener('abort', () => void worker.terminate(), { once: true });
  return {
    submit: (task) => worker.postMessage(task),
    nextReport: () => messages.next().then(({ value }) => (value as HighsReport[])[0]),
  };
}
