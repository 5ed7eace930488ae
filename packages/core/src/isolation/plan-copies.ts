import type { Plan, ScoredPlan } from '../problem/problem.js';

/** Copies of scored plans for a plugin to hold, and the way back to the originals. */
export class PlanCopies {
  private readonly copies = new WeakMap<ScoredPlan, ScoredPlan>();
  /** By the copy's list of items, which survives a plugin's `{ ...scored }`. */
  private readonly originals = new WeakMap<Plan, ScoredPlan>();

  /** The same copy each time, so that a plugin can still compare plans by identity. */
  copyOf(original: ScoredPlan): ScoredPlan {
    const known = this.copies.get(original);
    if (known) return known;
    const copy = { ...original, plan: [...original.plan], values: [...original.values] };
    this.copies.set(original, copy);
    this.originals.set(copy.plan, original);
    return copy;
  }

  /** Undefined for a plan that the plugin made itself, whose values are therefore only a claim. */
  originalOf({ plan }: ScoredPlan): ScoredPlan | undefined {
    return this.originals.get(plan);
  }
}
