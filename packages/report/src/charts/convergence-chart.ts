import { type GraphOutcome, measuredObjective, type StudyRun } from '@eigenshield/study';
import { benefitTitle, PLOT } from './axes.js';
import { type Chart, chartName } from './render.js';
import { seriesEncoding } from './series.js';

type Work = 'seconds' | 'evaluations';

/** A logarithmic axis has no 0, so it starts at a millisecond, or at the first evaluation. */
const LEAST = { seconds: 1e-3, evaluations: 1 };

/** Whether there is a curve to draw, and all curves are on the study's scale. */
export function hasTraces(outcome: GraphOutcome): boolean {
  const { measure, solvers } = outcome;
  // Where an objective declares no range, each run traced its hypervolume in a box of its own.
  const isOnScale = ({ trace, hypervolume }: StudyRun): boolean =>
    Math.abs((trace?.bySeconds.at(-1)?.value ?? hypervolume) - hypervolume) < 1e-6;
  if (measure === 'hypervolume' && !solvers.every(({ runs }) => runs.every(isOnScale)))
    return false;
  return solvers.some(
    ({ runs }) => runs.filter(({ trace }) => trace?.bySeconds.length).length > runs.length / 2,
  );
}

/** Each solver's median quality against its work. A dot marks where its last run ended. */
export function convergenceChart(
  outcome: GraphOutcome,
  names: readonly string[],
  work: Work,
): Chart {
  const measured = measuredObjective(outcome);
  const curves = outcome.solvers.map(({ name, runs }) =>
    medianCurve(runs, work, measured?.sense ?? 'max').map((point) => ({
      series: chartName(name),
      ...point,
    })),
  );
  const { color, strokeDash } = seriesEncoding(names);
  return {
    width: PLOT.width,
    height: PLOT.height - 60,
    encoding: {
      x: {
        field: 'x',
        type: 'quantitative',
        title: work === 'seconds' ? 'Seconds' : 'Evaluations',
        scale: { type: 'log' },
        axis: { format: ',~r', grid: false, labelOverlap: true, labelSeparation: 8 },
      },
      y: {
        field: 'y',
        type: 'quantitative',
        title: measured ? benefitTitle(measured) : 'Hypervolume (more is better)',
        scale: { zero: false },
      },
    },
    layer: [
      {
        data: { values: curves.flat() },
        mark: { type: 'line', interpolate: 'step-after', strokeWidth: 1.5 },
        encoding: { color, strokeDash },
      },
      {
        data: { values: curves.flatMap((curve) => curve.slice(-1)) },
        mark: { type: 'circle', size: 45, opacity: 1 },
        encoding: { color },
      },
    ],
  };
}

/** What more than half of the runs had reached, at each amount of work at which any of them gained. */
export function medianCurve(
  runs: readonly StudyRun[],
  work: Work,
  sense: 'min' | 'max',
): { x: number; y: number }[] {
  const traces = runs.map(
    ({ trace }) =>
      (work === 'seconds'
        ? trace?.bySeconds.map(({ seconds, value }) => ({ x: seconds, value }))
        : trace?.byEvaluations.map(({ evaluations, value }) => ({ x: evaluations, value }))) ?? [],
  );
  const end = runs.reduce((most, run) => Math.max(most, run[work]), 0);
  const moments = [...traces.flat().map(({ x }) => x), end].map((x) => Math.max(x, LEAST[work]));
  const sign = sense === 'max' ? 1 : -1;
  const points = [...new Set(moments)]
    .sort((a, b) => a - b)
    .flatMap((x) => {
      const reached = traces.flatMap(
        (trace) => trace.findLast((point) => point.x <= x)?.value ?? [],
      );
      const y = reached.sort((a, b) => sign * (b - a)).at(Math.floor(runs.length / 2));
      return y === undefined ? [] : [{ x, y }];
    });
  return points.filter(({ y }, at) => y !== points[at - 1]?.y || at === points.length - 1);
}
