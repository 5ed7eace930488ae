import type { Plan, Problem, ScoredPlan, Search } from '@eigenshield/core';
import { Staircase, type Step } from './staircase.js';
import { priceOf, type Terrain } from './terrain.js';

/**
 * The plans whose true λ is known. Under k or a budget it holds dearer and cheaper plans too, as
 * they lead to the best one; the run hears only of that.
 */
export class Ledger {
  readonly staircase: Staircase;
  private announced: Step | undefined;

  constructor(
    private readonly terrain: Terrain,
    private readonly problem: Problem,
  ) {
    this.staircase = new Staircase(1e-9 * terrain.lambda);
  }

  /** Takes in plans that the run has scored. */
  adopt(plans: readonly ScoredPlan[]): void {
    const { lambda, benefit } = this.terrain;
    for (const { plan, values } of plans) this.enter(plan, lambda - values[benefit]);
  }

  *score(plan: Plan): Search<Step> {
    const { terrain } = this;
    const { limit } = terrain;
    terrain.meter.spent += terrain.solveWork;
    if (limit === Infinity) {
      const [scored] = yield [plan];
      return this.enter(scored.plan, terrain.lambda - scored.values[terrain.benefit]);
    }
    const step = this.enter(plan, yield* terrain.kernel.value(plan));
    const best = this.staircase.at(limit);
    if (best !== this.announced) yield [this.filledToK(best.plan)];
    this.announced = best;
    return step;
  }

  private enter(plan: Plan, lambda: number): Step {
    const step = { plan, cost: priceOf(this.terrain, plan), lambda };
    this.staircase.offer(step);
    return step;
  }

  /** Where fewer than k nodes do as well as k, the cheapest others make up the number. */
  private filledToK(plan: Plan): Plan {
    const { k = 0, candidates, costs } = this.problem;
    if (plan.length >= k) return plan;
    const taken = new Set(plan);
    const spare = candidates.filter((node) => !taken.has(node)).sort((a, b) => costs[a] - costs[b]);
    return plan.concat(spare.slice(0, k - plan.length));
  }
}
