import { sumAt } from '@eigenshield/common';
import { InputError } from '../errors.js';
import { toSpec } from '../plugins/spec.js';
import { soleBenefit } from './objective.js';
import type { ConstraintInfo, Plan, ProblemSpec, SearchSpace } from './problem.js';
import { questionOf } from './question.js';

/** Rounds a sum of costs to 12 digits, so that 0.1 + 0.2 fits a budget of 0.3. */
export function roundCost(cost: number): number {
  // Whole numbers stay as they are, so from 13 digits on the order is kept only by rounding to them.
  return Number.isInteger(cost) || cost >= 1e12 ? Math.round(cost) : Number(cost.toPrecision(12));
}

/** Up to here a sum of whole costs is exact, with room to spare under 2⁵³. */
export const GREATEST_EXACT_COST = 1e15;

/** Whether the costs that bear on the question can be told apart well enough for a proof. */
export function hasExactCosts({ k, budget = Infinity, totalCost }: SearchSpace): boolean {
  return k !== undefined || Math.min(budget, totalCost) <= GREATEST_EXACT_COST;
}

/** The space without the spec's constraints, which `constrained` adds. */
export function createSearchSpace(spec: ProblemSpec): SearchSpace {
  const { subject, size, k, budget } = spec;
  if (!Number.isInteger(size) || size < 0) {
    throw new InputError(`A problem's size must be a whole number, not ${size}.`);
  }
  const costs = checkedCosts(spec);
  const allowed = new Uint8Array(size).fill(1);
  for (const item of spec.excluded ?? []) {
    if (allowed[item] === undefined) throw new InputError(`There is no item ${item} to exclude.`);
    allowed[item] = 0;
  }
  const candidates = [...allowed.keys()].filter((item) => allowed[item]);
  checkQuestion(spec, candidates.length);

  const ceiling = roundCost(budget ?? Infinity);
  const isCandidate = (item: number): boolean => typeof item === 'number' && allowed[item] === 1;
  const affords = (cost: number): boolean => cost <= ceiling || roundCost(cost) <= ceiling;
  const costOf = (plan: Plan): number => roundCost(sumAt(costs, plan));
  const totalCost = costOf(candidates);
  if (totalCost === Infinity) {
    throw new InputError(
      'The costs add up to more than a number can hold. Give them in a larger unit.',
    );
  }
  return {
    subject,
    size,
    candidates,
    costs,
    totalCost,
    question: questionOf(spec),
    k,
    budget,
    constraints: [],
    isCandidate,
    costOf,
    affords,
    allows: () => true,
    canAddTo: () => () => true,
    isFeasible: (plan) =>
      plan.length <= (k ?? size) &&
      plan.every(isCandidate) &&
      (budget === undefined || affords(costOf(plan))),
  };
}

export function constrained(
  space: SearchSpace,
  constraints: readonly ConstraintInfo[],
): SearchSpace {
  if (constraints.length === 0) return space;
  const allows = (plan: Plan): boolean => constraints.every((each) => each.allows(plan));
  return {
    ...space,
    constraints,
    allows,
    canAddTo(plan) {
      const tests = constraints.map((each) => each.canAddTo(plan));
      return (item) => tests.every((test) => test(item));
    },
    isFeasible: (plan) => space.isFeasible(plan) && allows(plan),
  };
}

/** An ascending copy of a plan, or the reason why it is none that this problem allows. */
export function admit(space: SearchSpace, plan: Plan): Plan | string {
  if (!Array.isArray(plan) && !ArrayBuffer.isView(plan)) {
    return `${JSON.stringify(plan)} is not a list of items (yield a list of plans: [[1, 2], [3]])`;
  }
  const items: number[] = Array.from(plan);
  if (items.some((item, at) => at > 0 && item < items[at - 1])) items.sort((a, b) => a - b);
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (!space.isCandidate(item)) return whyNoCandidate(space, item);
    if (at > 0 && item === items[at - 1]) return `item ${item} is in it twice`;
  }
  if (items.length > (space.k ?? Infinity)) {
    return `it holds ${items.length} items, and k is ${space.k}`;
  }
  if (space.budget !== undefined && !space.affords(space.costOf(items))) {
    return `it costs ${space.costOf(items)}, and the budget is ${space.budget}`;
  }
  const broken = space.constraints.find((constraint) => !constraint.allows(items));
  return broken ? `it breaks the constraint "${broken.name}" (see problem.allows)` : items;
}

function whyNoCandidate({ size }: SearchSpace, item: unknown): string {
  const reason = `item ${JSON.stringify(item)} is not a candidate`;
  if (Number.isInteger(item) && Number(item) >= 0 && Number(item) < size) {
    return `${reason}: it is excluded`;
  }
  return (
    `${reason}. A plan holds positions from 0 to ${size - 1}, not ids: on a graph, ` +
    'positionsOf(graph, ids) gives them'
  );
}

function checkedCosts({ size, costs }: ProblemSpec): Float64Array {
  if (costs === undefined) return new Float64Array(size).fill(1);
  if (costs.length !== size) {
    throw new InputError(`There are ${costs.length} costs for ${size} items.`);
  }
  const checked = Float64Array.from(costs);
  const item = checked.findIndex((cost) => !isAmount(cost));
  if (item >= 0) {
    throw new InputError(`The cost of item ${item} must be zero or more, not ${costs[item]}.`);
  }
  return checked;
}

function checkQuestion(spec: ProblemSpec, candidates: number): void {
  const { k, budget } = spec;
  checkTarget(spec);
  if (k !== undefined && budget !== undefined) {
    throw new InputError('Give k or a budget, not both.');
  }
  if (k !== undefined && (!Number.isInteger(k) || k < 0)) {
    throw new InputError(`k must be a whole number, zero or more, not ${k}.`);
  }
  if (k !== undefined && k > candidates) {
    throw new InputError(`k is ${k}, but there are only ${candidates} to choose from.`);
  }
  if (budget !== undefined && !isAmount(budget)) {
    throw new InputError(`The budget must be zero or more, not ${budget}.`);
  }
}

function checkTarget({ target, k, budget, objectives }: ProblemSpec): void {
  if (target === undefined) return;
  if (k !== undefined || budget !== undefined) {
    throw new InputError('Give a target without k or a budget: it asks for the least cost.');
  }
  if (objectives.length !== 2 || soleBenefit(objectives.map(toSpec)) === undefined) {
    throw new InputError('A target needs cost and one other objective.');
  }
  const { value, remaining } = target as { value?: number; remaining?: number };
  if (!Number.isFinite(value) && !isAmount(remaining ?? NaN)) {
    throw new InputError(
      `A target must be { value } or { remaining }, with a number, not ${JSON.stringify(target)}.`,
    );
  }
}

function isAmount(value: number): boolean {
  return Number.isFinite(value) && value >= 0;
}
