import { commonDivisor, sumAt } from '@eigenshield/common';
import {
  needsBenefit,
  type Plan,
  type Problem,
  roundCost,
  soleBenefit,
  type Work,
} from '@eigenshield/core';
import {
  type Graph,
  type Intervention,
  interventionOf,
  isWholeNodes,
  needsNetwork,
} from '@eigenshield/graphs';
import { asBudget } from '@eigenshield/solver-local';
import { initialSensitivity, type RadiusKernel, type SpectralRadius } from '@eigenshield/spectral';
import { type Cycles, cyclesOf } from './cycles.js';

/** What both solvers need of a problem. */
export const REQUIREMENTS = [needsNetwork, needsBenefit('eigen-drop')];

/** A problem in the form that both solvers work on: a trade between the cost of a plan and its λ. */
export interface Instance {
  readonly problem: Problem;
  readonly intervention: Intervention;
  readonly graph: Graph;
  /** Whole nodes of an undirected graph have methods of their own. */
  readonly isWholeNodes: boolean;
  readonly cycles: Cycles;
  /** The position of the eigen-drop among the objectives. */
  readonly benefit: number;
  /** λ of the whole graph, and √(yᵢ·xᵢ) of its left and right vectors: without direction, x itself. */
  readonly lambda: number;
  readonly eigenvector: Float64Array;
  /** No plan leaves a lower λ: that of taking every item that may be taken. */
  readonly leastLambda: number;
  /** The work of one sparse product. */
  readonly productWork: number;
  /** Opened on first use, since that copies the graph. */
  readonly kernel: () => RadiusKernel;
  readonly wantsFront: boolean;
  /** The most that a plan may cost, or Infinity. The best k is a budget of k at unit costs. */
  readonly budget: number;
  /** No plan costs more, given the budget and the constraints. */
  readonly mostCost: number;
  /** Where the cheapest plan is asked for: the greatest λ that it may leave. */
  readonly target: number | undefined;
  readonly isConstrained: boolean;
  /** Infinity for an item that is excluded, or that alone exceeds the budget. */
  readonly costs: Float64Array;
  /** Every finite cost is a multiple of this; 0 if there is no such number. */
  readonly costDivisor: number;
  /** Their cost is Infinity, or none of their arcs is on a cycle and no plan needs them. */
  readonly alwaysKept: Plan;
  /** Taken by every plan: they cost nothing, and no constraint can forbid it. */
  readonly alwaysRemoved: Plan;
  /** The other items, which the search decides. */
  readonly movable: Plan;
}

/** The stages of a run share its problem, and so all of an instance but its kernel, which has a state. */
const known = new WeakMap<Problem, Omit<Instance, 'kernel'>>();

export function* preprocess(problem: Problem, radius: SpectralRadius): Work<Instance> {
  let opened: RadiusKernel | undefined;
  const kernel = (): RadiusKernel => (opened ??= radius.open(interventionOf(problem)));
  const shared = known.get(problem) ?? (yield* analyse(problem, radius, kernel));
  known.set(problem, shared);
  return { ...shared, kernel };
}

function* analyse(
  problem: Problem,
  radius: SpectralRadius,
  kernel: Instance['kernel'],
): Work<Omit<Instance, 'kernel'>> {
  const benefit = soleBenefit(problem.objectives)!;
  const intervention = interventionOf(problem);
  const { graph } = intervention;
  const cycles = yield* cyclesOf(intervention);
  const { question } = problem;
  const { budget, costs: given } = asBudget(problem);
  const costs = given.map((cost, item) =>
    problem.isCandidate(item) && roundCost(cost) <= budget ? cost : Infinity,
  );
  const isConstrained = problem.constraints.length > 0;
  // Only a constraint that is not hereditary can require an item that does nothing for λ.
  const mayNeedAny = problem.constraints.some(({ isHereditary }) => !isHereditary);
  const [alwaysKept, alwaysRemoved, movable]: number[][] = [[], [], []];
  for (let item = 0; item < costs.length; item++) {
    const cost = costs[item];
    if (cost === Infinity || (!cycles.hasItem[item] && !mayNeedAny)) alwaysKept.push(item);
    else (cost === 0 && !isConstrained ? alwaysRemoved : movable).push(item);
  }
  const movableCosts = new Float64Array(costs.length);
  for (const item of movable) movableCosts[item] = costs[item];
  const limits = problem.constraints.map((constraint) => constraint.upperBound(movableCosts));
  const { value, left, right } = yield* initialSensitivity(radius, intervention);
  return {
    problem,
    intervention,
    graph,
    isWholeNodes: isWholeNodes(intervention),
    cycles,
    benefit,
    lambda: value,
    eigenvector: graph.directed ? right.map((x, at) => Math.sqrt(x * left[at])) : right,
    leastLambda: yield* kernel().value(alwaysRemoved.concat(movable)),
    productWork: graph.neighbours.length + 8 * graph.nodeCount,
    wantsFront: question.kind === 'front',
    budget,
    mostCost: Math.min(budget, ...[sumAt(costs, movable), ...limits].map(roundCost)),
    target: question.kind === 'target' ? value - question.value : undefined,
    isConstrained,
    costs,
    costDivisor: commonDivisor(costs.filter(Number.isFinite)),
    alwaysKept,
    alwaysRemoved,
    movable,
  };
}
