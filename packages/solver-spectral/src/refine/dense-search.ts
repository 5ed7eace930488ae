import type { Plan, Work } from '@eigenshield/core';
import { costOf } from '@eigenshield/solver-local';
import { Front, type Point } from '../base/front.js';
import { type Annealer, justUnder, targetThreshold } from './annealer.js';
import { answerIn } from './archive.js';
import type { Batch, CostRange, SearchContext } from './context.js';
import type { Ramp } from './power-heuristic.js';
import { DENSE } from './tuning.js';

export interface Annealing {
  readonly annealerFor: (found: Front) => Annealer;
  /** The work of one run, and the share of runs that start from the power heuristic. */
  readonly runWork: number;
  readonly freshShare: number;
}

/**
 * Anneals on the whole graph, in short runs that go up and down the range of costs. Each starts
 * from the plans that the one before has just improved. Without a range, they stay around the plan
 * that is asked for.
 */
export function denseSearch(
  context: SearchContext,
  { annealerFor, runWork, freshShare }: Annealing,
  range?: CostRange,
): Batch {
  const { archive, random, counter, leastLambda } = context;
  let phase = random.next();
  let lastCost = range?.[0] ?? answerIn(archive, context).cost;

  /** A random point, at most so many places from the best at this cost. */
  function pointNear(front: Front, cost: number, places: number): Point {
    const offset = random.int(2 * places + 1) - places;
    return front.points[front.indexWithin(cost) + offset] ?? front.bestWithin(cost);
  }

  function nextCost(front: Front): number {
    if (!range) return pointNear(front, answerIn(front, context).cost, 1).cost;
    const [from, to] = range;
    phase = (phase + random.next() / DENSE.runsPerCrossing) % 1;
    return from + Math.abs(2 * phase - 1) * (to - from);
  }

  return function* () {
    // The archive's points, and those of this batch with their estimated λ.
    const found = new Front(archive.lossTolerance, archive.points);
    const scored = new Set(found.points);
    const anneal = annealerFor(found);
    for (let run = 0; run < DENSE.runsPerBatch && !counter.isSpent; run++) {
      const cost = nextCost(found);
      // Nothing gets under the least λ, but something may equal it for less.
      const at = Math.max(0, found.indexWithin(cost));
      const { loss } = found.points[at > 0 && found.points[at].loss <= leastLambda ? at - 1 : at];
      const threshold = Math.max(justUnder(loss), targetThreshold(context));
      const draw = random.next();
      if (draw < freshShare) {
        const start = yield* freshPlan(context, threshold);
        yield* anneal(yield* archive.repaired(start), threshold, 2 * runWork);
      } else {
        const places = draw < freshShare + DENSE.farShare ? DENSE.farPlaces : 1;
        yield* anneal(pointNear(found, lastCost, places).plan, threshold, runWork);
      }
      lastCost = cost;
    }
    for (const point of found.points) if (!scored.has(point)) yield* archive.score(point.plan);
  };
}

/** The cheapest of the power heuristic's plans for a threshold. */
function* freshPlan(context: SearchContext, threshold: number): Work<Plan> {
  const heuristic = yield* context.methods.heuristic(context);
  const ramps = Array<Ramp>(heuristic.lanes).fill({ from: 1.3 * threshold, to: threshold });
  const plans = yield* heuristic.run(ramps, DENSE.freshPasses);
  heuristic.close?.();
  return plans.reduce((best, plan) =>
    costOf(context, plan) < costOf(context, best) ? plan : best,
  );
}
