import { defineObjective, graphOf, type Plan, type SearchSpace } from 'eigenshield';

export function coverOf(problem: SearchSpace) {
  const { offsets, neighbours, ids } = graphOf(problem);
  // In place of your own data: how much each node needs to be covered.
  const needs = ids.map((_, node) => 1 + ((7 * node) % 10));
  const around = ids.map((_, node) => [
    node,
    ...neighbours.slice(offsets[node], offsets[node + 1]),
  ]);

  /** How many of the plan's nodes cover each node. */
  function countsUnder(plan: Plan): Int32Array {
    const counts = new Int32Array(ids.length);
    for (const item of plan) for (const node of around[item]) counts[node]++;
    return counts;
  }
  function evaluate(plan: Plan): number {
    return countsUnder(plan).reduce((sum, count, node) => sum + (count > 0 ? needs[node] : 0), 0);
  }
  return { needs, around, countsUnder, evaluate };
}

export const cover = defineObjective({
  name: 'cover',
  summary: 'The need of the nodes that are in the plan, or next to one that is.',
  sense: 'max',
  create: ({ problem }) => ({ evaluate: coverOf(problem).evaluate }),
});
