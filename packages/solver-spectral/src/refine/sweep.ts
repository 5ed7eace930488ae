import type { Search } from '@eigenshield/core';
import type { Ledger } from './ledger.js';
import { PressureField } from './pressure.js';
import type { Step } from './staircase.js';
import { priceOf, type Terrain } from './terrain.js';
import { topUp } from './top-up.js';

const CLOSING_STEPS = 6;

interface SweepPlan {
  readonly start: Step;
  /** The sweep ends with the first plan that costs more. */
  readonly upTo: number;
  /** About how many plans a sweep of the whole front would score. */
  readonly levels: number;
  /** Passes of the pressure field for each plan. */
  readonly passes: number;
}

/** Lowers a threshold step by step, and scores the plan that the pressure field finds at each. */
export function* sweep(
  terrain: Terrain,
  ledger: Ledger,
  { start, upTo, levels, passes }: SweepPlan,
): Search {
  const field = new PressureField(terrain);
  const floor = ledger.staircase.at(Infinity).lambda;
  const total = priceOf(terrain, terrain.movable);
  // A front loses least between its steps when each spans the same area.
  const area = (0.4 * total * terrain.lambda) / levels ** 2;
  let stride = (start.lambda / levels) * (0.5 + terrain.random.next());
  let threshold = start.lambda;
  let last = start;
  while (last.cost <= upTo && last.lambda > floor + ledger.staircase.tolerance) {
    if (terrain.meter.isSpent) return;
    const next = Math.max(threshold - stride, 0.75 * threshold);
    if (next < 0.7 * floor || next < terrain.lightestEdge / 2) return;
    // A new field has yet to find its level, so it comes down from further up.
    const from = last === start ? 1.2 * threshold : threshold;
    const step = yield* ledger.score(yield* field.settle(from, next, passes));
    const spanned = Math.max(0, step.cost - last.cost) * (threshold - next);
    stride *= Math.max(0.7, Math.min(1.3, (area / spanned) ** 0.25));
    stride = Math.min(stride, (4 * terrain.lambda) / levels);
    [threshold, last] = [next, step];
  }
}

/** Homes in on the threshold whose plan just fits the limit, and spends what that plan leaves. */
export function* closeIn(terrain: Terrain, ledger: Ledger, passes: number): Search {
  const { limit, random } = terrain;
  const best = ledger.staircase.at(limit);
  const field = new PressureField(terrain);
  let threshold = Math.max(best.lambda, terrain.lightestEdge / 2);
  let stride = 0.01 + 0.03 * random.next();
  let from = 1.2 * threshold;
  let wasOver: boolean | undefined;
  let fitting: Step | undefined;
  for (let turn = 0; turn < CLOSING_STEPS && !terrain.meter.isSpent; turn++) {
    const step = yield* ledger.score(yield* field.settle(from, threshold, passes));
    const isOver = step.cost > limit;
    if (!isOver && step.lambda < (fitting?.lambda ?? Infinity)) fitting = step;
    if (wasOver === !isOver) stride /= 2;
    [from, wasOver] = [threshold, isOver];
    threshold *= isOver ? 1 + stride : 1 - stride;
  }
  if (fitting) yield* ledger.score(yield* topUp(terrain, fitting.plan));
}
