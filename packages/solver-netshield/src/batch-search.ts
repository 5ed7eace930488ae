import type { Plan, Search, SolverContext } from '@eigenshield/core';
import { graphOf } from '@eigenshield/graphs';
import { type EigenSolver, type EigenTracker, trackEigenpair } from '@eigenshield/spectral';
import type { BatchSelector } from './batch-selector.js';
import { budgetsOf } from './budgets.js';
import { filledToK } from './greedy.js';

export interface BatchSettings {
  readonly eigen: EigenSolver;
  readonly selector: BatchSelector;
  /** The most nodes to take between eigenvectors. */
  readonly batch: number;
  /** How many budgets a front tries. */
  readonly resolution?: number;
}

/** NetShield+ with any selector, for k, a budget or the front. */
export function* searchInBatches(context: SolverContext, settings: BatchSettings): Search {
  const budgets = budgetsOf(context.problem, settings.resolution);
  yield* new BatchSearch(context, settings, budgets).extend(0, budgets.length - 1, 0);
}

class BatchSearch {
  private readonly tracker: EigenTracker;
  private readonly removed: number[] = [];
  private readonly isFree: Uint8Array;

  constructor(
    private readonly context: SolverContext,
    private readonly settings: BatchSettings,
    private readonly budgets: readonly number[],
  ) {
    const { problem } = context;
    this.tracker = trackEigenpair(settings.eigen, graphOf(problem));
    this.isFree = new Uint8Array(problem.size);
    for (const node of problem.candidates) this.isFree[node] = 1;
  }

  *extend(first: number, last: number, spent: number): Search {
    const { context, budgets, removed, tracker, isFree } = this;
    const depth = removed.length;
    for (;;) {
      const batch = yield* this.select(budgets[last] - spent);
      if (batch.length === 0) break;
      const total = batch.reduce((sum, node) => sum + context.problem.costs[node], spent);
      let fitting = first;
      while (fitting < last && budgets[fitting] < total) fitting++;
      if (fitting > first) yield* this.extend(first, fitting - 1, spent);
      [first, spent] = [fitting, total];
      for (const node of batch) {
        removed.push(node);
        isFree[node] = 0;
        tracker.remove(node);
      }
    }
    yield [yield* filledToK(context.problem, [...removed])];
    context.report({ fraction: (last + 1) / budgets.length });
    for (const node of removed.splice(depth)) {
      isFree[node] = 1;
      tracker.restore(node);
    }
  }

  private *select(budget: number): Search<Plan> {
    const { context, settings, removed, tracker, isFree } = this;
    const { problem } = context;
    const size = Math.min(settings.batch, (problem.k ?? Infinity) - removed.length);
    const isAllowed = (node: number): boolean =>
      isFree[node] === 1 && problem.costs[node] <= budget;
    if (size === 0 || !problem.candidates.some(isAllowed)) return [];
    yield;
    return yield* settings.selector.select({
      problem,
      removed,
      size,
      budget,
      isAllowed,
      pair: () => tracker.pair(),
      highest: () => tracker.highest(isAllowed),
    });
  }
}
