import type { GraphOutcome } from '@eigenshield/study';
import { benefitsOf, merit } from '../plans/front.js';
import { type Chart, chartName } from './render.js';
import { linesByCost } from './series.js';

/** A shortfall leaps at every step of either front, so a line shows its mean over so many ranges of cost. */
const RANGES = 50;
const SAMPLES_PER_RANGE = 20;

/** How far each solver's median attainment curve lies from the best front of the study. */
export function shortfallChart(outcome: GraphOutcome, names: readonly string[]): Chart {
  const [benefit] = benefitsOf(outcome);
  const values = shortfalls(outcome).map(({ solver, ...point }) => ({
    series: chartName(solver),
    ...point,
  }));
  return linesByCost(outcome.front, outcome.cost, {
    values,
    names,
    // A root scale shows the small shortfalls of good solvers beside the large ones of poor solvers.
    y: {
      field: 'y',
      type: 'quantitative',
      title: chartName(`Shortfall in ${benefit.name} (root scale)`),
      scale: { type: 'sqrt' },
    },
  });
}

/** For each solver and range of cost: the range's middle, and the mean of best − attained over it. */
export function shortfalls(outcome: GraphOutcome): { solver: string; x: number; y: number }[] {
  const [benefit] = benefitsOf(outcome);
  const width = outcome.front.at(-1)!.values.cost / RANGES;
  const reached = (curve: readonly { values: Record<string, number> }[], cost: number): number => {
    const point = curve.findLast(({ values }) => values.cost <= cost);
    return point ? merit(point, benefit) : NaN;
  };
  return outcome.solvers.flatMap(({ name, attainment }) =>
    Array.from({ length: RANGES }, (_, range) => {
      let total = 0;
      for (let sample = 0; sample < SAMPLES_PER_RANGE; sample++) {
        const cost = width * (range + (sample + 0.5) / SAMPLES_PER_RANGE);
        total += reached(outcome.front, cost) - reached(attainment!.median, cost);
      }
      return { solver: name, x: width * (range + 0.5), y: Math.max(0, total / SAMPLES_PER_RANGE) };
    }).filter(({ y }) => !Number.isNaN(y)),
  );
}
