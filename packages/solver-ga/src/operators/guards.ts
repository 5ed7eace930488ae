// What stands between an operator and any solver that uses it. Errors thrown here name the operator.
import type { OperatorContext, Plan, Problem, Random } from '@eigenshield/core';
import { ascending } from '../plans.js';
import type { Member } from '../population/member.js';
import { REFILL_TRIES } from '../tuning.js';

type Context = OperatorContext<unknown>;

export function guardPlans<P extends unknown[]>(
  operator: (...parameters: P) => Plan,
  { problem }: Context,
): (...parameters: P) => Plan {
  requireFunction(operator);
  return (...parameters) => tidied(operator(...parameters), problem);
}

export function guardRepair(repair: (plan: Plan) => Plan, context: Context): (plan: Plan) => Plan {
  const { problem, random } = context;
  const { k = Infinity, budget } = problem;
  const tidy = guardPlans(repair, context);
  return (broken) => {
    const plan = tidy(broken);
    if (plan.length > k) throw new Error(`it left ${plan.length} items, and k is ${k}.`);
    if (budget !== undefined && !problem.affords(problem.costOf(plan))) {
      throw new Error(`it left a cost of ${problem.costOf(plan)}, and the budget is ${budget}.`);
    }
    return problem.allows(plan) ? plan : allowedPart(plan, problem, random);
  };
}

export function guardParents(
  select: (members: readonly Member[]) => readonly [Member, Member],
): typeof select {
  requireFunction(select);
  return (members) => {
    const parents = select(members);
    if (Array.isArray(parents?.[0]?.plan) && Array.isArray(parents[1]?.plan)) return parents;
    throw new Error('it must return two of the members, as [first, second].');
  };
}

function requireFunction(operator: unknown): void {
  if (typeof operator !== 'function') throw new Error('create must return a function.');
}

function tidied(given: Plan, problem: Problem): Plan {
  const plan: Plan = Array.isArray(given) ? given : listOf(given);
  const isCandidate = (item: number): boolean => problem.isCandidate(item);
  if (plan.every(isCandidate)) return ascending(plan);
  const stray = plan.findIndex(
    (item) => !(Number.isInteger(item) && item >= 0 && item < problem.size),
  );
  if (stray < 0) return ascending(plan.filter(isCandidate));
  throw new Error(
    `it gave the item ${JSON.stringify(plan[stray])}. A plan holds positions from 0 to ` +
      `${problem.size - 1}, not ids.`,
  );
}

function listOf(given: unknown): Plan {
  if (given instanceof Set || ArrayBuffer.isView(given))
    return Array.from(given as Iterable<number>);
  throw new Error(`it must return a list of items, not ${String(given)}.`);
}

/** The items that the constraints allow, tried in random order. With k, others then fill the places. */
function allowedPart(plan: Plan, problem: Problem, random: Random): Plan {
  const kept: number[] = [];
  let canAdd = problem.canAddTo(kept);
  const offer = (item: number): void => {
    if (!canAdd(item)) return;
    kept.push(item);
    canAdd = problem.canAddTo(kept);
  };
  for (const item of random.shuffle(plan)) offer(item);
  const { k = 0, candidates } = problem;
  for (let tries = REFILL_TRIES * (k - kept.length); tries > 0 && kept.length < k; tries--) {
    const item = random.pick(candidates);
    if (!kept.includes(item)) offer(item);
  }
  return ascending(kept);
}
