import { defineOperator } from '@eigenshield/core';
import { countBelow, merge } from '../plans.js';
import { Crossover } from './kinds.js';
import { sampleExactly } from './sampling.js';

const uniform = defineOperator(Crossover, {
  name: 'uniform',
  summary: 'Keeps what the parents share, and each of their other items half of the time.',
  create:
    ({ random }) =>
    (first, second) =>
      merge(first, second, (isShared) => isShared || random.next() < 0.5),
});

const onePoint = defineOperator(Crossover, {
  name: 'one-point',
  summary: 'One parent up to a random item, and the other from there on.',
  create:
    ({ problem: { candidates }, random }) =>
    (first, second) => {
      if (candidates.length < 2) return first;
      const cut = candidates[1 + random.int(candidates.length - 1)];
      return first.slice(0, countBelow(first, cut)).concat(second.slice(countBelow(second, cut)));
    },
});

const union = defineOperator(Crossover, {
  name: 'union',
  summary: 'As many items as the first parent holds, drawn from those of both.',
  create:
    ({ random }) =>
    (first, second) =>
      sampleExactly(
        merge(first, second, () => true),
        first.length,
        random,
      ),
});

export const crossovers = [uniform, onePoint, union];
