import { isSameList, thinned } from '@eigenshield/common';
import type { Problem, ScoredPlan } from '../problem/problem.js';
import { meetsTarget } from '../problem/target.js';

export const MOST_IN_RESERVE = 16;

/**
 * On a noisy objective, the cheapest plan to meet a target is the one that its samples flatter most,
 * so it often misses on fresh ones. The dearer plans that it replaced then stand in for it.
 */
export class TargetReserve {
  /** By rising cost, and closest together at the cheap end. */
  plans: readonly ScoredPlan[] = [];

  constructor(private readonly problem: Problem) {}

  add(scored: ScoredPlan): void {
    const { problem, plans } = this;
    const isHeld = plans.some(({ plan }) => isSameList(plan, scored.plan));
    if (isHeld || !meetsTarget(problem, scored.values)) return;
    const costOf = ({ plan }: ScoredPlan): number => problem.costOf(plan);
    const sorted = [...plans, scored].sort((a, b) => costOf(a) - costOf(b));
    this.plans = thinned(sorted, MOST_IN_RESERVE, (each) =>
      Math.log1p(costOf(each) - costOf(sorted[0])),
    );
  }
}
