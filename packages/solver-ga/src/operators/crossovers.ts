import { defineOperator, type Plan } from '@eigenshield/core';
import { countBelow } from '../plans.js';
import { Crossover } from './kinds.js';
import { sampleExactly } from './sampling.js';

const uniform = defineOperator(Crossover, {
  name: 'uniform',
  summary: 'Keeps what the parents share, and each of their other items half of the time.',
  create:
    ({ random }) =>
    (first, second) =>
      merge(first, second, () => random.next() < 0.5),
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

/** The items in both ascending plans, and those in just one that `keeps` accepts. */
function merge(
  first: Plan,
  second: Plan,
  keeps: (item: number, isFirst: boolean) => boolean,
): Plan {
  const child: number[] = [];
  let [i, j] = [0, 0];
  while (i < first.length || j < second.length) {
    if (j === second.length || (i < first.length && first[i] < second[j])) {
      if (keeps(first[i], true)) child.push(first[i]);
      i++;
    } else if (i === first.length || second[j] < first[i]) {
      if (keeps(second[j], false)) child.push(second[j]);
      j++;
    } else {
      child.push(first[i++]);
      j++;
    }
  }
  return child;
}
