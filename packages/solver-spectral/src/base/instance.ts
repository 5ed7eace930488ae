import { commonDivisor, sum } from '@eigenshield/common';
import {
  InputError,
  type Plan,
  type Problem,
  quantityOf,
  roundCost,
  soleBenefit,
  type Work,
} from '@eigenshield/core';
import { type Graph, graphOf } from '@eigenshield/graphs';
import { type EigenKernel, type EigenSolver, leadingPair } from '@eigenshield/spectral';

/** A problem in the form that both solvers work on: a trade between the cost of a plan and its λ. */
export interface Instance {
  readonly problem: Problem;
  readonly graph: Graph;
  /** The position of the eigen-drop among the objectives. */
  readonly benefit: number;
  /** The leading eigenpair of the whole graph. */
  readonly lambda: number;
  readonly eigenvector: Float64Array;
  /** Opened on first use, since that copies the graph. */
  readonly kernel: () => EigenKernel;
  readonly wantsFront: boolean;
  /** The most that a plan may cost, or Infinity. The best k is a budget of k at unit costs. */
  readonly budget: number;
  /** No plan costs more, given the budget and the constraints. */
  readonly mostCost: number;
  /** Where the cheapest plan is asked for: the greatest λ that it may leave. */
  readonly target: number | undefined;
  readonly isConstrained: boolean;
  /** Infinity for a node that is excluded, or that alone exceeds the budget. */
  readonly costs: Float64Array;
  /** Every finite cost is a multiple of this; 0 if there is no such number. */
  readonly costDivisor: number;
  /** Their cost is Infinity, or they have no edge and no plan needs them. */
  readonly alwaysKept: Plan;
  /** They cost nothing, and no constraint can forbid it. */
  readonly alwaysRemoved: Plan;
  /** The other nodes, which the search decides. */
  readonly movable: Plan;
}

/** `solver` is the name to give in an error. */
export function* preprocess(solver: string, problem: Problem, eigen: EigenSolver): Work<Instance> {
  const benefit = eigenDropIn(problem, solver);
  const graph = graphOf(problem);
  const { question } = problem;
  const { budget, costs: given } = asBudget(problem);
  const costs = given.map((cost, node) =>
    problem.isCandidate(node) && roundCost(cost) <= budget ? cost : Infinity,
  );
  const isConstrained = problem.constraints.length > 0;
  // Only a constraint that is not hereditary can require a node that does nothing for λ.
  const mayNeedAny = problem.constraints.some(({ isHereditary }) => !isHereditary);
  const [alwaysKept, alwaysRemoved, movable]: number[][] = [[], [], []];
  for (const [node, cost] of costs.entries()) {
    const isIsolated = graph.offsets[node] === graph.offsets[node + 1];
    if (cost === Infinity || (isIsolated && !mayNeedAny)) alwaysKept.push(node);
    else (cost === 0 && !isConstrained ? alwaysRemoved : movable).push(node);
  }
  const movableCosts = new Float64Array(costs.length);
  for (const node of movable) movableCosts[node] = costs[node];
  const limits = problem.constraints.map((constraint) => constraint.upperBound(movableCosts));
  const { value, vector } = yield* leadingPair(eigen, graph);
  let kernel: EigenKernel | undefined;
  return {
    problem,
    graph,
    benefit,
    lambda: value,
    eigenvector: vector,
    kernel: () => (kernel ??= eigen.open(graph)),
    wantsFront: question.kind === 'front',
    budget,
    mostCost: Math.min(budget, ...[sum(movableCosts), ...limits].map(roundCost)),
    target: question.kind === 'target' ? value - question.value : undefined,
    isConstrained,
    costs,
    costDivisor: commonDivisor(costs.filter(Number.isFinite)),
    alwaysKept,
    alwaysRemoved,
    movable,
  };
}

export function costOf({ costs }: Instance, plan: Plan): number {
  return roundCost(plan.reduce((total, node) => total + costs[node], 0));
}

function asBudget({ question, costs }: Problem): Pick<Instance, 'budget' | 'costs'> {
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

function eigenDropIn({ objectives }: Problem, solver: string): number {
  const benefit = soleBenefit(objectives);
  if (benefit !== undefined && quantityOf(objectives[benefit]) === 'eigen-drop') return benefit;
  const names = objectives.map(({ name }) => name);
  const benefits = names.filter((name) => name !== 'cost').join(' with ') || 'cost alone';
  throw new InputError(
    `${solver} is for eigen-drop only, not ${benefits} (the objectives are ${names.join(', ')}). Try the solver auto.`,
  );
}
