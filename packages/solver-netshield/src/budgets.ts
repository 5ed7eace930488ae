import { type Problem, roundCost, z } from '@eigenshield/core';
import { graphOf } from '@eigenshield/graphs';
import { ENTRIES_PER_FRONT, LEAST_RESOLUTION, MOST_RESOLUTION } from './tuning.js';

export const resolutionOption = z
  .int()
  .min(1)
  .max(1_000_000)
  .optional()
  .describe('How many budgets a front tries: by default 5,000, falling to 100 on large graphs.');

export function defaultResolution(problem: Problem): number {
  const { nodeCount, neighbours } = graphOf(problem);
  const affordable = Math.floor(ENTRIES_PER_FRONT / (nodeCount + neighbours.length));
  return Math.min(MOST_RESOLUTION, Math.max(LEAST_RESOLUTION, affordable));
}

/**
 * The budgets to plan for, ascending. A front gets every whole budget if the resolution allows.
 * Otherwise they lie closer together at the cheap end, where fronts are steepest.
 */
export function budgetsOf(problem: Problem, resolution = defaultResolution(problem)): number[] {
  const { costs, candidates, totalCost, budget } = problem;
  if (problem.question.kind !== 'front') return [withSlack(budget ?? Infinity)];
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
