import { paretoArchive } from '../archive/pareto-archive.js';
import type { ObjectiveInfo } from '../problem/problem.js';

/** A plan that joined a front: when, in evaluations or milliseconds, and then its values. */
export type Improvement = readonly [when: number, ...values: number[]];

/** Each window ends this many times later than it starts: even steps on a logarithmic axis. */
const WINDOW_GROWTH = 1.15;

/**
 * How a front grew. It stays small because it forgets a plan that is beaten within its own window,
 * which leaves the front at the end of every window as it was.
 */
export class ImprovementLog {
  private entries: Improvement[] = [];
  private compactAt = 1000;
  /** Without tolerances, so that what is kept does not depend on when the log was compacted. */
  private readonly objectives: readonly ObjectiveInfo[];

  constructor(objectives: readonly ObjectiveInfo[]) {
    this.objectives = objectives.map((objective) => ({ ...objective, tolerance: 0 }));
  }

  /** Improvements must come in order of time. */
  add(when: number, values: readonly number[]): void {
    this.entries.push([when, ...values]);
    if (this.entries.length >= this.compactAt) this.compacted();
  }

  compacted(): Improvement[] {
    this.entries = windowsOf(this.entries).flatMap((window) => {
      const archive = paretoArchive(this.objectives);
      for (const [at, [, ...values]] of window.entries()) {
        archive.offer({ plan: [at], values, stage: '' });
      }
      const kept = new Set(archive.plans().map(({ plan: [at] }) => at));
      return window.filter((_entry, at) => kept.has(at));
    });
    this.compactAt = 1000 + 2 * this.entries.length;
    return [...this.entries];
  }
}

export function windowsOf(
  entries: readonly Improvement[],
  growth = WINDOW_GROWTH,
): Improvement[][] {
  const windows: Improvement[][] = [];
  let current = -1;
  for (const entry of entries) {
    const window = Math.floor(Math.log1p(entry[0]) / Math.log(growth));
    if (window === current) windows.at(-1)!.push(entry);
    else windows.push([entry]);
    current = window;
  }
  return windows;
}
