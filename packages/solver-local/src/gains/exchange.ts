import { type Plan, type Random, roundCost, type Search } from '@eigenshield/core';
import FlatQueue from 'flatqueue';
import { costOf, type Instance } from '../instance.js';
import { EXCHANGE } from '../tuning.js';

/** What exchanges work on. Merits are per cost, so no movable item may cost 0. */
export interface ExchangeContext extends Pick<Instance, 'problem' | 'costs' | 'movable'> {
  readonly random: Random;
  /** The best plan known within a cost. */
  bestWithin(cost: number): { readonly plan: Plan; readonly cost: number };
  /** The gains, of the plan's own items too, and whether the plan may be worth scoring at its cost. */
  estimate(plan: Plan, cost: number): Search<{ gains: Float64Array; isPromising: boolean }>;
  /** Takes an allowed plan, which may cost more than the budget. */
  score(plan: Plan): Search<unknown>;
  isSpent(): boolean;
}

/** How one exchange moves. */
interface Manner {
  /** The least cost that is taken or dropped between two calls of gains. */
  readonly step: number;
  /** Gains are scaled by a random factor between 1 − noise and 1. */
  readonly noise: number;
  /** Otherwise items go by gain alone, which lets a cheap one give up its place under a quota. */
  readonly isPerCost: boolean;
}

type Merit = (item: number) => number;

/**
 * Local search by gains, around the best plan at a cost. An exchange takes the items with
 * the most gain for their cost and then drops those with the least, or the other way round. The gains
 * are worked out afresh several times on the way.
 */
export function* exchangeItems(context: ExchangeContext, cost: number): Search {
  const { problem, random, costs, movable } = context;
  for (let attempt = 0; attempt < EXCHANGE.tries && !context.isSpent(); attempt++) {
    const { plan, cost: spent } = context.bestWithin(cost);
    const typical = spent > 0 ? spent / plan.length : costs[random.pick(movable)];
    const mostItems = Math.max(EXCHANGE.mostItems, EXCHANGE.mostShare * plan.length);
    const reach = Math.floor((mostItems + 1) ** random.next()) * typical;
    const manner = {
      step: reach / EXCHANGE.steps,
      noise: EXCHANGE.noise(random.next(), plan.length),
      isPerCost: random.next() < EXCHANGE.perCostShare,
    };
    // For a target, only a cheaper plan is of use.
    const budget = problem.question.kind === 'target' ? spent - typical * random.next() : cost;
    const turningCost = random.next() < 0.5 ? spent + reach : Math.min(spent, budget) - reach;
    const turned = yield* walk(context, plan, turningCost, manner);
    const ended = yield* walk(context, turned, budget, manner);
    // Dropping may have left room for cheaper items.
    const hasRoom = ended.length < turned.length && costOf(context, ended) < budget;
    if (hasRoom) yield* walk(context, ended, budget, manner);
  }
}

/**
 * Takes or drops items until the plan's cost is as near to `goal` as it can be from below. Each plan on
 * the way that may be better than the best known is scored.
 */
function* walk(
  context: ExchangeContext,
  start: Plan,
  goal: number,
  { step, noise, isPerCost }: Manner,
): Search<Plan> {
  const { costs, problem, random } = context;
  const isDropping = costOf(context, start) > goal;
  const stride = Math.max(step, Math.abs(goal - costOf(context, start)) / EXCHANGE.steps);
  for (let plan = start; ;) {
    const spent = costOf(context, plan);
    const { gains, isPromising } = yield* context.estimate(plan, spent);
    const merit: Merit = (item) =>
      (gains[item] / (isPerCost ? costs[item] : 1)) * (1 - noise * random.next());
    const next = isDropping
      ? dropped(context, plan, merit, Math.min(stride, roundCost(spent - goal)))
      : taken(context, plan, merit, stride, goal - spent);
    if (plan !== start && isPromising && problem.allows(plan)) yield* context.score(plan);
    if (next.length === plan.length) return plan;
    plan = next;
    yield;
  }
}

/** Without its least useful items, until they make up `amount`. */
function dropped({ costs }: ExchangeContext, plan: Plan, merit: Merit, amount: number): Plan {
  const queue = new FlatQueue<number>();
  for (const item of plan) if (costs[item] > 0) queue.push(item, merit(item));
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
  context: ExchangeContext,
  plan: Plan,
  merit: Merit,
  amount: number,
  room: number,
): Plan {
  const { costs, movable, problem } = context;
  const held = new Set(plan);
  const queue = new FlatQueue<number>();
  for (const item of movable) {
    const score = costs[item] <= room ? merit(item) : 0;
    if (score > 0 && !held.has(item)) queue.push(item, -score);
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
