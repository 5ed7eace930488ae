import { rankSolvers, type StudyResult } from '@eigenshield/study';
import { toCsv } from './to-csv.js';

/** A row for each solver, with its median on each graph (Inf for a missed target) and its mean rank. */
export function summaryCsv(study: StudyResult): string {
  const rows = rankSolvers(study).map(({ solver, cells, meanRank }) => [
    solver,
    ...cells.map((cell) => cell?.median),
    meanRank,
  ]);
  return toCsv([['solver', ...study.graphs.map(({ name }) => name), 'mean rank'], ...rows]);
}
