import { sum } from '@eigenshield/common';
import { roundCost, type Work } from '@eigenshield/core';
import type { QpProblem } from '../backend.js';
import { offerGreedy } from './greedy.js';
import { Incumbents, raiseFloor } from './incumbents.js';
import { costStep, fullLoss, gainsOf, type Model, modelOf, settle } from './model.js';
import type { Price } from './prices.js';

/** How the tolerance is spent. The last eighth is left for rounding error. */
export const TOLERANCE_SHARES = { margin: 1 / 2, negligibleNodes: 1 / 4, exchanges: 1 / 8 };

export interface Start {
  readonly model: Model;
  readonly incumbents: Incumbents;
  /** For each limit that can bind, the price at which the greedy plan stopped. */
  readonly prices: readonly Price[];
}

/** Settles the nodes that need no search, and finds the greedy plans. */
export function* start(problem: QpProblem): Work<Start> {
  const { tolerance } = problem;
  const whole = modelOf(problem);
  const worthwhile = problem.count === 0 ? [] : worthwhileNodes(whole, problem);
  yield;
  const { budget, count, isFree } = bindingLimits(problem, worthwhile);
  const costs = isFree ? new Float64Array(whole.size) : whole.costs;
  const isGiven = (node: number): boolean => count === Infinity && costs[node] === 0;
  const open = worthwhile.filter((node) => !isGiven(node));
  const model = settle({ ...whole, costs }, open, worthwhile.filter(isGiven));
  yield;
  const incumbents = new Incumbents({
    total: fullLoss(whole),
    budget,
    count,
    costs,
    totalCost: sum(model.costs),
    step: costStep(model.costs),
    margin: tolerance * TOLERANCE_SHARES.margin,
    allowance: tolerance * (TOLERANCE_SHARES.negligibleNodes + TOLERANCE_SHARES.exchanges),
  });
  for (const corner of incumbents.corners()) raiseFloor(corner, model.settledLoss);
  yield;

  const prices: Price[] = [];
  const perCost = isFree ? 0 : yield* offerGreedy(model, incumbents, (node) => model.costs[node]);
  if (perCost > 0) prices.push({ perCost, perNode: 0 });
  // Under a budget too, since one dear node can be worth more than many cheap ones.
  const perNode = budget === undefined ? 0 : yield* offerGreedy(model, incumbents, () => 1);
  if (perNode > 0 && count < Infinity) prices.push({ perCost: 0, perNode });
  return { model, incumbents, prices };
}

/** The candidates that fit the budget, less the weakest as long as they gain next to nothing. */
function worthwhileNodes(whole: Model, problem: QpProblem): number[] {
  const { candidates, costs, budget = Infinity, tolerance } = problem;
  const gains = gainsOf(whole);
  const fitting = candidates.filter(
    (node) => costs[node] <= budget || roundCost(costs[node]) <= budget,
  );
  const ascending = Float64Array.from(fitting.map((node) => gains[node])).sort();
  let room = tolerance * TOLERANCE_SHARES.negligibleNodes;
  const weakest = ascending.find((gain) => (room -= gain) < 0) ?? Infinity;
  return fitting.filter((node) => gains[node] >= weakest);
}

/** With a count and a budget, one often implies the other. `isFree` says that costs do not matter. */
function bindingLimits(
  { costs, budget, count }: QpProblem,
  nodes: readonly number[],
): { budget: number | undefined; count: number; isFree: boolean } {
  if (count === undefined) return { budget, count: Infinity, isFree: false };
  const ascending = Float64Array.from(nodes.map((node) => costs[node])).sort();
  const dearest = sum(ascending.subarray(Math.max(0, nodes.length - count)));
  if (budget === undefined || dearest <= budget) return { budget: 0, count, isFree: true };
  const canBind = count < nodes.length && sum(ascending.subarray(0, count + 1)) <= budget * 1.001;
  return { budget, count: canBind ? count : Infinity, isFree: false };
}
