import { type Problem, roundCost, z } from '@eigenshield/core';
import { interventionOf } from '@eigenshield/graphs';
import {
  ENTRIES_PER_FRONT,
  LEAST_BUDGETS_UNDER,
  LEAST_RESOLUTION,
  MOST_NODES_FOR_ALL_BUDGETS,
  MOST_RESOLUTION,
  SHARE_OF_BUDGETS_UNDER,
} from './tuning.js';

export const resolutionOption = z
  .int()
  .min(1)
  .max(1_000_000)
  .optional()
  .describe('How many budgets a front tries: by default 5,000, falling to 100 on large graphs.');

export function defaultResolution(problem: Problem): number {
  const { nodeCount, neighbours } = interventionOf(problem).graph;
  const affordable = Math.floor(ENTRIES_PER_FRONT / (nodeCount + neighbours.length));
  return Math.min(MOST_RESOLUTION, Math.max(LEAST_RESOLUTION, affordable));
}

/** Whether plans of any cost may be wanted: for the front, or for a target whose cost is unknown. */
export function spansCosts({ question }: Problem): boolean {
  return question.kind === 'front' || question.kind === 'target';
}

/**
 * The budgets to plan for, ascending. A front gets every whole budget if the resolution allows.
 * Otherwise they lie closer together at the cheap end, where fronts are steepest.
 */
export function budgetsOf(problem: Problem, resolution = defaultResolution(problem)): number[] {
  const { costs, candidates, totalCost, budget } = problem;
  if (!spansCosts(problem)) return [withSlack(budget ?? Infinity)];
  const isWhole = candidates.every((node) => Number.isInteger(costs[node]));
  if (isWhole && totalCost <= resolution) return [...Array(totalCost + 1).keys()];
  const budgets = Array.from({ length: resolution }, (_, step) => {
    const share = totalCost * (step / resolution) ** 2;
    return isWhole ? Math.max(step, Math.floor(share)) : withSlack(share);
  });
  return [...new Set(budgets), Infinity];
}

/** A little more, so that 0.1 + 0.2 fits 0.3, but too little to survive `roundCost`. */
function withSlack(budget: number): number {
  return roundCost(budget) + Math.min(2e-13 * budget, 0.25);
}

/**
 * For a target: the budgets just under the cost of a plan that meets it. A greedy rule spends what is
 * left of a budget on cheap nodes, so one of these may meet the target where a larger one does not.
 */
export function budgetsUnder(problem: Problem, budgets: readonly number[], cost: number): number[] {
  const share = problem.size <= MOST_NODES_FOR_ALL_BUDGETS ? 1 : SHARE_OF_BUDGETS_UNDER;
  const count = Math.max(LEAST_BUDGETS_UNDER, Math.ceil(share * budgets.length));
  return budgets.filter((budget) => budget < cost).slice(-count);
}
