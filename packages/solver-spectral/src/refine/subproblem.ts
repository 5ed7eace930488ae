import type { Plan } from '@eigenshield/core';
import type { SearchContext } from './context.js';
import { WORK } from './tuning.js';

/**
 * The items that annealing may toggle, while the rest of a plan stays as it is. An item's place is its
 * index in `items`, and `isTaken` gives a plan as 0 or 1 at each place.
 */
export class Subproblem {
  /** By place. An item whose cost is Infinity is never taken. */
  readonly costs: Float64Array;
  private readonly outsideCost: number;

  /** `outside` is the rest of the plan. */
  constructor(
    private readonly context: SearchContext,
    readonly items: readonly number[],
    private readonly outside: Plan,
  ) {
    const { costs } = context;
    this.costs = Float64Array.from(items, (item) => costs[item]);
    this.outsideCost = outside.reduce((sum, item) => sum + costs[item], 0);
  }

  takenBy(plan: Plan): Uint8Array {
    const taken = new Set(plan);
    return Uint8Array.from(this.items, (item) => (taken.has(item) ? 1 : 0));
  }

  planOf(isTaken: Uint8Array): Plan {
    return this.outside.concat(this.items.filter((_, place) => isTaken[place]));
  }

  costOf(isTaken: Uint8Array): number {
    let cost = this.outsideCost;
    for (let place = 0; place < isTaken.length; place++) {
      if (isTaken[place]) cost += this.costs[place];
    }
    return cost;
  }

  allows(isTaken: Uint8Array): boolean {
    return !this.context.isConstrained || this.isAllowed(this.planOf(isTaken), 1);
  }

  /**
   * A test of whether the constraints let one more item be taken, once the one at `dropped` has gone.
   * Its work counts as so many `checks` of the constraints.
   */
  mayTake(isTaken: Uint8Array, dropped = -1, checks = 1): (place: number) => boolean {
    if (!this.context.isConstrained) return always;
    const plan = this.planOf(isTaken).filter((item) => item !== this.items[dropped]);
    if (!this.isAllowed(plan, checks)) return always;
    const canAdd = this.context.problem.canAddTo(plan);
    return (place) => canAdd(this.items[place]);
  }

  private isAllowed(plan: Plan, checks: number): boolean {
    this.context.counter.spent += checks * WORK.perConstraintCheck(plan.length, this.items.length);
    return this.context.problem.allows(plan);
  }
}

const always = (): boolean => true;
