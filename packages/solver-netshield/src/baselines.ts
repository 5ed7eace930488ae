import { defineSolver, type Factory, type SolverContext, type Work, z } from '@eigenshield/core';
import { type Graph, graphOf } from '@eigenshield/graphs';
import { resolutionOption } from './budgets.js';
import { takeGreedily } from './greedy.js';
import { sweep } from './sweep.js';
import { NODES_BETWEEN_PAUSES } from './tuning.js';

const options = z.strictObject({ resolution: resolutionOption });

export const degree = defineRanking(
  'degree',
  'Takes the nodes with the most contacts, or the greatest weight of them.',
  ({ problem }, node) => strengthOf(graphOf(problem), node),
);

export const adaptiveDegree = defineSolver({
  name: 'adaptive-degree',
  summary: 'Keeps taking the node with the most contacts among those that are left.',
  options,
  search(context, { resolution }) {
    const graph = graphOf(context.problem);
    const strengthLeft = (node: number, isTaken: Uint8Array): number =>
      sumOverEdges(graph, node, (neighbour, weight) => (isTaken[neighbour] ? 0 : weight));
    return sweep(context, resolution, (room) => takeGreedily(context.problem, room, strengthLeft));
  },
});

// Each node is named at a known rate, so ranking by rate over an exponential waiting time gives
// the order of asking at random, without the long wait for the nodes that few would name.
export const acquaintance = defineRanking(
  'acquaintance',
  'Asks random nodes to name a random contact, and takes those named.',
  ({ problem, random }, node) => {
    const graph = graphOf(problem);
    const { offsets } = graph;
    const rate = sumOverEdges(graph, node, (asked) => 1 / (offsets[asked + 1] - offsets[asked]));
    return rate / -Math.log(random.next());
  },
);

export const random = defineRanking(
  'random',
  'Takes nodes in a random order.',
  (context) => 1 - context.random.next(),
);

/** A solver that scores each node once, and takes the highest that fit. */
function defineRanking(
  name: string,
  summary: string,
  scoreOf: (context: SolverContext, node: number) => number,
): Factory<z.input<typeof options>> {
  function* scoreAll(context: SolverContext): Work<Float64Array> {
    const scores = new Float64Array(context.problem.size);
    for (let node = 0; node < scores.length; node++) {
      scores[node] = scoreOf(context, node);
      if ((node + 1) % NODES_BETWEEN_PAUSES === 0) yield;
    }
    return scores;
  }
  return defineSolver({
    name,
    summary,
    options,
    *search(context, { resolution }) {
      const scores = yield* scoreAll(context);
      yield* sweep(context, resolution, (room) =>
        takeGreedily(context.problem, room, (node) => scores[node]),
      );
    },
  });
}

/** A node's degree, or the total weight of its edges. */
export function strengthOf(graph: Graph, node: number): number {
  if (!graph.weights) return graph.offsets[node + 1] - graph.offsets[node];
  return sumOverEdges(graph, node, (_, weight) => weight);
}

function sumOverEdges(
  { offsets, neighbours, weights }: Graph,
  node: number,
  term: (neighbour: number, weight: number) => number,
): number {
  let sum = 0;
  for (let at = offsets[node]; at < offsets[node + 1]; at++) {
    sum += term(neighbours[at], weights?.[at] ?? 1);
  }
  return sum;
}
