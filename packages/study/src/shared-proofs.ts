import { soleBenefit } from '@eigenshield/core';
import type { GraphOutcome } from './study-result.js';

/**
 * A study's best plans, each with the tightest bound that any of its runs proved. A bound speaks of
 * the problem, so it also holds for another solver's plan that costs no more.
 */
export function withSharedProofs(
  outcome: Pick<GraphOutcome, 'front' | 'objectives' | 'measure' | 'target' | 'solvers'>,
): GraphOutcome['front'] {
  const { front, objectives, measure, solvers } = outcome;
  const benefit = soleBenefit(objectives);
  if (benefit === undefined) return front;
  if (outcome.target !== undefined) {
    const provenCost = solvers.flatMap(({ runs }) => runs).find(({ proven }) => proven)
      ?.target?.costBound;
    return front.map((plan) => ({ ...plan, proven: plan.values.cost === provenCost }));
  }
  const { name, sense, tolerance } = objectives[benefit];
  const sign = sense === 'max' ? 1 : -1;
  const bounded = solvers
    .flatMap(({ runs }) => runs.flatMap((run) => run.front))
    .filter(({ bound }) => bound !== undefined);

  return front.map((plan) => {
    // With k or a budget, a bound is on every feasible plan.
    const covering = bounded.filter(
      ({ values }) => measure === 'benefit' || values.cost >= plan.values.cost,
    );
    if (covering.length === 0) return plan;
    const value = sign * plan.values[name];
    const tightest = covering.reduce(
      (least, { bound }) => Math.min(least, sign * bound!),
      Infinity,
    );
    const proven = covering.some(
      (other) => other.proven && value >= sign * other.values[name] - tolerance,
    );
    return { ...plan, bound: sign * Math.max(tightest, value), proven };
  });
}
