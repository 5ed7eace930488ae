import type { ScoredPlan, Search } from '@eigenshield/core';
import { WORK } from './tuning.js';

/** One local search. On a front, it works around the cost of its first parent. */
export interface Task {
  /** The plans to recombine and start from. With none, it starts from nothing. */
  readonly parents: readonly ScoredPlan[];
  /** How long it is. See tuning.ts for what a step is. */
  readonly steps: number;
  /** It is shortened if it would take longer than this. */
  readonly seconds?: number;
}

/**
 * Does a task, and has what it finds scored. It returns the best such plans, which can be worse than the
 * parents. On a front, it returns only those that none of its earlier plans and seeds beat.
 */
export type Improver = (task: Task) => Search<readonly ScoredPlan[]>;

/** Tells how far a task has come, from when it was made. Without a limit on its seconds, no clock is read. */
export class Progress {
  private readonly started = performance.now();

  constructor(private readonly task: Task) {}

  /** From 0 to 1: by the steps, or by the clock if that is further on. */
  after(steps: number): number {
    return Math.max(steps / this.task.steps, this.shareOfTime / WORK.searchShare);
  }

  /** Whether it must hand in what it has. */
  get isLate(): boolean {
    return this.shareOfTime >= WORK.polishShare;
  }

  private get shareOfTime(): number {
    const { seconds = Infinity } = this.task;
    return seconds < Infinity ? (performance.now() - this.started) / 1000 / seconds : 0;
  }
}
