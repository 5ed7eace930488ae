import { defineOperator, z } from '@eigenshield/core';
import type { Member } from '../population/member.js';
import { Selection } from './kinds.js';

const nearby = defineOperator(Selection, {
  name: 'nearby',
  summary: 'A random member, and a mate from close by on the front.',
  options: z.strictObject({
    reach: z.int().min(1).default(10).describe('How many members away the mate may be.'),
  }),
  create:
    ({ random }, { reach }) =>
    (members) => {
      const first = random.int(members.length);
      const [low, high] = [Math.max(0, first - reach), Math.min(members.length - 1, first + reach)];
      const second = low + random.int(high - low);
      return [members[first], members[second < first ? second : second + 1] ?? members[first]];
    },
});

const atRandom = defineOperator(Selection, {
  name: 'random',
  summary: 'Two members at random.',
  create:
    ({ random }) =>
    (members) => [random.pick(members), random.pick(members)],
});

const tournament = defineOperator(Selection, {
  name: 'tournament',
  summary: 'Each parent is the best ranked of a few random members.',
  options: z.strictObject({
    size: z.int().min(1).max(1000).default(2).describe('How many members compete.'),
  }),
  create({ random }, { size }) {
    const winner = (members: readonly Member[]): Member => {
      let best = random.pick(members);
      for (let entrant = 1; entrant < size; entrant++) {
        const rival = random.pick(members);
        if (rival.rank < best.rank) best = rival;
      }
      return best;
    };
    return (members) => [winner(members), winner(members)];
  },
});

export const selections = [nearby, atRandom, tournament];
