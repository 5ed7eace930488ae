import type { Plan } from '@eigenshield/core';

export interface Step {
  readonly plan: Plan;
  readonly cost: number;
  /** The largest eigenvalue that the plan leaves. */
  readonly lambda: number;
}

/** A range of costs. Under k or a budget both ends are the limit. */
export type Span = readonly [from: number, to: number];

/** The lowest λ known at each cost: steps by rising cost and falling λ. */
export class Staircase {
  readonly steps: Step[] = [];

  /** Values of λ within `tolerance` count as equal. */
  constructor(
    readonly tolerance: number,
    steps: readonly Step[] = [],
  ) {
    for (const step of steps) this.offer(step);
  }

  copyFrom(other: Staircase): void {
    this.steps.length = 0;
    for (const step of other.steps) this.steps.push(step);
  }

  /** The position of the best step that costs no more than this, or −1. */
  indexAt(cost: number): number {
    let [low, high] = [0, this.steps.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.steps[middle].cost <= cost) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** The best step within this cost, or failing that the cheapest. */
  at(cost: number): Step {
    return this.steps[Math.max(0, this.indexAt(cost))];
  }

  /** The λ that a plan of this cost must get under to become a step. */
  toBeat(cost: number): number {
    const at = this.indexAt(cost);
    return at < 0 ? Infinity : this.steps[at].lambda - this.tolerance;
  }

  /** The average height between two costs, or the height there if they are one. */
  meanLambda([from, to]: Span): number {
    if (from >= to) return this.at(to).lambda;
    const clamp = (cost: number): number => Math.max(from, Math.min(to, cost));
    const area = this.steps.reduce(
      (sum, { cost, lambda }, at) =>
        sum + lambda * (clamp(this.steps[at + 1]?.cost ?? to) - clamp(cost)),
      0,
    );
    return area / (to - from);
  }

  /** Returns whether the step was kept. */
  offer(step: Step): boolean {
    if (!(step.lambda < this.toBeat(step.cost))) return false;
    const { steps } = this;
    const at = this.indexAt(step.cost);
    const first = steps[at]?.cost === step.cost ? at : at + 1;
    let end = at + 1;
    while (end < steps.length && steps[end].lambda >= step.lambda - this.tolerance) end++;
    steps.splice(first, end - first, step);
    return true;
  }
}
