import { createSearchSpace, finish } from '@eigenshield/core';
import { expect, it } from 'vitest';
import { partitionCrossover } from '../src/annealing/partition-crossover.js';
import { costOf, instanceOf } from '../src/instance.js';
import { trackerOf, valueOf } from './cover.js';

// Three parts that share nothing. The first plan is better in the first part, and the second in the others.
const subject = {
  sets: [[0, 1], [0], [2], [2, 3], [4], [4, 5]],
  weights: [5, 5, 5, 3, 5, 2],
  harms: [0, 0, 0, 0, 0, 0],
};

it.each([
  [[1, 1, 1, 1, 1, 1], 3, [0, 3, 5]],
  [[1, 1, 1, 2, 1, 2], 4, [0, 3, 4]],
  [[1, 1, 1, 2, 1, 2], 3, undefined],
])('takes the best parts of two plans at the costs %j within %d', (costs, budget, child) => {
  const space = createSearchSpace({ size: 6, objectives: [], costs, budget });
  const instance = instanceOf({
    ...space,
    objectives: [{ name: 'cover', sense: 'max', tolerance: 0 }],
  });
  const [base, donor] = [
    [0, 2, 4],
    [1, 3, 5],
  ].map((plan) => ({ plan, cost: costOf(instance, plan), loss: -valueOf(subject, plan) }));
  const context = { track: (plan) => trackerOf(subject, plan) };
  expect(finish(partitionCrossover(context, instance, base, donor))?.sort((a, b) => a - b)).toEqual(
    child,
  );
});
