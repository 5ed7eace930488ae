import {
  InputError,
  type Plan,
  type Problem,
  type Random,
  roundCost,
  soleBenefit,
  type Work,
} from '@eigenshield/core';
import { type Graph, graphOf } from '@eigenshield/graphs';
import { type EigenKernel, type EigenSolver, leadingPair } from '@eigenshield/spectral';
import { Meter } from './meter.js';

const PRODUCTS_PER_SOLVE = 30;

/** A problem as the searches see it: k is a budget at unit prices, and exclusion a price too. */
export interface Terrain {
  readonly graph: Graph;
  readonly kernel: EigenKernel;
  readonly random: Random;
  readonly meter: Meter;
  /** Infinity for a node that may not be removed. */
  readonly prices: Float64Array;
  /** The most that a plan may cost; Infinity when the front is wanted. */
  readonly limit: number;
  /** Nodes with edges that cost nothing. Every plan removes them. */
  readonly free: Plan;
  /** The other nodes with edges that a plan can afford. */
  readonly movable: Plan;
  /** Of the whole graph. */
  readonly lambda: number;
  /** A graph with any edge left has at least this λ. */
  readonly lightestEdge: number;
  /** What the meter counts for one sparse product, and for one eigen-solve. */
  readonly productWork: number;
  readonly solveWork: number;
  /** The work that an effort of 1 stands for. */
  readonly unitWork: number;
  /** The position of the eigen-drop among the objectives. */
  readonly benefit: number;
}

export function* survey(
  problem: Problem,
  eigen: EigenSolver,
  random: Random,
  effort: number,
): Work<Terrain> {
  const benefit = soleBenefit(problem.objectives);
  if (benefit === undefined || problem.objectives[benefit].name !== 'eigen-drop') {
    const names = problem.objectives.map(({ name }) => name).join(', ');
    throw new InputError(
      `refine sets eigen-drop against cost, but the objectives are ${names}. Use auto instead.`,
    );
  }
  const graph = graphOf(problem);
  const limit = problem.k ?? roundCost(problem.budget ?? Infinity);
  const prices = new Float64Array(graph.nodeCount).fill(Infinity);
  for (const node of problem.candidates) {
    const price = problem.k === undefined ? problem.costs[node] : 1;
    if (roundCost(price) <= limit) prices[node] = price;
  }
  const useful = problem.candidates.filter(
    (node) => prices[node] < Infinity && graph.offsets[node + 1] > graph.offsets[node],
  );
  let kernel: EigenKernel | undefined;
  const productWork = graph.neighbours.length + 8 * graph.nodeCount;
  const frontWork = Math.max(Math.min(2e5 * graph.nodeCount ** 2, 1.5e9), 8000 * productWork);
  const unitWork = limit < Infinity ? frontWork / 2 : frontWork;
  return {
    graph,
    // Opening copies the graph, and the search for a front never needs to.
    get kernel() {
      return (kernel ??= eigen.open(graph));
    },
    random,
    meter: new Meter(effort * unitWork),
    unitWork,
    prices,
    limit,
    free: useful.filter((node) => prices[node] === 0),
    movable: useful.filter((node) => prices[node] > 0),
    lambda: (yield* leadingPair(eigen, graph)).value,
    lightestEdge: graph.weights?.reduce((a, b) => Math.min(a, b), Infinity) ?? 1,
    productWork,
    solveWork: PRODUCTS_PER_SOLVE * productWork,
    benefit,
  };
}

export function priceOf({ prices }: Terrain, plan: Plan): number {
  return roundCost(plan.reduce((sum, node) => sum + prices[node], 0));
}
