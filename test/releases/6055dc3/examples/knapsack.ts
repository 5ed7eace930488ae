import { createOptimiser, defineObjective, defineSolver } from 'eigenshield/core';

const weights = [12, 2, 1, 1, 4];
const prices = [4, 2, 2, 1, 10];

const price = defineObjective({
  name: 'price',
  summary: 'What the packed items sell for.',
  sense: 'max',
  create: () => ({ evaluate: (plan) => plan.reduce((sum, item) => sum + prices[item], 0) }),
});

const tryAll = defineSolver({
  name: 'try-all',
  summary: 'Scores every subset that fits.',
  *search({ problem }) {
    for (let bits = 0; bits < 2 ** problem.size; bits++) {
      const plan = problem.candidates.filter((item) => (bits >> item) & 1);
      if (problem.isFeasible(plan)) yield [plan];
    }
  },
});

const knapsack = { size: 5, costs: weights, budget: 15, objectives: ['cost', 'price'] };
const { front } = await createOptimiser({ plugins: [price, tryAll] }).solve(knapsack, tryAll())
  .result;
console.log(`Pack ${front[0].items.join(', ')} for ${front[0].values.price}`);
