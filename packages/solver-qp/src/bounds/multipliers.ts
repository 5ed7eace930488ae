import type { CostPoint } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import type { Constraints } from '../model/constraints.js';
import type { Zone } from '../model/incumbents.js';
import type { Model } from '../model/model.js';
import { LINE_SEARCH, MULTIPLIER_GRID } from '../tuning.js';

/**
 * Lagrange multipliers μ, ν ≥ 0 for the budget and the count. They give each free node the penalty
 * pᵢ = μcᵢ + ν, and define the Lagrangian L(x) = loss(x) + Σ pᵢxᵢ.
 */
export interface Multiplier {
  readonly perCost: number;
  readonly perNode: number;
}

/**
 * K = μ(budget − fixedCost) + ν(count − the nodes fixed at 1). Every feasible x has Σ pᵢxᵢ ≤ K, so
 * loss(x) ≥ min L − K: weak duality.
 */
export function lagrangianConstant(
  { fixedCost, chosen }: Model,
  { perCost, perNode }: Multiplier,
  budget: number,
  { count }: Constraints,
): number {
  return perCost * (budget - fixedCost) + (perNode > 0 ? perNode * (count - chosen.length) : 0);
}

/** The dual bound is concave along a ray, so shorter and shorter steps uphill find its peak. */
export function* bestMultiple(
  guess: Multiplier,
  boundAt: (multiplier: Multiplier) => Work<number>,
): Work<Multiplier> {
  let [best, bestBound] = [guess, yield* boundAt(guess)];
  for (const up of LINE_SEARCH.factors) {
    for (const factor of [up, 1 / up]) {
      const from = best;
      for (let step = 0; step < LINE_SEARCH.steps; step++) {
        const trial = scaled(best, factor);
        const bound = yield* boundAt(trial);
        if (bound <= bestBound) break;
        [best, bestBound] = [trial, bound];
      }
      if (best !== from) break;
    }
  }
  return best;
}

/** The multipliers of two constraints come with their mean, for the plans on which both bind. */
export function withMean(multipliers: readonly Multiplier[]): readonly Multiplier[] {
  if (multipliers.length < 2) return multipliers;
  const [one, other] = multipliers;
  const both = { perCost: one.perCost + other.perCost, perNode: one.perNode + other.perNode };
  return [one, scaled(both, 1 / 2), other];
}

/** Adds lower and higher multipliers, for the states that have spent less or more than the best. */
export function gridAround(rising: readonly Multiplier[]): Multiplier[] {
  const below = MULTIPLIER_GRID.below.map((factor) => scaled(rising[0], factor));
  const above = MULTIPLIER_GRID.above.map((factor) => scaled(rising[rising.length - 1], factor));
  return [...below, ...rising, ...above];
}

/** A budget's best μ is the slope of the front's convex hull there. These span the zones. */
export function gridAlong(front: readonly CostPoint[], zones: readonly Zone[]): Multiplier[] {
  const hull = lowerHull(front);
  const slopeAt = ({ budget }: Zone): number => {
    const after = hull.findIndex(({ cost }) => cost > budget);
    return after < 0 ? slope(hull.at(-2), hull.at(-1)) : slope(hull[after - 1], hull[after]);
  };
  const [high, low] = [slopeAt(zones[0]), slopeAt(zones[zones.length - 1])];
  const needed = Math.ceil(Math.log(high / low) / Math.log(MULTIPLIER_GRID.ratio));
  const steps = Math.min(MULTIPLIER_GRID.steps, needed);
  const between = Array.from({ length: steps }, (_, at) => low * (high / low) ** (at / steps));
  return gridAround([...between, high].map((perCost) => ({ perCost, perNode: 0 })));
}

function scaled({ perCost, perNode }: Multiplier, factor: number): Multiplier {
  return { perCost: perCost * factor, perNode: perNode * factor };
}

function slope(left: CostPoint | undefined, right: CostPoint | undefined): number {
  return left && right ? (left.loss - right.loss) / (right.cost - left.cost) : 1;
}

function lowerHull(front: readonly CostPoint[]): CostPoint[] {
  const hull: CostPoint[] = [];
  for (const point of front) {
    while (hull.length > 1 && slope(hull.at(-2), hull.at(-1)) <= slope(hull.at(-1), point)) {
      hull.pop();
    }
    hull.push(point);
  }
  return hull;
}
