import type { GraphPlan } from '@eigenshield/results';
import { benefitsOf, computes, type ScoredFront } from '../plans/front.js';
import { kindOf, planPhrase, wordsFor } from '../plans/items.js';
import { remainingLambda } from '../plans/remaining.js';
import { rounded } from '../text/wording.js';
import { benefitTitle } from './axes.js';
import { type Chart, COLOURS, GREY, INK } from './render.js';

export interface Bar {
  readonly name: string;
  readonly x: number;
  readonly colour: string;
  readonly text: string;
}

/** For a result of one plan: bars for before, after and the bound. */
export function planChart(result: ScoredFront, plan: GraphPlan): Chart {
  const [benefit] = benefitsOf(result);
  const inLambda = computes(benefit, 'eigen-drop') && result.graph.lambda !== null;
  const bar = (name: string, value: number, colour: string): Bar => {
    const x =
      (inLambda ? remainingLambda(result, { values: { [benefit.name]: value } }) : value) ?? 0;
    return { name, x, colour, text: rounded(x) };
  };
  const values = [
    inLambda && bar(`None ${wordsFor(kindOf(plan)).done}`, 0, GREY),
    bar(planPhrase(plan), plan.values[benefit.name], COLOURS[0]),
    plan.bound !== undefined && !plan.proven && bar('Bound on any plan', plan.bound, '#cbd2d9'),
  ].filter((shown) => shown !== false);
  const title = inLambda ? 'Largest eigenvalue λ (less is better)' : benefitTitle(benefit);
  return barChart(title, values);
}

export function barChart(title: string, values: Bar[]): Chart {
  return {
    width: 320,
    height: { step: 36 },
    data: { values },
    encoding: {
      x: { field: 'x', type: 'quantitative', title },
      y: {
        field: 'name',
        type: 'nominal',
        sort: null,
        title: null,
        axis: { ticks: false, labelPadding: 8 },
      },
    },
    layer: [
      {
        mark: { type: 'bar', height: 22 },
        encoding: { color: { field: 'colour', type: 'nominal', scale: null } },
      },
      {
        mark: { type: 'text', align: 'left', dx: 6, color: INK, fontSize: 12 },
        encoding: { text: { field: 'text' } },
      },
    ],
  };
}
