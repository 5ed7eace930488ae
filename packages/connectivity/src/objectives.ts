import {
  defineObjective,
  InputError,
  type Objective,
  type Plan,
  type SearchSpace,
  type Tracker,
  type Work,
} from '@eigenshield/core';
import { interventionOf } from '@eigenshield/graphs';
import { componentSizes } from './component-sizes.js';
import { LargestComponentTracker, pairsIn, PairsTracker } from './trackers.js';
import { type VertexGraph, vertexGraphOf } from './vertex-graph.js';

/** The measure of network dismantling: no outbreak from one node can reach more than this. */
export const largestComponentSize = defineObjective({
  name: 'largest-component',
  summary: 'The nodes in the largest connected part that the plan leaves. Direction plays no part.',
  sense: 'min',
  create: ({ problem }) =>
    onComponents('largest-component', problem, LargestComponentTracker, (sizes) =>
      sizes.reduce((largest, size) => Math.max(largest, size), 0),
    ),
});

/** The measure of the critical node problem (Arulselvan et al., 2009). */
export const pairwiseConnectivity = defineObjective({
  name: 'pairwise-connectivity',
  summary: 'The pairs of nodes that a path still joins. Direction plays no part.',
  sense: 'min',
  create: ({ problem }) =>
    onComponents('pairwise-connectivity', problem, PairsTracker, (sizes) =>
      sizes.reduce((pairs, size) => pairs + pairsIn(size), 0),
    ),
});

function* onComponents(
  name: string,
  problem: SearchSpace,
  ItsTracker: new (graph: VertexGraph, plan: Plan) => Tracker,
  valueOf: (sizes: Int32Array) => number,
): Work<Objective> {
  const intervention = interventionOf(problem);
  if (intervention.efficacy < 1) {
    throw new InputError(
      `${name} cannot work with --efficacy: a contact that is only weakened still connects.`,
    );
  }
  const graph = vertexGraphOf(intervention);
  function* evaluate(plan: Plan): Work<number> {
    return valueOf(yield* componentSizes(graph, plan));
  }
  return {
    range: [0, yield* evaluate([])],
    evaluate,
    track: (plan) => new ItsTracker(graph, plan),
  };
}
