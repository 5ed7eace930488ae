import { defineSolver, needsOneBenefit, type Search, type SolverContext } from '@eigenshield/core';
import { scoreGreedyPlans } from './gains/greedy-plan.js';
import { gainSourceFor } from './gains/sources.js';
import { instanceOf } from './instance.js';
import { GREEDY } from './tuning.js';

export const greedy = defineSolver({
  name: 'greedy',
  summary: 'Keeps taking the item that gains most for its cost, on any one objective.',
  requires: [needsOneBenefit],
  search: searchGreedily,
});

export function* searchGreedily(context: SolverContext): Search {
  const { problem, report } = context;
  const instance = instanceOf(problem);
  const { movable, budget } = instance;
  const source = gainSourceFor(context, instance);
  const growth = GREEDY.growth(movable.length);
  yield* scoreGreedyPlans(instance, [], {
    among: movable,
    gainsOf: (plan) => source.gainsOf(plan),
    stride({ spent }) {
      report({ fraction: spent / (budget < Infinity ? budget : problem.totalCost) || 0 });
      return growth * spent;
    },
  });
}
