import type { ScoredPlan, Search, SolverContext } from '@eigenshield/core';
import { annealingImprover } from './annealing/improver.js';
import { exchangeImprover } from './gains/improver.js';
import { instanceOf } from './instance.js';
import type { Improver } from './task.js';
import { WORK } from './tuning.js';

/** The best local search that the benefit's offers allow: annealing on a tracker, or else exchanges. */
export function improverFor(context: SolverContext): Improver {
  const instance = instanceOf(context.problem);
  const { offers } = context.problem.objectives[instance.benefit];
  return (offers?.includes('track') ? annealingImprover : exchangeImprover)(context, instance);
}

/**
 * A short local search from one plan, as a step of another solver. It keeps nothing between calls,
 * so that solver's checkpoints need not either.
 */
export function improvePlan(
  context: SolverContext,
  start: ScoredPlan,
): Search<readonly ScoredPlan[]> {
  const { problem, front, remaining } = context;
  const improve = improverFor({ ...context, seeds: front() });
  const { seconds } = remaining();
  return improve({ parents: [start], steps: WORK.firstSteps(problem.size), seconds });
}
