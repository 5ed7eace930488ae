import type { Plan, Random, Search, Work } from '@eigenshield/core';
import type { Instance } from '../base/instance.js';
import { WorkCounter } from '../base/work-counter.js';
import { Archive } from './archive.js';
import { ITEMS, NUMERICS, WORK } from './tuning.js';

export type CostRange = readonly [from: number, to: number];

/** Moves the threshold t from one value to another in so many passes, and gives a plan with λ near it. */
export type Heuristic = (from: number, to: number, passes: number) => Work<Plan>;

/** The parts of the search that depend on the kind of item. */
export interface Methods {
  heuristic(context: SearchContext): Heuristic;
  /** Whether a fine scan of thresholds is worth its work before the local search. */
  readonly scansFinely: boolean;
  /** Gives a function that does one batch of local search on a range of costs, or on the one plan. */
  search(context: SearchContext, range?: CostRange): () => Search;
}

/** The instance, and the state that all the methods of one stage share. */
export interface SearchContext extends Instance {
  readonly methods: Methods;
  readonly random: Random;
  readonly counter: WorkCounter;
  readonly archive: Archive;
  /** The work of one sparse product, and the work that an effort of 1 stands for. */
  readonly productWork: number;
  readonly unitWork: number;
  /** No plan leaves a lower λ than this: that of removing every candidate, and rounding noise. */
  readonly leastLambda: number;
  /** No lower threshold is of use: any cycle that is left gives a λ of at least its least weight. */
  readonly leastThreshold: number;
}

export function* createContext(
  given: Instance,
  random: Random,
  effort: number,
  methods: Methods,
): Work<SearchContext> {
  const { graph, alwaysRemoved, movable, lambda } = given;
  const { nodeCount, neighbours, weights } = graph;
  const leastLambda =
    (yield* given.kernel().value([...alwaysRemoved, ...movable])) + NUMERICS.tolerance * lambda;
  // The nearest plan to a target that is out of reach is the cheapest with the least λ.
  const target = given.target === undefined ? undefined : Math.max(given.target, leastLambda);
  const instance = { ...given, target };

  const productWork = neighbours.length + 8 * nodeCount;
  // A few groups may have many nodes, and a search should take less than trying every plan.
  const everyPlan = given.isWholeNodes ? Infinity : ITEMS.everyPlan(movable.length, productWork);
  const unitWork =
    Math.min(WORK.unit(nodeCount, productWork), everyPlan) / (instance.wantsFront ? 1 : 2);
  const counter = new WorkCounter(effort * unitWork);
  const countSolve = (): void => void (counter.spent += WORK.productsPerSolve * productWork);
  const leastWeight = weights?.reduce((a, b) => Math.min(a, b), Infinity) ?? 1;
  return {
    ...instance,
    costs: positiveCosts(instance),
    methods,
    random,
    counter,
    archive: new Archive(instance, countSolve),
    productWork,
    unitWork,
    leastLambda,
    leastThreshold: (leastWeight * (1 - given.intervention.efficacy || 1)) / 2,
  };
}

/** The searches divide by a movable item's cost, so 0 becomes too little to show in a rounded sum. */
function positiveCosts({ costs, movable, isConstrained }: Instance): Float64Array {
  if (!isConstrained) return costs;
  const least = costs.reduce((min, cost) => (cost > 0 ? Math.min(min, cost) : min), 1);
  const positive = costs.slice();
  for (const item of movable) positive[item] ||= NUMERICS.negligibleCost * least;
  return positive;
}
