import { thinned } from '@eigenshield/common';
import type { Problem, ScoredPlan } from '../problem/problem.js';
import { meetsTarget } from '../problem/target.js';

const MOST_PLANS = 16;

/**
 * On a noisy objective, the cheapest plan to meet a target is the one that its samples flatter most,
 * so it often misses on fresh ones. The dearer plans that it replaced then stand in for it.
 */
export class TargetReserve {
  private readonly byItems = new Map<string, ScoredPlan>();

  constructor(private readonly problem: Problem) {}

  get size(): number {
    return Math.min(MOST_PLANS, this.byItems.size);
  }

  add(plans: readonly ScoredPlan[]): void {
    for (const scored of plans) {
      if (!meetsTarget(this.problem, scored.values)) continue;
      const key = scored.plan.join();
      const earlier = this.byItems.get(key);
      if (!earlier || scored.stage < earlier.stage) this.byItems.set(key, scored);
    }
  }

  /** By rising cost, and closest together at the cheap end. The order of adding plays no part. */
  plans(): ScoredPlan[] {
    const costOf = ({ plan }: ScoredPlan): number => this.problem.costOf(plan);
    const sorted = [...this.byItems.keys()].sort().map((key) => this.byItems.get(key)!);
    sorted.sort((a, b) => costOf(a) - costOf(b));
    return [
      ...thinned(sorted, MOST_PLANS, (scored) => Math.log1p(costOf(scored) - costOf(sorted[0]))),
    ];
  }
}
