import { defineOperator, z } from '@eigenshield/core';
import { graphOf } from '@eigenshield/graphs';
import { EigenSolver, leadingPair } from '@eigenshield/spectral';
import { holds, toggled } from '../plans.js';
import { Mutation } from './kinds.js';
import { sampleOutside } from './sampling.js';

export const eigenSwap = defineOperator(Mutation, {
  name: 'eigen-swap',
  summary: 'Swaps a node for another, favouring the k with the largest eigenvector entries.',
  options: z.strictObject({
    bias: z
      .number()
      .min(1)
      .default(6)
      .describe('How many times likelier than another node each of the top k is to come in.'),
  }),
  needs: { eigen: EigenSolver },
  *create({ problem, random, services }, { bias }) {
    const { candidates } = problem;
    const { vector } = yield* leadingPair(services.eigen, graphOf(problem));
    const byEntry = candidates.toSorted((a, b) => vector[b] - vector[a]);
    return (plan) => {
      if (plan.length === 0) return plan;
      const favoured = byEntry.slice(0, plan.length).filter((node) => !holds(plan, node));
      // Every outside node has weight 1, and the favoured have the rest of theirs on top.
      const extra = (bias - 1) * favoured.length;
      const isFavoured = random.next() * (extra + candidates.length - plan.length) < extra;
      const entering = isFavoured ? random.pick(favoured) : sampleOutside(plan, candidates, random);
      return entering === undefined ? plan : toggled(toggled(plan, random.pick(plan)), entering);
    };
  },
});
