import { costOf } from '@eigenshield/solver-local';
import { Front } from '../../base/front.js';
import { type Batch, type CostRange, lineOf, type SearchContext } from '../context.js';
import { MUTATION } from '../tuning.js';
import { nodePowerHeuristic } from './power-heuristic.js';

/**
 * An evolutionary search with the archive as its population, and a short, cool run of the power
 * heuristic as its mutation. A child takes a hundredth of the time of an annealing run, so a good
 * plan's structure soon spreads to the costs around it.
 */
export function mutationSearch(context: SearchContext, range: CostRange): Batch {
  const { problem, archive, random, counter, kernel, methods } = context;
  return function* () {
    const heuristic = yield* nodePowerHeuristic(context);
    const lanes = [...Array(heuristic.lanes).keys()];
    const line = lineOf(context).within(...range);
    const found = new Front(archive.lossTolerance, archive.points);
    const scored = new Set(found.points);
    for (let run = 0; run < MUTATION.runsPerBatch && !counter.isSpent; run++) {
      const parents = lanes.map(() => {
        const threshold = line.at(random.next()).loss;
        const near = threshold * (1 + MUTATION.spread * (2 * random.next() - 1));
        return { plan: found.cheapestUnder(near).plan, threshold };
      });
      if (counter.isPauseDue()) yield;
      for (const [lane, plan] of heuristic.mutate(parents).entries()) {
        const cost = costOf(context, plan);
        // A child's λ is seldom far under its threshold, so most need no eigen-solve.
        const isHopeless = found.lossToBeat(cost) < MUTATION.leastRatio * parents[lane].threshold;
        if (isHopeless || !problem.allows(plan)) continue;
        counter.spent += methods.solveWork;
        found.offer({ plan, cost, loss: yield* kernel().value(plan) });
      }
    }
    heuristic.close();
    for (const point of found.points) if (!scored.has(point)) yield* archive.score(point.plan);
  };
}
