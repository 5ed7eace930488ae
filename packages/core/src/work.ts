import { host } from './host.js';

/**
 * A long computation, written as a generator. A bare `yield` every few milliseconds marks where it
 * may be paused or abandoned. Call one from another, or from a solver, with `yield*`.
 */
export type Work<T> = Generator<undefined, T, unknown>;

/** Work that may also yield a promise, after which it is not to go on until that has settled. */
export type WaitingWork<T> = Generator<undefined | Promise<unknown>, T, unknown>;

/** Does the work at once, blocking the thread. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Does the work while timers and signals keep running. Rejects when the signal aborts. */
export async function perform<T>(
  work: WaitingWork<T>,
  signal: AbortSignal = new AbortController().signal,
): Promise<T> {
  const pacer = new Pacer();
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (step.value instanceof Promise) await unlessAborted(step.value, signal);
    else if (pacer.isDue(performance.now())) await pacer.rest();
    else continue;
    if (signal.aborted) work.return(undefined as T);
    signal.throwIfAborted();
  }
}

/** `await` within a generator: it returns the promise's value, or throws its error. */
export function* awaited<T>(promise: PromiseLike<T>): WaitingWork<T> {
  let outcome!: PromiseSettledResult<T>;
  yield Promise.allSettled([host.unlessStuck(promise)]).then(([settled]) => (outcome = settled));
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}

/** Settles as the promise does, or with nothing as soon as the signal aborts. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    signal.addEventListener('abort', giveUp);
    if (signal.aborted) giveUp();
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}

export function isWork<T>(value: T | Work<T>): value is Work<T> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value && 'next' in value;
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

const SLICE_MS = 15;

/** Hands the thread back to the event loop now and then, so that events and aborts get through. */
export class Pacer {
  private nextRest = performance.now() + SLICE_MS;

  isDue(now: number): boolean {
    return now >= this.nextRest;
  }

  async rest(): Promise<void> {
    await host.nextTask();
    this.nextRest = performance.now() + SLICE_MS;
  }
}
