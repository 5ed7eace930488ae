import type { Search } from '@eigenshield/core';
import type { Point } from '../base/front.js';
import { costOf } from '../base/instance.js';
import type { SearchContext } from './context.js';
import { POWER } from './tuning.js';

/**
 * The ε-constraint method: lowers the threshold from `start`, and scores the power heuristic's plan
 * at each, until one costs more than `upTo` or meets the target. The whole front would take about
 * `levels` thresholds.
 */
export function* scanThresholds(
  context: SearchContext,
  start: Point,
  upTo: number,
  { levels, passes }: { levels: number; passes: number },
): Search {
  const { archive, lambda, random, counter, target = 0 } = context;
  const heuristic = context.methods.heuristic(context);
  const lowest = archive.bestWithin(Infinity).loss;
  const enough = Math.max(target, lowest + archive.lossTolerance);
  // A front loses least hypervolume between its points when Δcost · Δλ is the same for all.
  const area = (0.4 * costOf(context, context.movable) * lambda) / levels ** 2;
  let step = (start.loss / levels) * (0.5 + random.next());
  let threshold = start.loss;
  let last = start;
  while (last.cost <= upTo && last.loss > enough && !counter.isSpent) {
    const next = Math.max(threshold - step, 0.75 * threshold, threshold > target ? target : 0);
    if (next < 0.7 * lowest || next < context.leastThreshold) return;
    // The first run starts from x = 0, so it comes down from further up.
    const from = last === start ? 1.2 * threshold : threshold;
    const point = yield* archive.score(yield* heuristic(from, next, passes));
    const spanned = Math.max(0, point.cost - last.cost) * (threshold - next);
    step *= Math.max(0.7, Math.min(1.3, (area / spanned) ** 0.25));
    step = Math.min(step, (4 * lambda) / levels);
    [threshold, last] = [next, point];
  }
}

/**
 * Brackets the threshold whose plan just meets the target, or just fits the budget. What that plan
 * leaves of a budget is then spent.
 */
export function* bisectThreshold(context: SearchContext, passes: number): Search {
  const { archive, budget, target, random, counter } = context;
  const heuristic = context.methods.heuristic(context);
  let threshold = Math.max(target ?? archive.bestWithin(budget).loss, context.leastThreshold);
  let step = 0.01 + 0.03 * random.next();
  let from = 1.2 * threshold;
  let wasTooLow: boolean | undefined;
  let fitting: Point | undefined;
  for (let turn = 0; turn < POWER.bisections && !counter.isSpent; turn++) {
    const point = yield* archive.score(yield* heuristic(from, threshold, passes));
    const isTooLow = target === undefined ? point.cost > budget : point.loss <= target;
    if (!isTooLow && point.loss < (fitting?.loss ?? Infinity)) fitting = point;
    if (wasTooLow === !isTooLow) step /= 2;
    [from, wasTooLow] = [threshold, isTooLow];
    threshold *= isTooLow ? 1 + step : 1 - step;
  }
  if (fitting && target === undefined) yield* archive.scoreFilled(fitting.plan);
}
