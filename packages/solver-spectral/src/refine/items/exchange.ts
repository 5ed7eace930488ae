import { type Plan, roundCost, type Search } from '@eigenshield/core';
import FlatQueue from 'flatqueue';
import { costOf } from '../../base/instance.js';
import type { SearchContext } from '../context.js';
import { EXCHANGE, ITEMS } from '../tuning.js';

/**
 * Local search by first-order gains, around the best plan at a cost. An exchange takes the items with
 * the most gain for their cost and then drops those with the least, or the other way round. The gains
 * are worked out afresh several times on the way.
 */
export function* exchangeItems(context: SearchContext, cost: number): Search {
  const { archive, random, counter, target } = context;
  for (let attempt = 0; attempt < EXCHANGE.tries && !counter.isSpent; attempt++) {
    const { plan, cost: spent } = archive.bestWithin(cost);
    const most = Math.max(EXCHANGE.mostItems, EXCHANGE.mostShare * plan.length);
    const typical =
      plan.length > 0 ? spent / plan.length : context.costs[random.pick(context.movable)];
    const reach = Math.floor((most + 1) ** random.next()) * typical;
    // For a target, only a cheaper plan is of use.
    const budget = target === undefined ? cost : spent - typical / 2;
    const step = reach / EXCHANGE.steps;
    const turned =
      random.next() < 0.5
        ? yield* walk(context, plan, spent + reach, step)
        : yield* walk(context, plan, Math.min(spent, budget) - reach, step);
    const ended = yield* walk(context, turned, budget, step);
    // Dropping may have left room for cheaper items.
    if (ended.length < turned.length && costOf(context, ended) < budget)
      yield* walk(context, ended, budget, step);
  }
}

/**
 * Takes or drops items, about `step` of cost at a time, until the plan is as near to `goal` as it can
 * be from below. Each plan on the way that may be better than the archive's is scored.
 */
function* walk(context: SearchContext, start: Plan, goal: number, step: number): Search<Plan> {
  const { archive, counter, kernel, costs, problem, productWork } = context;
  const isDropping = costOf(context, start) > goal;
  for (let plan = start; ;) {
    const spent = costOf(context, plan);
    const { value, gains } = yield* kernel().estimate(plan);
    counter.spent +=
      ITEMS.productsPerSolve(context.graph.directed) * productWork + 10 * costs.length;
    const stride = Math.max(step, Math.abs(goal - spent) / EXCHANGE.steps);
    const next = isDropping
      ? dropped(context, plan, gains, Math.min(stride, roundCost(spent - goal)))
      : taken(context, plan, gains, stride, goal - spent);
    if (plan !== start && value < archive.lossToBeat(spent) && problem.allows(plan))
      yield* archive.score(plan);
    if (next.length === plan.length) return plan;
    plan = next;
    yield;
  }
}

/** Without its least useful items, until they make up `amount`. */
function dropped(context: SearchContext, plan: Plan, gains: Float64Array, amount: number): Plan {
  const { costs } = context;
  const queue = new FlatQueue<number>();
  for (const item of plan) if (costs[item] > 0) queue.push(item, meritOf(context, gains, item));
  const gone = new Set<number>();
  while (amount > 0 && queue.length > 0) {
    const item = queue.pop()!;
    gone.add(item);
    amount -= costs[item];
  }
  return plan.filter((item) => !gone.has(item));
}

/** With the most useful items that fit `room`, until they make up `amount`. */
function taken(
  context: SearchContext,
  plan: Plan,
  gains: Float64Array,
  amount: number,
  room: number,
): Plan {
  const { costs, movable, problem } = context;
  const held = new Set(plan);
  const queue = new FlatQueue<number>();
  for (const item of movable) {
    if (gains[item] > 0 && costs[item] <= room && !held.has(item))
      queue.push(item, -meritOf(context, gains, item));
  }
  const longer = [...plan];
  let canAdd = problem.allows(plan) ? problem.canAddTo(plan) : () => false;
  for (let added = 0; added < amount && queue.length > 0;) {
    const item = queue.pop()!;
    if (added + costs[item] > room || !canAdd(item)) continue;
    longer.push(item);
    added += costs[item];
    canAdd = problem.canAddTo(longer);
  }
  return longer;
}

function meritOf({ costs, random }: SearchContext, gains: Float64Array, item: number): number {
  return (gains[item] / costs[item]) * (1 - EXCHANGE.noise * random.next());
}
