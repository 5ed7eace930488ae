import type { Estimate, GraphResult } from '@eigenshield/results';
import { type Count, rivalsInCases } from '../plans/cases.js';
import { casesText } from '../text/case-words.js';
import { type Bar, barChart } from './plan-chart.js';
import { type Chart, chartName, COLOURS, GREY } from './render.js';
import { linesByCost } from './series.js';

const TITLE = 'Expected cases (less is better)';

/** Cases against cost, for the plans and the baselines. For one plan: bars, beside that for no action. */
export function caseChart(result: GraphResult, count: Count): Chart {
  return result.front.length === 1 ? bars(result, count) : curves(result, count);
}

function bars(result: GraphResult, count: Count): Chart {
  const [plan] = result.front;
  const { cases: before } = count === 'cases' ? result.disease! : result.test!.disease!;
  const bar = (name: string, { mean }: Estimate, colour: string): Bar => ({
    name: chartName(name),
    x: mean,
    colour,
    text: casesText(mean),
  });
  return barChart(TITLE, [
    bar('No action', before, GREY),
    bar('This plan', plan[count]!, COLOURS[0]),
    ...rivalsInCases(result, plan, count).map(({ solver, cases }) =>
      bar(`Baseline: ${solver}`, cases, '#cbd2d9'),
    ),
  ]);
}

function curves({ front, disease, settings }: GraphResult, count: Count): Chart {
  const series = [
    { name: 'these plans', points: front.map((plan) => ({ ...plan, cost: plan.values.cost })) },
    ...disease!.baselines.map(({ solver, draws, front: points }) => ({
      name: draws ? `${solver}, mean` : solver,
      points,
    })),
  ];
  const values = series.flatMap(({ name, points }) =>
    points.map((point) => ({ series: chartName(name), x: point.cost, y: point[count]!.mean })),
  );
  // Baselines are known at some costs only, and steps between those would make them look worse.
  return linesByCost(front, settings.cost, {
    values,
    names: series.map(({ name }) => name),
    y: { field: 'y', type: 'quantitative', title: TITLE },
  });
}
