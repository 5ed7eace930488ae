import { sum } from '@eigenshield/common';
import type { QpProblem } from '../backend.js';

/**
 * The nodes still to be decided, numbered from 0. The search minimises the loss: the weight of
 * the edges that a plan leaves untouched.
 */
export interface Model {
  readonly size: number;
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  readonly weights: Float64Array;
  readonly costs: Float64Array;
  /** What keeping a node loses on its edges to nodes that are settled as kept. */
  readonly ownLoss: Float64Array;
  /** Each node's position in the graph. */
  readonly positions: readonly number[];
  /** The positions that are settled as chosen, and their cost. */
  readonly chosen: readonly number[];
  readonly settledCost: number;
  /** The loss on edges with both ends settled. */
  readonly settledLoss: number;
}

export function modelOf({ offsets, neighbours, weights, costs }: QpProblem): Model {
  const size = costs.length;
  const ownLoss = new Float64Array(size);
  const settled = { chosen: [], settledCost: 0, settledLoss: 0 };
  const positions = Array.from(costs.keys());
  return { size, offsets, neighbours, weights, costs, ownLoss, positions, ...settled };
}

export function nodesOf({ size }: Model): number[] {
  return Array.from({ length: size }, (_, node) => node);
}

/** What each node would gain if it alone were chosen. */
export function gainsOf({ size, offsets, weights, ownLoss }: Model): Float64Array {
  const gains = ownLoss.slice();
  for (let node = 0; node < size; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) gains[node] += weights[at];
  }
  return gains;
}

/** The loss when no further node is chosen. */
export function fullLoss({ weights, ownLoss, settledLoss }: Model): number {
  return settledLoss + sum(ownLoss) + sum(weights) / 2;
}

const KEPT = -1;
const CHOSEN = -2;

/** Leaves the `open` nodes undecided, in that order, takes the `chosen` and keeps all others. */
export function settle(
  model: Model,
  open: readonly number[],
  chosen: readonly number[] = [],
): Model {
  const fate = new Int32Array(model.size).fill(KEPT);
  for (const node of chosen) fate[node] = CHOSEN;
  open.forEach((node, index) => (fate[node] = index));

  let { settledLoss } = model;
  for (let node = 0; node < model.size; node++) {
    if (fate[node] !== KEPT) continue;
    settledLoss += model.ownLoss[node];
    for (let at = model.offsets[node]; at < model.offsets[node + 1]; at++) {
      if (fate[model.neighbours[at]] === KEPT) settledLoss += model.weights[at] / 2;
    }
  }

  const offsets = new Int32Array(open.length + 1);
  const neighbours = new Int32Array(model.neighbours.length);
  const weights = new Float64Array(model.neighbours.length);
  const ownLoss = new Float64Array(open.length);
  const costs = new Float64Array(open.length);
  let end = 0;
  open.forEach((node, index) => {
    costs[index] = model.costs[node];
    ownLoss[index] = model.ownLoss[node];
    for (let at = model.offsets[node]; at < model.offsets[node + 1]; at++) {
      const other = fate[model.neighbours[at]];
      if (other === KEPT) ownLoss[index] += model.weights[at];
      if (other < 0 || model.weights[at] === 0) continue;
      neighbours[end] = other;
      weights[end++] = model.weights[at];
    }
    offsets[index + 1] = end;
  });

  return {
    size: open.length,
    offsets,
    neighbours: neighbours.subarray(0, end),
    weights: weights.subarray(0, end),
    costs,
    ownLoss,
    positions: open.map((node) => model.positions[node]),
    chosen: [...model.chosen, ...chosen.map((node) => model.positions[node])],
    settledCost: model.settledCost + sum(chosen.map((node) => model.costs[node])),
    settledLoss,
  };
}

/** An amount that divides every cost, rounding noise aside; 0 if there is none worth having. */
export function costStep(costs: Float64Array): number {
  const dearest = costs.reduce((most, cost) => Math.max(most, cost), 0);
  let step = dearest;
  for (let rest of costs) {
    // Euclid's algorithm, with its error reset after each cost.
    while (rest > 1e-7 * dearest) {
      [step, rest] = [rest, Math.abs(step - rest * Math.round(step / rest))];
    }
    step = dearest / Math.round(dearest / step);
  }
  const divides = (cost: number): boolean =>
    Math.abs(cost - step * Math.round(cost / step)) <= 1e-14 * cost;
  return step > 0 && costs.every(divides) ? step : 0;
}
