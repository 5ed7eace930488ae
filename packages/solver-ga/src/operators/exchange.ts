import { defineOperator, type Plan, type Problem, type Random, z } from '@eigenshield/core';
import { interventionOf, needsNetwork } from '@eigenshield/graphs';
import { toggled } from '../plans.js';
import { ANOTHER_MOVE } from '../tuning.js';
import { Mutation } from './kinds.js';
import { sampleOutside } from './sampling.js';
import { surroundingsOf } from './surroundings.js';

/** Chooses the items of a move. */
interface Guide {
  leaving(plan: Plan): number;
  /** In a swap, `leaving` is the item that it is to stand in for. */
  entering(plan: Plan, leaving?: number): number | undefined;
}

export const exchange = defineOperator(Mutation, {
  name: 'exchange',
  summary: 'Adds, drops or swaps items. On a graph it favours items that cut many open edges.',
  options: z.strictObject({
    guidance: z
      .int()
      .min(0)
      .max(1000)
      .default(20)
      .describe('On a graph, the most items to compare for one move; 0 ignores the graph.'),
  }),
  create({ problem, random }, { guidance }) {
    const hasNetwork = needsNetwork.unmetBy(problem) === undefined;
    const guide =
      hasNetwork && guidance > 0
        ? graphGuide(problem, random, guidance)
        : blindGuide(problem, random);

    const add = (plan: Plan, leaving?: number): Plan => {
      const item = guide.entering(plan, leaving);
      return item === undefined ? plan : toggled(plan, item);
    };
    const move = (plan: Plan): Plan => {
      const draw = problem.k === undefined ? random.next() : 1;
      if (plan.length === 0 || draw < 0.25) return add(plan);
      const leaving = guide.leaving(plan);
      return toggled(draw < 0.5 ? plan : add(plan, leaving), leaving);
    };
    return (plan) => {
      do plan = move(plan);
      while (random.next() < ANOTHER_MOVE);
      return plan;
    };
  },
});

function blindGuide({ candidates }: Problem, random: Random): Guide {
  return {
    leaving: (plan) => random.pick(plan),
    entering: (plan) => sampleOutside(plan, candidates, random),
  };
}

/** Holds small tournaments, of random size so that every move stays possible. */
function graphGuide(problem: Problem, random: Random, guidance: number): Guide {
  const isHeld = new Uint8Array(problem.size);
  const { openAround, itemsBeside } = surroundingsOf(interventionOf(problem), isHeld);
  let marked: Plan = [];
  const mark = (plan: Plan): void => {
    if (plan === marked) return;
    for (const item of marked) isHeld[item] = 0;
    for (const item of plan) isHeld[item] = 1;
    marked = plan;
  };

  /** The square of the item's degree in what is left, for its cost. */
  const worth = (item: number): number =>
    openAround(item) ** 2 / (problem.k === undefined ? problem.costs[item] : 1) || 0;

  const winner = (draw: () => number, sign: number): number => {
    let best = draw();
    let bestScore = sign * worth(best);
    for (let rivals = random.int(guidance); rivals > 0; rivals--) {
      const rival = draw();
      const score = sign * worth(rival);
      if (score > bestScore) [best, bestScore] = [rival, score];
    }
    return best;
  };

  return {
    leaving(plan) {
      mark(plan);
      return winner(() => random.pick(plan), -1);
    },
    entering(plan, leaving) {
      if (plan.length === problem.candidates.length) return undefined;
      mark(plan);
      if (leaving !== undefined && random.next() < 0.5) {
        const free = itemsBeside(leaving).filter(
          (item) => !isHeld[item] && problem.isCandidate(item),
        );
        if (free.length > 0) return random.pick(free);
      }
      return winner(() => sampleOutside(plan, problem.candidates, random) as number, 1);
    },
  };
}
