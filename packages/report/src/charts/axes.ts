import type { ObjectiveInfo } from '@eigenshield/core';
import { benefitsOf, type Front } from '../plans/front.js';
import { costUnit, direction, objectiveTitle, rounded } from '../text/wording.js';
import type { Chart, Layer } from './render.js';

export const PLOT = { width: 420, height: 320 };

export function benefitTitle(benefit: ObjectiveInfo): string {
  const meaning = benefit.name === 'eigen-drop' ? 'fall in λ' : direction(benefit);
  return `${objectiveTitle(benefit)} (${meaning})`;
}

/** Layers of `x` and `y`, on axes of cost and the first benefit. */
export function tradeOffChart(result: Front, cost: string, layer: Layer[]): Chart {
  const [benefit] = benefitsOf(result);
  const plot: Layer = {
    layer,
    encoding: {
      x: {
        field: 'x',
        type: 'quantitative',
        title: `Cost (${costUnit(cost)})`,
        scale: { nice: false },
        axis: { tickMinStep: ['degree', 'unit'].includes(cost) ? 1 : undefined },
      },
      y: { field: 'y', type: 'quantitative', title: benefitTitle(benefit) },
    },
  };
  const { lambda } = result.graph;
  if (benefit.name !== 'eigen-drop' || !lambda) return { ...PLOT, layer: [plot] };
  const greatest = result.front.reduce(
    (most, { values }) => Math.max(most, values[benefit.name]),
    0,
  );
  return {
    ...PLOT,
    layer: [plot, thresholdAxis(lambda, greatest)],
    resolve: { axis: { y: 'independent' } },
  };
}

/** The same heights, read as the threshold that an eigen-drop gives. */
function thresholdAxis(lambda: number, greatestDrop: number): Layer {
  const drops = [0];
  const gap = greatestDrop / 8;
  // The roundest thresholds get their places first.
  for (const step of [1, 0.5, 0.2, 0.1, 0.05, 0.01]) {
    for (let power = 0; power < 4; power++) {
      const decade = 10 ** (Math.floor(-Math.log10(lambda)) + power);
      for (const multiple of multiples(step)) {
        const drop = lambda - 1 / (multiple * decade);
        const isClear = drops.every((other) => Math.abs(other - drop) > gap);
        if (drop > 0 && drop < greatestDrop - gap / 2 && isClear) drops.push(drop);
      }
    }
  }
  const labels = drops.map((drop) => rounded(1 / (lambda - drop)));
  return {
    data: { values: [{ y: 0 }] },
    mark: { type: 'rule', opacity: 0 },
    encoding: {
      y: {
        field: 'y',
        type: 'quantitative',
        axis: {
          orient: 'right',
          title: 'Epidemic threshold (1/λ)',
          grid: false,
          values: drops,
          labelExpr: `${JSON.stringify(labels)}[indexof(${JSON.stringify(drops)}, datum.value)]`,
        },
      },
    },
  };
}

/** From 1 up to 10. */
function multiples(step: number): number[] {
  return Array.from({ length: Math.round(9 / step) }, (_, at) => 1 + at * step);
}
