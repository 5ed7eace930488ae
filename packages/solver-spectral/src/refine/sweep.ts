import type { Search } from '@eigenshield/core';
import type { Ledger } from './ledger.js';
import { PressureField } from './pressure.js';
import type { Step } from './staircase.js';
import { priceOf, type Terrain } from './terrain.js';

export interface SweepPlan {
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
  const field = new PressureField(terrain, start.plan);
  const floor = ledger.staircase.at(Infinity).lambda;
  const total = priceOf(terrain, terrain.movable);
  // A front loses least between its steps when each spans the same area.
  const area = (0.4 * total * terrain.lambda) / levels ** 2;
  let stride = (start.lambda / levels) * (0.5 + terrain.random.next());
  let threshold = start.lambda;
  let last = start;
  while (last.cost <= upTo && last.lambda > floor + ledger.staircase.tolerance) {
    const next = Math.max(threshold - stride, 0.7 * threshold);
    if (next < 0.7 * floor || next < 1e-6 * terrain.lambda) return;
    const step = yield* ledger.score(yield* field.settle(threshold, next, passes));
    const spanned = Math.max(0, step.cost - last.cost) * (threshold - next);
    stride *= Math.max(0.7, Math.min(1.3, (area / spanned) ** 0.25));
    stride = Math.min(stride, (4 * terrain.lambda) / levels);
    [threshold, last] = [next, step];
  }
}
