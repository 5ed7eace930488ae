import { setImmediate } from 'node:timers/promises';

/**
 * A long computation, written as a generator. A bare `yield` every few milliseconds marks where it
 * may be paused or abandoned. Call one from another, or from a solver, with `yield*`.
 */
export type Work<T> = Generator<undefined, T, unknown>;

/** Does the work at once, blocking the thread. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Does the work while timers and signals keep running. Rejects when the signal aborts. */
export async function perform<T>(work: Work<T>, signal?: AbortSignal): Promise<T> {
  const pacer = new Pacer();
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (!pacer.isDue(performance.now())) continue;
    await pacer.rest();
    signal?.throwIfAborted();
  }
}

export function isWork<T>(value: T | Work<T>): value is Work<T> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value && 'next' in value;
}

const SLICE_MS = 15;

/** Hands the thread back to the event loop now and then, so that events and aborts get through. */
export class Pacer {
  private nextRest = performance.now() + SLICE_MS;

  isDue(now: number): boolean {
    return now >= this.nextRest;
  }

  async rest(): Promise<void> {
    await setImmediate();
    this.nextRest = performance.now() + SLICE_MS;
  }
}
