// Plans attain only some costs and eigenvalues. Rounding to the nearest of those strengthens a bound.
import { roundCost } from '@eigenshield/core';
import type { Instance } from '../base/instance.js';
import { SAFETY } from './safety.js';

/**
 * A level t such that λ < threshold implies λ ≤ t. Without weights or direction, the only values of λ under 2 are
 * 2·cos(π/h) for whole h (Smith, 1970). Where that is 0, t is 1/4, as the relaxation divides by it.
 */
export function levelUnder(instance: Instance, threshold: number): number {
  if (!isDiscreteAt(instance, threshold)) return threshold;
  const level = pathLambda(pathOrder(threshold)) + SAFETY.discreteMargin;
  return Math.min(threshold, Math.max(0.25, level));
}

/** The greatest threshold with the same `levelUnder`: a plan with λ over that level has at least this. */
export function thresholdOver(instance: Instance, threshold: number): number {
  if (!isDiscreteAt(instance, threshold)) return threshold;
  return Math.max(threshold, pathLambda(pathOrder(threshold) + 1) - SAFETY.discreteMargin);
}

function isDiscreteAt({ graph, intervention }: Instance, threshold: number): boolean {
  const isSimple = !graph.weights && !graph.directed && intervention.efficacy === 1;
  return isSimple && threshold < SAFETY.discreteBelow;
}

/** The λ of a path of h − 1 nodes. */
function pathLambda(h: number): number {
  return 2 * Math.cos(Math.PI / h);
}

/** The greatest h whose `pathLambda` is at most this. */
function pathOrder(lambda: number): number {
  return Math.floor(Math.PI / Math.acos(lambda / 2));
}

/** The most that a plan can cost if it costs less than `below`. */
export function maxCostBelow({ mostCost, costDivisor }: Instance, below: number): number {
  const margin = 1 + SAFETY.costMargin;
  const most = Math.min(below, mostCost) * margin;
  if (costDivisor === 0) return most;
  const multiple = Math.floor(most / costDivisor) * costDivisor;
  const isTooDear = roundCost(multiple) >= roundCost(below);
  return (isTooDear ? multiple - costDivisor : multiple) * margin;
}

/** The least that a plan can cost if it costs `cost` or more. */
export function minCostFrom({ costDivisor }: Instance, cost: number): number {
  const least = cost * (1 - SAFETY.costMargin);
  return costDivisor === 0 ? least : Math.ceil(least / costDivisor) * costDivisor;
}
