import type { Random, Work } from '@eigenshield/core';
import type { Instance } from '../base/instance.js';
import { WorkCounter } from '../base/work-counter.js';
import { Archive } from './archive.js';
import { NUMERICS, WORK } from './tuning.js';

export type CostRange = readonly [from: number, to: number];

/** The instance, and the state that all the methods of one stage share. */
export interface SearchContext extends Instance {
  readonly random: Random;
  readonly counter: WorkCounter;
  readonly archive: Archive;
  /** The work of one sparse product, and the work that an effort of 1 stands for. */
  readonly productWork: number;
  readonly unitWork: number;
  /** No plan leaves a lower λ than this: that of removing every candidate, and rounding noise. */
  readonly leastLambda: number;
  /** No lower threshold is of use: any edge that is left gives a λ of at least its weight. */
  readonly leastThreshold: number;
}

export function* createContext(
  given: Instance,
  random: Random,
  effort: number,
): Work<SearchContext> {
  const { graph, alwaysRemoved, movable, lambda } = given;
  const { nodeCount, neighbours, weights } = graph;
  const leastLambda =
    (yield* given.kernel().value([...alwaysRemoved, ...movable])) + NUMERICS.tolerance * lambda;
  // The nearest plan to a target that is out of reach is the cheapest with the least λ.
  const target = given.target === undefined ? undefined : Math.max(given.target, leastLambda);
  const instance = { ...given, target };

  const productWork = neighbours.length + 8 * nodeCount;
  const unitWork = WORK.unit(nodeCount, productWork) / (instance.wantsFront ? 1 : 2);
  const counter = new WorkCounter(effort * unitWork);
  const countSolve = (): void => void (counter.spent += WORK.productsPerSolve * productWork);
  return {
    ...instance,
    costs: positiveCosts(instance),
    random,
    counter,
    archive: new Archive(instance, countSolve),
    productWork,
    unitWork,
    leastLambda,
    leastThreshold: (weights?.reduce((a, b) => Math.min(a, b), Infinity) ?? 1) / 2,
  };
}

/** The searches divide by a movable node's cost, so 0 becomes too little to show in a rounded sum. */
function positiveCosts({ costs, movable, isConstrained }: Instance): Float64Array {
  if (!isConstrained) return costs;
  const least = costs.reduce((min, cost) => (cost > 0 ? Math.min(min, cost) : min), 1);
  const positive = costs.slice();
  for (const node of movable) positive[node] ||= NUMERICS.negligibleCost * least;
  return positive;
}
