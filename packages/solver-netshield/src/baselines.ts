import {
  defineSolver,
  type Factory,
  type Requirement,
  type SolverContext,
  type Work,
  z,
} from '@eigenshield/core';
import { interventionOf, needsNetwork, nodesOfItem, undirectedOf } from '@eigenshield/graphs';
import { resolutionOption } from './budgets.js';
import { contactsOf, sumOverEdges } from './contacts.js';
import { takeGreedily } from './greedy.js';
import { sweep } from './sweep.js';
import { NODES_BETWEEN_PAUSES } from './tuning.js';

const options = z.strictObject({ resolution: resolutionOption });

export const degree = defineRanking(
  'degree',
  'Takes the items with the most contacts, or the greatest weight of them.',
  ({ problem }) => contactsOf(interventionOf(problem)).scoreOf,
);

/** Holme, Kim, Yoon and Han (2002), "Attack vulnerability of complex networks": recalculated degree. */
export const adaptiveDegree = defineSolver({
  name: 'adaptive-degree',
  summary:
    'Keeps taking the item with the most contacts among those that are left (Holme et al. 2002).',
  options,
  requires: [needsNetwork],
  search: (context, { resolution }) =>
    sweep(context, resolution, (room) => {
      const { scoreOf, onTake } = contactsOf(interventionOf(context.problem));
      return takeGreedily(context.problem, room, scoreOf, onTake);
    }),
});

// Each item is named at a known rate, so ranking by rate over an exponential waiting time gives
// the order of asking at random, without the long wait for the items that few would name.
export const acquaintance = defineRanking(
  'acquaintance',
  'Asks random nodes to name a random contact, and takes those named, their edge or their group.',
  ({ problem, random }) => {
    const intervention = interventionOf(problem);
    const graph = undirectedOf(intervention.graph);
    const chanceFrom = (asked: number): number =>
      1 / (graph.offsets[asked + 1] - graph.offsets[asked]);
    const rateOf = (node: number): number =>
      intervention.choose === 'edges' ? chanceFrom(node) : sumOverEdges(graph, node, chanceFrom);
    return (item) => {
      const rate = nodesOfItem(intervention, item).reduce((sum, node) => sum + rateOf(node), 0);
      return rate / -Math.log(random.next());
    };
  },
);

export const random = defineRanking(
  'random',
  'Takes items in a random order.',
  (context) => () => 1 - context.random.next(),
  [],
);

/** A solver that scores each item once, and takes the highest that fit. */
export function defineRanking(
  name: string,
  summary: string,
  scorerFor: (context: SolverContext) => (item: number) => number,
  requires: readonly Requirement[] = [needsNetwork],
): Factory<z.input<typeof options>> {
  function* scoreAll(context: SolverContext): Work<Float64Array> {
    const scoreOf = scorerFor(context);
    const scores = new Float64Array(context.problem.size);
    for (let item = 0; item < scores.length; item++) {
      scores[item] = scoreOf(item);
      if ((item + 1) % NODES_BETWEEN_PAUSES === 0) yield;
    }
    return scores;
  }
  return defineSolver({
    name,
    summary,
    options,
    requires,
    *search(context, { resolution }) {
      const scores = yield* scoreAll(context);
      yield* sweep(context, resolution, (room) =>
        takeGreedily(context.problem, room, (item) => scores[item]),
      );
    },
  });
}
