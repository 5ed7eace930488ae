import { CostFront } from '@eigenshield/common';
import type { Plan, ScoredPlan } from '@eigenshield/core';
import { costOf } from '@eigenshield/solver-local';
import type { Instance } from './instance.js';

export interface Point {
  readonly plan: Plan;
  readonly cost: number;
  /** The λ that the plan leaves. */
  readonly loss: number;
}

export function pointOf(instance: Instance, { plan, values }: ScoredPlan): Point {
  return { plan, cost: costOf(instance, plan), loss: instance.lambda - values[instance.benefit] };
}

/** The lowest λ known at each cost. */
export class Front extends CostFront<Point> {
  constructor(tolerance: number, points: readonly Point[] = []) {
    super(tolerance);
    for (const point of points) this.offer(point);
  }

  /** The best point within this cost, or failing that the cheapest. */
  bestWithin(cost: number): Point {
    return this.points[Math.max(0, this.indexWithin(cost))];
  }

  /** The cheapest point whose λ is at most this, or failing that the nearest. */
  cheapestUnder(lambda: number): Point {
    return this.points.find(({ loss }) => loss <= lambda) ?? this.bestWithin(Infinity);
  }
}
