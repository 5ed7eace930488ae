import { defineOperator, z } from '@eigenshield/core';
import { interventionOf } from '@eigenshield/graphs';
import { initialSensitivity, SpectralRadius } from '@eigenshield/spectral';
import { holds, toggled } from '../plans.js';
import { Mutation } from './kinds.js';
import { sampleOutside } from './sampling.js';

export const eigenSwap = defineOperator(Mutation, {
  name: 'eigen-swap',
  summary: 'Swaps an item for another, favouring the k with the largest first-order gains.',
  options: z.strictObject({
    bias: z
      .number()
      .min(1)
      .default(6)
      .describe('How many times likelier than another item each of the top k is to come in.'),
  }),
  needs: { radius: SpectralRadius },
  *create({ problem, random, services }, { bias }) {
    const { candidates } = problem;
    const { gains } = yield* initialSensitivity(services.radius, interventionOf(problem));
    const byGain = candidates.toSorted((a, b) => gains[b] - gains[a]);
    return (plan) => {
      if (plan.length === 0) return plan;
      const favoured = byGain.slice(0, plan.length).filter((item) => !holds(plan, item));
      // Every outside item has weight 1, and the favoured have the rest of theirs on top.
      const extra = (bias - 1) * favoured.length;
      const isFavoured = random.next() * (extra + candidates.length - plan.length) < extra;
      const entering = isFavoured ? random.pick(favoured) : sampleOutside(plan, candidates, random);
      return entering === undefined ? plan : toggled(toggled(plan, random.pick(plan)), entering);
    };
  },
});
