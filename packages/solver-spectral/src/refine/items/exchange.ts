import type { Search } from '@eigenshield/core';
import { exchangeItems } from '@eigenshield/solver-local';
import type { SearchContext } from '../context.js';
import { ITEMS } from '../tuning.js';

/** Exchanges by first-order gains. An eigenvector also estimates λ, so only a plan that may be better is scored. */
export function exchangeByEigenvectors(context: SearchContext, cost: number): Search {
  const { problem, costs, movable, random, archive, counter, graph, productWork } = context;
  return exchangeItems(
    {
      problem,
      costs,
      movable,
      random,
      bestWithin: (within) => archive.bestWithin(within),
      *estimate(plan, spent) {
        const { value, gains } = yield* context.kernel().estimate(plan);
        counter.spent += ITEMS.productsPerSolve(graph.directed) * productWork + 10 * costs.length;
        return { gains, isPromising: value < archive.lossToBeat(spent) };
      },
      score: (plan) => archive.score(plan),
      isSpent: () => counter.isSpent,
    },
    cost,
  );
}
