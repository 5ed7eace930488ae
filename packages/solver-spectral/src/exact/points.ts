import type { Bound } from '@eigenshield/core';
import type { Staircase } from '../refine/staircase.js';
import type { Instance } from './instance.js';

/** Sharing a tree pays while the points' trees are much alike. */
const MOST_POINTS_IN_TREE = 8;
const WIDEST_SPREAD_OF_LAMBDA = 0.08;

/** The best plan known for the costs from `cost` up to `below`, with how far it is proven. */
export interface Point {
  readonly cost: number;
  readonly below: number;
  readonly lambda: number;
  /** No plan that costs less than `below` leaves a λ under this. */
  readonly floor: number;
}

/** The points that the bounds leave unproven, by rising cost; all, or those in a range of costs. */
export function openPoints(
  instance: Instance,
  staircase: Staircase,
  bounds: readonly Bound[],
  { from = 0, below: end = Infinity }: { from?: number; below?: number } = {},
): Point[] {
  const steps = staircase.steps.slice(staircase.indexAt(from)).filter(({ cost }) => cost < end);
  const tolerance = instance.tolerance + staircase.tolerance;
  const byReach = bounds
    .map(({ value, below = Infinity }) => ({ below, floor: instance.lambda - value }))
    .sort((a, b) => a.below - b.below || 0);
  const points: Point[] = [];
  let floor = 0;
  for (let at = steps.length - 1; at >= 0; at--) {
    const { cost, lambda } = steps[at];
    const below = steps[at + 1]?.cost ?? end;
    while (byReach.length > 0 && byReach.at(-1)!.below >= below) {
      floor = Math.max(floor, byReach.pop()!.floor);
    }
    if (lambda - floor > tolerance) points.push({ cost, below, lambda, floor });
  }
  return points.reverse();
}

/** Divides points into runs of neighbours, each to be proven in one tree. */
export function inGroups(points: readonly Point[]): Point[][] {
  const groups: Point[][] = [];
  for (const point of points) {
    const group = groups.at(-1) ?? [];
    const fits =
      group.at(-1)?.below === point.cost &&
      group.length < MOST_POINTS_IN_TREE &&
      point.lambda > group[0].lambda * (1 - WIDEST_SPREAD_OF_LAMBDA);
    if (fits) group.push(point);
    else groups.push([point]);
  }
  return groups;
}
