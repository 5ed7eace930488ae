import { CostFront, type CostPoint } from '@eigenshield/common';
import type { Plan } from '@eigenshield/core';
import type { QpAnswer, QpPlan } from '../backend.js';
import { SUMMATION_ERROR } from '../tuning.js';
import { type Constraints, isWithin } from './constraints.js';
import { costOf, type Model, planOf } from './model.js';

/**
 * The best known plan from its cost up to the next incumbent's. The search's invariant: every plan
 * of the model that costs less than the next has loss ≥ min(dualBound, loss − allowedGap).
 */
interface Incumbent extends CostPoint, QpPlan {
  dualBound: number;
}

/**
 * A search zone: the plans with cost ≤ `budget` and loss < `cutoff`, which would improve on the
 * incumbent of the costs from `from` to `below`. (budget, cutoff) is its local upper bound.
 */
export interface Zone {
  readonly from: number;
  readonly below: number;
  readonly budget: number;
  readonly cutoff: number;
}

export interface Goal {
  /** Otherwise one plan is wanted, and all feasible plans count as costing 0. */
  readonly isFront: boolean;
  /** The weight of all edges: value = totalWeight − loss. */
  readonly totalWeight: number;
  /** The absolute optimality gap: improvements smaller than this are not looked for. */
  readonly allowedGap: number;
  /** The most by which negligible nodes and node dominance can raise an optimal loss. */
  readonly reductionError: number;
}

/** The best plans so far, with a dual bound for each. */
export class Incumbents {
  // No loss tolerance: a plan that displaced a slightly better one would break the invariant.
  private readonly front = new CostFront<Incumbent>();

  constructor(
    readonly constraints: Constraints,
    readonly goal: Goal,
  ) {
    this.front.offer({ cost: 0, loss: goal.totalWeight, dualBound: 0, nodes: [], value: 0 });
  }

  get points(): readonly Incumbent[] {
    return this.front.points;
  }

  /** A quick test, which every plan that `offer` takes also passes. */
  mayImprove(cost: number, loss: number): boolean {
    const isBetter = this.beatsIncumbent(cost * (1 + SUMMATION_ERROR), loss);
    const { budget, sumError } = this.constraints;
    return isBetter && isWithin(budget, cost * (1 - sumError));
  }

  /** Returns whether the plan is taken. It is listed on demand, as a front can be very long. */
  offer(planCost: number, loss: number, plan: () => Plan): boolean {
    const { front, goal } = this;
    const cost = goal.isFront ? this.constraints.roundedCost(planCost, plan) : 0;
    if (!this.constraints.affordsPlan(planCost, plan)) return false;
    if (!this.beatsIncumbent(cost, loss)) return false;

    const { dualBound } = front.points[front.indexWithin(cost)];
    const incumbent = new LazyIncumbent(cost, loss, goal.totalWeight - loss, dualBound, plan);
    // It takes over costs from several incumbents, so only the least of their bounds holds for it.
    for (const displaced of front.offer(incumbent) ?? []) {
      incumbent.dualBound = Math.min(incumbent.dualBound, displaced.dualBound);
    }
    return true;
  }

  /** Offers the plan that chooses these free nodes of the model. */
  offerNodes(model: Model, nodes: readonly number[], loss: number): boolean {
    const compact = Int32Array.from(planOf(model, nodes));
    return this.offer(costOf(model, nodes), loss, () => Array.from(compact));
  }

  /** The zones that are not proven empty, by rising budget and so by falling cutoff. */
  openZones(): Zone[] {
    return this.points.flatMap(({ cost: from, loss, dualBound }, index) => {
      const [below, cutoff] = [this.nextCost(index), loss - this.goal.allowedGap];
      if (dualBound >= cutoff) return [];
      return [{ from, below, budget: this.constraints.budgetBelow(below), cutoff }];
    });
  }

  isProven(): boolean {
    return this.openZones().length === 0;
  }

  /** Records that no plan in the zone loses less than `bound`. Infinity says that it is empty. */
  raiseDualBound({ from, below }: Zone, bound: number): void {
    const index = this.front.indexWithin(from);
    if (this.nextCost(index) > below) return;
    this.points[index].dualBound = Math.max(this.points[index].dualBound, bound);
  }

  /** The invariant: value ≤ totalWeight − (min(dualBound, loss − allowedGap) − reductionError). */
  answer(): QpAnswer {
    const { totalWeight, allowedGap, reductionError } = this.goal;
    const bounds = this.points.map(({ loss, dualBound }, index) => ({
      value: totalWeight - Math.max(0, Math.min(dualBound, loss - allowedGap) - reductionError),
      below: this.nextCost(index),
    }));
    return { plans: [...this.points], bounds };
  }

  /** Half the allowed gap, so that rounding cannot refuse a plan that lies in a zone. */
  private beatsIncumbent(cost: number, loss: number): boolean {
    return loss < this.front.lossToBeat(cost) - this.goal.allowedGap / 2;
  }

  private nextCost(index: number): number {
    return this.points[index + 1]?.cost ?? Infinity;
  }
}

class LazyIncumbent implements Incumbent {
  constructor(
    readonly cost: number,
    readonly loss: number,
    readonly value: number,
    public dualBound: number,
    private readonly plan: () => Plan,
  ) {}

  get nodes(): Plan {
    return this.plan();
  }
}
