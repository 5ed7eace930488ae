import type { Limits, StopReason } from '../solver/solver.js';

/** A stage's time and evaluations, and whether it has to stop. */
export class Termination {
  evaluations = 0;
  stopped: StopReason | undefined;
  private readonly started: number;
  private readonly deadline: number;
  private readonly controller = new AbortController();
  private readonly timer: ReturnType<typeof setTimeout> | undefined;
  private readonly onAbort = (): void => this.stop('aborted');

  constructor(
    private readonly limits: Limits,
    private readonly outer: AbortSignal,
    secondsUsedBefore = 0,
  ) {
    this.started = performance.now() - secondsUsedBefore * 1000;
    this.deadline = this.started + (limits.seconds ?? Infinity) * 1000;
    const milliseconds = Math.max(0, this.deadline - performance.now());
    // The timer serves while the solver waits; while it computes, `mustStop` reads the clock.
    if (milliseconds < 2 ** 31) this.timer = setTimeout(() => this.stop('time'), milliseconds);
    outer.addEventListener('abort', this.onAbort);
    if (outer.aborted) this.onAbort();
  }

  /** Aborts, with the stop reason, when the stage stops. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  get evaluationsLeft(): number {
    return Math.max(0, (this.limits.evaluations ?? Infinity) - this.evaluations);
  }

  get secondsUsed(): number {
    return (performance.now() - this.started) / 1000;
  }

  remaining(): Required<Limits> {
    const seconds = Math.max(0, (this.deadline - performance.now()) / 1000);
    return { evaluations: this.evaluationsLeft, seconds };
  }

  /** The part used of the nearer limit, if there is one. */
  fractionUsed(): number | undefined {
    const { evaluations, seconds } = this.limits;
    if (evaluations === undefined && seconds === undefined) return undefined;
    const ofTime = (performance.now() - this.started) / (this.deadline - this.started);
    return Math.min(1, Math.max(ofTime || 0, this.evaluations / (evaluations ?? Infinity) || 0));
  }

  mustStop(now: number): boolean {
    if (now >= this.deadline) this.stop('time');
    return this.stopped !== undefined;
  }

  /** The first reason stands. */
  stop(reason: StopReason): void {
    if (this.stopped) return;
    this.stopped = reason === 'aborted' && this.outer.reason === 'time' ? 'time' : reason;
    clearTimeout(this.timer);
    this.outer.removeEventListener('abort', this.onAbort);
    this.controller.abort(this.stopped);
  }
}
