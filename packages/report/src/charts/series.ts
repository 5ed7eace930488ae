import type { Choice } from '@eigenshield/graphs';
import { kindOf } from '../plans/items.js';
import { costUnit } from '../text/wording.js';
import { PLOT } from './axes.js';
import { type Chart, chartName, COLOURS, type Layer } from './render.js';

type Encoding = NonNullable<Extract<Layer, { mark: unknown }>['encoding']>;

const DASHES = [
  [1, 0],
  [6, 2],
  [2, 2],
  [8, 2, 2, 2],
];

/** A colour and a dash for each value of the field `series`, in this order, with one legend. */
export function seriesEncoding(
  names: readonly string[],
  columns = 3,
): Pick<Encoding, 'color' | 'strokeDash'> {
  const bySeries = {
    field: 'series',
    type: 'nominal',
    legend: { title: null, columns, symbolSize: 300, symbolType: 'stroke', symbolStrokeWidth: 2 },
  } as const;
  const domain = names.map(chartName);
  return {
    color: { ...bySeries, scale: { domain, range: COLOURS } },
    strokeDash: { ...bySeries, scale: { domain, range: DASHES } },
  };
}

interface Lines {
  /** Each has a `series`, a cost `x` and a `y`. */
  readonly values: object[];
  readonly names: readonly string[];
  readonly y: Encoding['y'];
  /** Whether a value holds until the next cost. */
  readonly hasSteps?: boolean;
  readonly legendColumns?: number;
}

/** A line for each series, against the cost of a front's plans. `cost` is the run's setting. */
export function linesByCost(
  front: readonly Choice[],
  cost: string,
  { values, names, y, hasSteps, legendColumns }: Lines,
): Chart {
  const title = `Cost (${costUnit(cost, kindOf(front[0]))})`;
  return {
    ...PLOT,
    layer: [
      {
        data: { values },
        mark: { type: 'line', ...(hasSteps && { interpolate: 'step-after' }), strokeWidth: 1.5 },
        encoding: {
          x: { field: 'x', type: 'quantitative', title },
          y,
          ...seriesEncoding(names, legendColumns),
        },
      },
    ],
  };
}
