import { CompensatedSum, sumAt } from '@eigenshield/common';
import { type Plan, type Problem, roundCost, type Work } from '@eigenshield/core';
import { costOf, type Instance } from './instance.js';

/** Each of so many eigenvectors decides this share of what is left. Validity depends on none of these. */
const GREEDY = { batches: 12, batchShare: 0.4, alwaysSorted: 100_000 };

/**
 * Adds to an allowed plan the items with the greatest first-order gain per cost, as far as the
 * budget and the constraints let it. `among` limits the choice.
 */
export function* fillGreedily(
  instance: Instance,
  start: Plan,
  { among = instance.movable, budget = instance.budget, onSolve = (): void => {} } = {},
): Work<Plan> {
  const { problem, kernel, costs } = instance;
  const plan = [...start];
  let spent = new CompensatedSum(sumAt(costs, plan));
  const fits = (item: number): boolean => roundCost(spent.value + costs[item]) <= budget;
  for (let batch = 1; batch <= GREEDY.batches && among.some(fits); batch++) {
    const { gains } = yield* kernel().estimate(plan);
    onSolve();
    const merit = (item: number): number => gains[item] / (costs[item] || 1e-300);
    const held = new Set(plan);
    const wanted = among.filter((item) => gains[item] > 0 && fits(item) && !held.has(item));
    const leading = instance.isConstrained
      ? wanted
      : leadingOf(wanted, merit, costs, budget - spent.value);
    yield;
    leading.sort((a, b) => merit(b) - merit(a));
    const ranked = yield* allowedInOrder(problem, plan, leading);
    if (ranked.length === 0) break;
    const room = Math.min(budget - spent.value, costOf(instance, ranked));
    const goal = batch === GREEDY.batches ? Infinity : spent.value + GREEDY.batchShare * room;
    const before = plan.length;
    for (const item of ranked) {
      if (!fits(item)) continue;
      plan.push(item);
      spent = spent.plus(costs[item]);
      if (spent.value >= goal) break;
    }
    // Leaving an item out of an allowed plan can break a constraint that is not hereditary.
    if (!problem.allows(plan)) return plan.slice(0, before);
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

/** The items that the constraints let a plan take, one after another. Runs are tried whole, for speed. */
function* allowedInOrder(problem: Problem, plan: Plan, items: Plan): Work<Plan> {
  if (problem.constraints.length === 0) return items;
  let [taken, left] = [plan, items];
  for (let length = 1; left.length > 0;) {
    const longer = taken.concat(left.slice(0, length));
    if (problem.allows(longer)) [taken, left, length] = [longer, left.slice(length), 2 * length];
    else if (length > 1) length = 1;
    else left = left.slice(1).filter(problem.canAddTo(taken));
    yield;
  }
  return taken.slice(plan.length);
}
