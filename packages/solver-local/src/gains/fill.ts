import { CompensatedSum, sumAt } from '@eigenshield/common';
import type { Plan, Search } from '@eigenshield/core';
import { allowedInOrder, costOf, type Instance, isWithin } from '../instance.js';
import { GREEDY } from '../tuning.js';

export interface FillOptions {
  /** The items to choose from. */
  readonly among: Plan;
  readonly budget: number;
  readonly gainsOf: (plan: Plan) => Search<Float64Array>;
  /** The cost to add before the gains are worked out again. With 0 that is one item; Infinity makes the batch the last. */
  readonly stride: (state: { batch: number; spent: number; room: number }) => number;
  /** Told of the plan after each batch. It returns whether that is enough. */
  readonly isEnough?: (plan: Plan) => Search<boolean>;
}

/** Adds to an allowed plan the items with the greatest gain per cost, as far as the budget and the constraints let it. */
export function* fillGreedily(
  instance: Pick<Instance, 'problem' | 'costs'>,
  start: Plan,
  { among, budget, gainsOf, stride, isEnough }: FillOptions,
): Search<Plan> {
  const { problem, costs } = instance;
  const plan = [...start];
  let spent = new CompensatedSum(sumAt(costs, plan));
  const fits = (item: number): boolean => isWithin(budget, spent.value + costs[item]);
  for (let batch = 1; among.some(fits); batch++) {
    const gains = yield* gainsOf(plan);
    const merit = (item: number): number => gains[item] / (costs[item] || 1e-300);
    const held = new Set(plan);
    const wanted = among.filter((item) => gains[item] > 0 && fits(item) && !held.has(item));
    const isConstrained = problem.constraints.length > 0;
    const leading = isConstrained ? wanted : leadingOf(wanted, merit, costs, budget - spent.value);
    yield;
    leading.sort((a, b) => merit(b) - merit(a));
    const ranked = yield* allowedInOrder(problem, plan, leading);
    if (ranked.length === 0) break;
    const room = Math.min(budget - spent.value, costOf(instance, ranked));
    const goal = spent.value + stride({ batch, spent: spent.value, room });
    const before = plan.length;
    for (const item of ranked) {
      if (!fits(item)) continue;
      plan.push(item);
      spent = spent.plus(costs[item]);
      if (spent.value >= goal) break;
    }
    // Leaving an item out of an allowed plan can break a constraint that is not hereditary.
    if (!problem.allows(plan)) return plan.slice(0, before);
    if ((isEnough && (yield* isEnough(plan))) || goal === Infinity) break;
  }
  return plan;
}

/** Of very many items, only as many of the best as could fit the room. Sorting the rest takes seconds. */
function leadingOf(
  items: number[],
  merit: (item: number) => number,
  costs: Float64Array,
  room: number,
): number[] {
  const cheapest = items.reduce((least, item) => Math.min(least, costs[item]), Infinity);
  const count = Math.max(GREEDY.alwaysSorted, Math.ceil(room / cheapest));
  if (!(count < items.length)) return items;
  const least = new Float64Array(items).map(merit).sort()[items.length - count];
  return items.filter((item) => merit(item) >= least);
}
