import { hasMissed, type StudyResult, type StudyRun } from '@eigenshield/study';
import { type Cell, toCsv } from './to-csv.js';

const COLUMNS = [
  'seed',
  'hypervolume',
  'igdPlus',
  'epsilon',
  'benefit',
  'proven',
  'evaluations',
  'seconds',
  'stopped',
] as const;

type Column = (typeof COLUMNS)[number] | 'tested' | 'met';

/** One row for each run. */
export function studyCsv({ graphs }: StudyResult): string {
  const columns: Column[] = [...COLUMNS];
  if (graphs.some(({ test }) => test)) columns.push('tested');
  if (graphs.some(({ target }) => target !== undefined)) columns.push('met');
  const rows = graphs.flatMap((graph) =>
    graph.solvers.flatMap((solver) =>
      solver.runs.map((run) => [
        graph.name,
        solver.name,
        ...columns.map((column) => cellOf(run, column)),
      ]),
    ),
  );
  return toCsv([['graph', 'solver', ...columns], ...rows]);
}

function cellOf(run: StudyRun, column: Column): Cell {
  if (column === 'met') return run.target?.met;
  return column === 'benefit' && hasMissed(run) ? Infinity : run[column];
}
