import type { Cell, Corner } from './incumbents.js';
import type { Model } from './model.js';

/** Lagrange multipliers: what a plan pays, in loss, for each unit of cost and for each node. */
export interface Price {
  readonly perCost: number;
  readonly perNode: number;
}

export function scaled({ perCost, perNode }: Price, factor: number): Price {
  return { perCost: perCost * factor, perNode: perNode * factor };
}

/** What the undecided nodes may be charged in all, by a plan within these limits. */
export function purse(model: Model, price: Price, budget: number, count: number): number {
  const forNodes = price.perNode > 0 ? price.perNode * (count - model.chosen.length) : 0;
  return price.perCost * (budget - model.settledCost) + forNodes;
}

// A partial plan that has spent more or less than the best one is bounded best by another price.
const ABOVE = [1.15, 1.4, 2, 4, 16];
const BELOW = [1 / 256, 1 / 16, 1 / 4, 1 / 2, 1 / 1.4, 1 / 1.15];
const FINEST_RATIO = 1.15;
/** The most prices between the steepest and the flattest open part of a front. */
const MOST_BETWEEN = 16;

/** The prices of two limits come with their mean, for the plans that both hold back. */
export function withMean(prices: readonly Price[]): readonly Price[] {
  if (prices.length < 2) return prices;
  const [one, other] = prices;
  const both = { perCost: one.perCost + other.perCost, perNode: one.perNode + other.perNode };
  return [one, scaled(both, 1 / 2), other];
}

export function pricesAround(centres: readonly Price[]): Price[] {
  return centres.flatMap((centre) => flanked([centre]));
}

/** Of the prices around each centre, the one that gave the best bound. */
export function recentred(prices: readonly Price[], bounds: readonly number[]): Price[] {
  const each = BELOW.length + 1 + ABOVE.length;
  return Array.from({ length: prices.length / each }, (_, centre) => {
    const own = bounds.slice(centre * each, (centre + 1) * each);
    return prices[centre * each + own.indexOf(Math.max(...own))];
  });
}

/** Prices that span the slopes of the front where it is not proven yet. */
export function pricesAlong(cells: readonly Cell[], corners: readonly Corner[]): Price[] {
  const hull = lowerHull(cells);
  const slopeAt = (budget: number): number => {
    const after = hull.findIndex(({ from }) => from > budget);
    return after < 0 ? slope(hull.at(-2), hull.at(-1)) : slope(hull[after - 1], hull[after]);
  };
  const [high, low] = [slopeAt(corners[0].budget), slopeAt(corners[corners.length - 1].budget)];
  const steps = Math.min(MOST_BETWEEN, Math.ceil(Math.log(high / low) / Math.log(FINEST_RATIO)));
  const between = Array.from({ length: steps }, (_, at) => low * (high / low) ** (at / steps));
  return flanked([...between, high].map((perCost) => ({ perCost, perNode: 0 })));
}

function flanked(rising: readonly Price[]): Price[] {
  const below = BELOW.map((factor) => scaled(rising[0], factor));
  const above = ABOVE.map((factor) => scaled(rising[rising.length - 1], factor));
  return [...below, ...rising, ...above];
}

function slope(cheaper: Cell | undefined, dearer: Cell | undefined): number {
  return cheaper && dearer ? (cheaper.loss - dearer.loss) / (dearer.from - cheaper.from) : 1;
}

function lowerHull(cells: readonly Cell[]): Cell[] {
  const hull: Cell[] = [];
  for (const cell of cells) {
    while (hull.length > 1 && slope(hull.at(-2), hull.at(-1)) <= slope(hull.at(-1), cell)) {
      hull.pop();
    }
    hull.push(cell);
  }
  return hull;
}
