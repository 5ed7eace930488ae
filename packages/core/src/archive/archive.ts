import { defineService, provide } from '../plugins/service.js';
import { soleBenefit } from '../problem/objective.js';
import type { Problem, ScoredPlan } from '../problem/problem.js';
import { BestPlanArchive } from './best-plan-archive.js';
import { ParetoArchive } from './pareto-archive.js';

/** Keeps the best of the plans that it is offered. */
export interface Archive {
  /** Returns whether the plan was kept. */
  offer(scored: ScoredPlan): boolean;
  plans(): readonly ScoredPlan[];
}

export type ArchiveFactory = (problem: Problem) => Archive;

export const ArchiveFactory = defineService<ArchiveFactory>('archive');

export const defaultArchive = provide(ArchiveFactory, () => (problem) => {
  const benefit = soleBenefit(problem.objectives);
  const wantsOnePlan = problem.k !== undefined || problem.budget !== undefined;
  return wantsOnePlan && benefit !== undefined
    ? new BestPlanArchive(problem, benefit)
    : new ParetoArchive(problem.objectives);
});
