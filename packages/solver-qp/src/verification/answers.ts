import { type Plan, roundCost } from '@eigenshield/core';
import type { QpAnswer, QpBound, QpProblem } from '../backend.js';

/** The weight of the edges that the nodes touch. */
export function valueOf({ offsets, neighbours, weights }: QpProblem, nodes: Plan): number {
  const chosen = new Set(nodes);
  let value = 0;
  for (const node of chosen) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      value += chosen.has(neighbours[at]) ? weights[at] / 2 : weights[at];
    }
  }
  return value;
}

/**
 * The index of the first bound that covers every cost under `below`. In an answer of our own search
 * the plan at that index is the best known under that cost, and the last bound covers all costs.
 */
function coveringIndex(proven: readonly QpBound[], below = Infinity): number {
  const reach = roundCost(below);
  let [low, high] = [0, proven.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (proven[middle].below < reach) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Raises each claimed bound to the proven one, where that is higher. */
export function weakenedTo(proven: readonly QpBound[], { plans, bounds }: QpAnswer): QpAnswer {
  return {
    plans,
    bounds: bounds.map(({ value, below }) => ({
      value: Math.max(value, proven[coveringIndex(proven, below)].value),
      below,
    })),
  };
}

/** Whether some claimed bound is tighter than the proven one. */
export function claimsMoreThan(proven: readonly QpBound[], { bounds }: QpAnswer): boolean {
  return bounds.some(({ value, below }) => value < proven[coveringIndex(proven, below)].value);
}

/** Whether one of our own plans beats a claimed bound. */
export function refutes(own: QpAnswer, { bounds }: QpAnswer, tolerance: number): boolean {
  return bounds.some(
    ({ value, below }) =>
      below > 0 && own.plans[coveringIndex(own.bounds, below)].value > value + tolerance,
  );
}

/** How many of the plans are within the tolerance of their bounds. */
export function countOptimal({ plans, bounds }: QpAnswer, tolerance: number): number {
  return plans.filter(({ value }, index) => bounds[index].value - value <= tolerance).length;
}
