import type { Search } from '@eigenshield/core';
import type { Point } from '../base/front.js';
import { type CostRange, lineOf, type Scan, type SearchContext } from './context.js';
import type { Ramp } from './power-heuristic.js';
import { POWER } from './tuning.js';

/**
 * Scores the power heuristic's plans at thresholds that are spread along a range of the front. Each
 * lane takes a block of them from the top down, so that a run starts where one like it ended.
 */
export function* scanThresholds(
  context: SearchContext,
  range: CostRange,
  { levels, passes }: Scan,
): Search {
  const { archive } = context;
  const heuristic = yield* context.methods.heuristic(context);
  const line = lineOf(context).within(...range);
  const runs = Math.ceil(levels / heuristic.lanes);
  const thresholdAt = (level: number): number =>
    line.at((level + 1) / (runs * heuristic.lanes)).loss;
  for (let run = 0; run < runs; run++) {
    const ramps = Array.from({ length: heuristic.lanes }, (_, lane): Ramp => {
      const to = thresholdAt(lane * runs + run);
      return { from: run === 0 ? POWER.coldStart * to : thresholdAt(lane * runs + run - 1), to };
    });
    const plans = yield* heuristic.run(ramps, run === 0 ? POWER.coldPasses * passes : passes);
    for (const plan of plans) yield* archive.score(plan);
  }
  heuristic.close?.();
}

/**
 * Brackets the threshold whose plan just meets the target, or just fits the budget. What that plan
 * leaves of a budget is then spent.
 */
export function* bisectThreshold(context: SearchContext, passes: number): Search {
  const { archive, budget, target, random, counter } = context;
  const heuristic = yield* context.methods.heuristic(context);
  const { lanes } = heuristic;
  const isTooLow = ({ cost, loss }: Point): boolean =>
    target === undefined ? cost > budget : loss <= target;
  let threshold = Math.max(target ?? archive.bestWithin(budget).loss, context.leastThreshold);
  let step = 0.01 + 0.03 * random.next();
  let from = POWER.coldStart * threshold;
  let lastVote = 0;
  let fitting: Point | undefined;
  for (let turn = 0; turn < POWER.bisections && !counter.isSpent; turn++) {
    // The lanes lie evenly within half a step of the threshold, and vote on which way it ramps.
    const ramps = Array.from({ length: lanes }, (_, lane): Ramp => {
      const factor = 1 + step * ((lane + 0.5) / lanes - 0.5);
      return { from: from * factor, to: threshold * factor };
    });
    let vote = 0;
    for (const plan of yield* heuristic.run(ramps, passes)) {
      const point = yield* archive.score(plan);
      vote += (isTooLow(point) ? 1 : -1) / lanes;
      if (!isTooLow(point) && point.loss < (fitting?.loss ?? Infinity)) fitting = point;
    }
    if (vote * lastVote < 0 || Math.abs(vote) < 1) step /= 2;
    [from, lastVote] = [threshold, vote];
    threshold *= 1 + vote * step;
  }
  heuristic.close?.();
  if (fitting && target === undefined) yield* archive.scoreFilled(fitting.plan);
}
