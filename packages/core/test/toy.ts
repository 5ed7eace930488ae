import { createOptimiser, defineObjective, defineSolver, z } from '../src/index.js';

/** A knapsack: item i costs i + 1 and is worth √(i + 1) plus a little. */
export const knapsack = (size = 12, rest = {}) => ({
  size,
  costs: Array.from({ length: size }, (_, item) => item + 1),
  objectives: ['cost', 'worth'],
  ...rest,
});

export const worthOf = (plan) => plan.reduce((sum, i) => sum + Math.sqrt(i + 1) + (i % 3), 0);

export const worth = defineObjective({
  name: 'worth',
  summary: 'What the items are worth.',
  sense: 'max',
  create: () => ({ evaluate: worthOf }),
});

export const sample = defineSolver({
  name: 'sample',
  summary: 'Samples plans at random.',
  options: z.strictObject({ density: z.number().min(0).max(1).default(0.3) }),
  *search({ problem, random }, { density }) {
    while (true) yield [problem.candidates.filter(() => random.next() < density)];
  },
});

export const given = defineSolver({
  name: 'given',
  summary: 'Yields the plans that it is given.',
  options: z.object({ plans: z.array(z.any()) }),
  *search(_context, { plans }) {
    yield plans;
  },
});

export const toy = (...plugins) => createOptimiser({ plugins: [worth, sample, given, plugins] });

/** Runs a search function as the solver `probe`. */
export const probe = (search, problem = knapsack(), options = {}) =>
  toy(defineSolver({ name: 'probe', summary: '', search })).solve(problem, 'probe', options);

export const itemsOf = ({ front }) => front.map(({ items }) => items);
