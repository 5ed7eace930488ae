import { defineOperator, type Plan, z } from '@eigenshield/core';
import { isGraph } from '@eigenshield/graphs';
import { holds, toggled } from '../plans.js';
import { Mutation } from './kinds.js';
import { sampleEach, sampleOutside } from './sampling.js';

const exchange = defineOperator(Mutation, {
  name: 'exchange',
  summary: 'Adds, drops or swaps an item; on a graph, it often swaps a node for its neighbour.',
  options: z.strictObject({
    swap: z.number().min(0).max(1).default(0.5).describe('The share of moves that are swaps.'),
    local: z
      .number()
      .min(0)
      .max(1)
      .default(0.5)
      .describe('The share of swaps that try a neighbour first.'),
  }),
  create({ problem, random }, { swap, local }) {
    const graph = isGraph(problem.subject) ? problem.subject : undefined;

    const freeNeighbour = (plan: Plan, node: number): number | undefined => {
      if (!graph || random.next() >= local) return undefined;
      const free = graph.neighbours
        .subarray(graph.offsets[node], graph.offsets[node + 1])
        .filter((other) => problem.isCandidate(other) && !holds(plan, other));
      return free.length > 0 ? random.pick(free) : undefined;
    };
    const add = (plan: Plan, item = sampleOutside(plan, problem.candidates, random)): Plan =>
      item === undefined ? plan : toggled(plan, item);

    return (plan) => {
      if (plan.length === 0) return add(plan);
      const leaving = random.pick(plan);
      if (problem.k !== undefined || random.next() < swap) {
        return toggled(add(plan, freeNeighbour(plan, leaving)), leaving);
      }
      return random.next() < 0.5 ? add(plan) : toggled(plan, leaving);
    };
  },
});

const bitFlip = defineOperator(Mutation, {
  name: 'bit-flip',
  summary: 'Flips each of the n candidates, in or out, with the same small chance.',
  options: z.strictObject({
    flips: z.number().min(0).default(1).describe('The mean number of flips: the chance times n.'),
  }),
  create:
    ({ problem: { candidates }, random }, { flips }) =>
    (plan) =>
      sampleEach(candidates, flips / candidates.length, random).reduce(toggled, plan),
});

export const mutations = [exchange, bitFlip];
