import { defineOperator, z } from '@eigenshield/core';
import { Initialisation } from './kinds.js';
import { sampleEach, sampleExactly } from './sampling.js';

const spread = defineOperator(Initialisation, {
  name: 'spread',
  summary: 'Random plans of all sizes, from empty to the largest that the question allows.',
  create({ problem: { candidates, k, budget = Infinity, totalCost }, random }) {
    const largest = candidates.length * (totalCost > budget ? budget / totalCost : 1);
    return (place) => sampleExactly(candidates, k ?? Math.ceil(place * largest), random);
  },
});

const uniform = defineOperator(Initialisation, {
  name: 'uniform',
  summary: 'Random bit strings: every item is taken with the same chance.',
  options: z.strictObject({
    density: z.number().min(0).max(1).default(0.5).describe('The chance of taking an item.'),
  }),
  create:
    ({ problem, random }, { density }) =>
    () =>
      sampleEach(problem.candidates, density, random),
});

export const initialisations = [spread, uniform];
