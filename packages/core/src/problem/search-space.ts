import { InputError } from '../errors.js';
import type { Plan, ProblemSpec, SearchSpace } from './problem.js';
import { questionOf } from './question.js';

/** Rounds a sum of costs to 12 digits, so that 0.1 + 0.2 fits a budget of 0.3. */
export function roundCost(cost: number): number {
  // Whole numbers stay as they are, so from 13 digits on the order is kept only by rounding to them.
  return Number.isInteger(cost) || cost >= 1e12 ? Math.round(cost) : Number(cost.toPrecision(12));
}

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
  const costOf = (plan: Plan): number => {
    let sum = 0;
    for (const item of plan) sum += costs[item];
    return roundCost(sum);
  };
  return {
    subject,
    size,
    candidates,
    costs,
    totalCost: costOf(candidates),
    question: questionOf(spec),
    k,
    budget,
    isCandidate,
    costOf,
    affords,
    isFeasible: (plan) =>
      plan.length <= (k ?? size) &&
      plan.every(isCandidate) &&
      (budget === undefined || affords(costOf(plan))),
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
    if (!space.isCandidate(item)) return `item ${JSON.stringify(item)} is not a candidate`;
    if (at > 0 && item === items[at - 1]) return `item ${item} is in it twice`;
  }
  if (items.length > (space.k ?? Infinity)) {
    return `it holds ${items.length} items, and k is ${space.k}`;
  }
  if (space.budget !== undefined && !space.affords(space.costOf(items))) {
    return `it costs ${space.costOf(items)}, and the budget is ${space.budget}`;
  }
  return items;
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

function checkQuestion({ k, budget }: ProblemSpec, candidates: number): void {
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

function isAmount(value: number): boolean {
  return Number.isFinite(value) && value >= 0;
}
