import { sumAt } from '@eigenshield/common';
import { type Plan, type Problem, roundCost, soleBenefit, type Work } from '@eigenshield/core';

/** A problem in the form that the searches work on: a trade between a plan's cost and its loss. */
export interface Instance {
  readonly problem: Problem;
  /** The position of the benefit among the objectives. */
  readonly benefit: number;
  /** loss = sign · value, so that less is better. */
  readonly sign: 1 | -1;
  /** The least loss that the objective's range allows, or −Infinity. */
  readonly leastLoss: number;
  readonly costs: Float64Array;
  /** Infinity for a front or a target. */
  readonly budget: number;
  /** The greatest loss that meets the target, or −Infinity where there is none. */
  readonly goal: number;
  /** The candidates that fit the budget. */
  readonly movable: Plan;
}

/** A plan with its cost and its loss. */
export interface Point {
  readonly plan: Plan;
  readonly cost: number;
  readonly loss: number;
}

export function instanceOf(problem: Problem): Instance {
  const { question, objectives, candidates } = problem;
  const benefit = soleBenefit(objectives)!;
  const { sense, range = [-Infinity, Infinity] } = objectives[benefit];
  const sign = sense === 'min' ? 1 : -1;
  const { budget, costs } = asBudget(problem);
  return {
    problem,
    benefit,
    sign,
    leastLoss: Math.min(sign * range[0], sign * range[1]),
    costs,
    budget,
    goal: question.kind === 'target' ? sign * question.value : -Infinity,
    movable: candidates.filter((item) => isWithin(budget, costs[item])),
  };
}

/** The best k items are the best plan within a budget of k, at a cost of 1 each. */
export function asBudget({ question, costs }: Problem): Pick<Instance, 'budget' | 'costs'> {
  switch (question.kind) {
    case 'front':
    case 'target':
      return { budget: Infinity, costs };
    case 'budget':
      return { budget: roundCost(question.budget), costs };
    case 'k':
      return { budget: question.k, costs: costs.map(() => 1) };
  }
}

/** For searches that divide by a movable item's cost: 0 becomes too little to show in a rounded sum. */
export function positiveCosts({
  costs,
  movable,
}: Pick<Instance, 'costs' | 'movable'>): Float64Array {
  const least = costs.reduce((min, cost) => (cost > 0 ? Math.min(min, cost) : min), 1);
  const positive = costs.slice();
  for (const item of movable) positive[item] ||= 1e-16 * least;
  return positive;
}

/** cost ≤ budget, as the run rounds it. Rounding is slow, and matters only in the last digits. */
export function isWithin(budget: number, cost: number): boolean {
  if (cost === budget || Math.abs(cost - budget) > 1e-11 * cost) return cost <= budget;
  return roundCost(cost) <= budget;
}

export function costOf({ costs }: Pick<Instance, 'costs'>, plan: Plan): number {
  return roundCost(sumAt(costs, plan));
}

export function pointOf(
  instance: Instance,
  { plan, values }: { readonly plan: Plan; readonly values: readonly number[] },
): Point {
  return { plan, cost: costOf(instance, plan), loss: instance.sign * values[instance.benefit] };
}

/** Whether one plan answers a question about one plan better than another. Both fit the budget. */
export function beats(
  { goal, problem }: Instance,
  challenger: Omit<Point, 'plan'>,
  holder: Omit<Point, 'plan'>,
): boolean {
  // Any loss that meets the target is as good as any other, until the costs are equal.
  const gain = Math.max(holder.loss, goal) - Math.max(challenger.loss, goal);
  const saving = holder.cost - challenger.cost;
  return (
    (gain || (problem.k === undefined ? saving : -saving) || holder.loss - challenger.loss) > 0
  );
}

/** The items that the constraints let a plan take, one after another. Runs are tried whole, for speed. */
export function* allowedInOrder(problem: Problem, plan: Plan, items: Plan): Work<Plan> {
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
