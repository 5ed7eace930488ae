// The power heuristic is power iteration, x ← B·x / t, with no normalising. So x grows along the
// leading eigenvector of every part of the graph whose λ is over t, and fades elsewhere. An item is
// taken when its gain under x reaches its cost, and dropped when that has fallen again. So all parts
// are steered to λ = t at once, where an eigenvector shows only one. A least x lets a part that comes
// to exceed t show itself within a few passes.
//
// nodes/ and items/ each have their own pass: whole nodes need only x, which four runs update together
// in single-precision SIMD, while other items need a left vector too, and a sum over each item's arcs.
import type { Plan, Work } from '@eigenshield/core';

export interface PowerHeuristic {
  /** How many runs it can do at once. Each lane keeps its x for its next run. */
  readonly lanes: number;
  /** For each ramp, a plan with λ near the threshold that the ramp ends at. */
  run(ramps: readonly Ramp[], passes: number): Work<Plan[]>;
  /** Leaves its memory to the next one. */
  close?(): void;
}

/** How the threshold t changes during one run. */
export interface Ramp {
  readonly from: number;
  readonly to: number;
}

/** The threshold when a share of the cooling is done. It reaches the ramp's end half way, and stays. */
export function thresholdOn({ from, to }: Ramp, done: number): number {
  return from + Math.min(1, 2 * done) * (to - from);
}
