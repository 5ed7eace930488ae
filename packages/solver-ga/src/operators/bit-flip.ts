import { defineOperator, z } from '@eigenshield/core';
import { merge } from '../plans.js';
import { Mutation } from './kinds.js';
import { sampleEach } from './sampling.js';

export const bitFlip = defineOperator(Mutation, {
  name: 'bit-flip',
  summary: 'Flips each of the n candidates, in or out, with the same small chance.',
  options: z.strictObject({
    flips: z.number().min(0).default(1).describe('The mean number of flips: the chance times n.'),
  }),
  create:
    ({ problem: { candidates }, random }, { flips }) =>
    (plan) => {
      const flipped = sampleEach(candidates, flips / candidates.length, random);
      return flipped.length === 0 ? plan : merge(plan, flipped, (isShared) => !isShared);
    },
});
