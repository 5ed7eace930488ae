import { provide } from '../plugins/service.js';
import { soleBenefit } from '../problem/objective.js';
import { ArchiveFactory } from './archive.js';
import { BestPlanArchive } from './best-plan-archive.js';
import { paretoArchive } from './pareto-archive.js';

export const defaultArchive = provide(ArchiveFactory, () => (problem) => {
  const benefit = soleBenefit(problem.objectives);
  return problem.question.kind === 'front' || benefit === undefined
    ? paretoArchive(problem.objectives)
    : new BestPlanArchive(problem, benefit);
});
