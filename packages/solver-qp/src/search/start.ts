import { sum } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import type { QpProblem } from '../backend.js';
import type { Multiplier } from '../bounds/multipliers.js';
import { Constraints, isWithin } from '../model/constraints.js';
import { Incumbents } from '../model/incumbents.js';
import { fullLoss, gainsOf, type Model, modelOf, restrict } from '../model/model.js';
import { COST_ROUNDING } from '../tuning.js';
import { offerGreedy } from './greedy.js';

/**
 * The error budget, on which validity depends: how the tolerance is spent. Any shares would do that
 * leave some over for floating-point error; these leave an eighth.
 */
const TOLERANCE_SHARES = { allowedGap: 1 / 2, negligibleNodes: 1 / 4, nodeDominance: 1 / 8 };

export interface Start {
  readonly model: Model;
  readonly incumbents: Incumbents;
  /** A first guess for each constraint that can bind: the greedy plan's critical ratio. */
  readonly multipliers: readonly Multiplier[];
  /** The most loss that node dominance may add. */
  readonly dominanceError: number;
}

/** Presolve, which fixes the nodes that need no search, and then the greedy plans. */
export function* start(problem: QpProblem): Work<Start> {
  const { tolerance } = problem;
  const whole = modelOf(problem);
  const useful = problem.count === 0 ? [] : usefulNodes(whole, problem);
  yield;
  const { budget, count, costs } = bindingConstraints(problem, useful);
  const isCostless = (node: number): boolean => count === Infinity && costs[node] === 0;
  const free = useful.filter((node) => !isCostless(node));
  const model = restrict({ ...whole, costs }, free, useful.filter(isCostless));
  yield;
  const isFront = problem.budget === undefined && problem.count === undefined;
  const dominanceError = tolerance * TOLERANCE_SHARES.nodeDominance;
  const incumbents = new Incumbents(new Constraints(budget, count, costs, model), {
    isFront,
    totalWeight: fullLoss(whole),
    allowedGap: tolerance * TOLERANCE_SHARES.allowedGap,
    reductionError: tolerance * TOLERANCE_SHARES.negligibleNodes + dominanceError,
  });
  for (const zone of incumbents.openZones()) incumbents.raiseDualBound(zone, model.fixedLoss);
  yield;

  const multipliers: Multiplier[] = [];
  const hasCosts = costs === problem.costs;
  const perCost = hasCosts ? yield* offerGreedy(model, incumbents, (node) => model.costs[node]) : 0;
  if (perCost > 0) multipliers.push({ perCost, perNode: 0 });
  // Under a budget too, since one costly node can be worth more than many cheap ones.
  const perNode = isFront ? 0 : yield* offerGreedy(model, incumbents, () => 1);
  if (perNode > 0 && count < Infinity) multipliers.push({ perCost: 0, perNode });
  return { model, incumbents, multipliers, dominanceError };
}

/**
 * The candidates that fit the budget, less a set N of negligible ones. Taking N out of a plan adds
 * at most Σ gᵢ(0) over N to its loss, and N is chosen to keep that within its share.
 */
function usefulNodes(whole: Model, problem: QpProblem): number[] {
  const { candidates, costs, budget = Infinity, tolerance } = problem;
  const gains = gainsOf(whole);
  const fitting = candidates.filter((node) => isWithin(budget, costs[node]));
  const ascending = Float64Array.from(fitting.map((node) => gains[node])).sort();
  let errorLeft = tolerance * TOLERANCE_SHARES.negligibleNodes;
  const leastUseful = ascending.find((gain) => (errorLeft -= gain) < 0) ?? Infinity;
  return fitting.filter((node) => gains[node] >= leastUseful);
}

/**
 * Drops a constraint that the other implies: the budget, and all costs with it, if the `count`
 * costliest nodes fit; the count, if the `count` + 1 cheapest do not.
 */
function bindingConstraints(
  { costs, budget = Infinity, count = Infinity }: QpProblem,
  nodes: readonly number[],
): { budget: number; count: number; costs: Float64Array } {
  if (count === Infinity) return { budget, count, costs };
  const ascending = Float64Array.from(nodes.map((node) => costs[node])).sort();
  const costliest = sum(ascending.subarray(Math.max(0, nodes.length - count)));
  if (costliest <= budget) return { budget: 0, count, costs: new Float64Array(costs.length) };
  const cheapest = sum(ascending.subarray(0, count + 1));
  const canBind = count < nodes.length && cheapest <= budget * (1 + 2 * COST_ROUNDING);
  return { budget, count: canBind ? count : Infinity, costs };
}
