import {
  type GraphOutcome,
  measuredObjective,
  type SolverOutcome,
  type Spread,
  type StudyResult,
} from '@eigenshield/study';
import { graphLine } from './plan-text.js';
import { type Column, decimal, table } from './terminal.js';

/** A table for each graph, with the best solver first. */
export function studyLines({ graphs }: StudyResult): string[] {
  return [
    ...graphs.flatMap((outcome) => [...graphLines(outcome), '']),
    'Figures are medians over the runs, with the least and greatest in the range.',
    'p: two-sided rank-sum test against the first row.',
  ];
}

function graphLines(outcome: GraphOutcome): string[] {
  const { name, graph, solvers, tests } = outcome;
  const measured = measuredObjective(outcome);
  const score = ({ statistics }: SolverOutcome): Spread =>
    statistics.benefit ?? statistics.hypervolume;
  const sign = measured?.sense === 'min' ? 1 : -1;
  const rows = solvers.toSorted((a, b) => sign * (score(a).median - score(b).median));

  const pAgainstBest = (row: SolverOutcome): string => {
    const pair = [row.name, rows[0].name];
    const test = tests.find(({ solvers: tested }) => tested.every((each) => pair.includes(each)));
    return test ? test.p.toPrecision(2) : '';
  };
  const distances: Column<SolverOutcome>[] = [
    { title: 'IGD+', cell: ({ statistics }) => statistics.igdPlus.median.toFixed(4) },
    { title: 'epsilon', cell: ({ statistics }) => statistics.epsilon.median.toFixed(4) },
  ];
  const columns: Column<SolverOutcome>[] = [
    { title: 'solver', cell: (row) => row.name, align: 'left' },
    { title: 'runs', cell: ({ runs }) => String(runs.length) },
    { title: measured?.name ?? 'hypervolume', cell: (row) => decimal(score(row).median) },
    { title: 'range', cell: (row) => rangeText(score(row)) },
    ...(measured ? [] : distances),
    { title: 'seconds', cell: ({ statistics }) => statistics.seconds.median.toFixed(2) },
    { title: 'p', cell: pAgainstBest },
  ];
  return [graphLine({ ...graph, source: name }), '', ...table(columns, rows)];
}

function rangeText({ min, max }: Spread): string {
  return decimal(min) === decimal(max) ? '' : `${decimal(min)}–${decimal(max)}`;
}
