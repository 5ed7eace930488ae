import { defineService, type Plan, type Problem, type Search, type Work } from '@eigenshield/core';
import type { Eigenpair } from '@eigenshield/spectral';
import { type Room, shieldGreedily } from './greedy.js';

/** One step of NetShield+: choose up to `size` more nodes that cost at most `budget` together. */
export interface BatchRequest extends Room {
  readonly problem: Problem;
  /** The nodes taken so far. */
  readonly removed: Plan;
  /** Whether a node is a candidate, is not yet removed, and by itself fits the budget and constraints. */
  readonly isAllowed: (node: number) => boolean;
  /** The leading eigenpair without the removed nodes. */
  readonly pair: () => Work<Eigenpair>;
  /** The allowed node with the highest positive entry. It costs less than `pair`. */
  readonly highest: () => Work<number | undefined>;
}

export interface BatchSelector {
  /**
   * An empty batch ends the plan. A batch also stands for every smaller budget that it fits, so
   * the selector is not asked again for those.
   */
  select(request: BatchRequest): Search<Plan>;
}

export const BatchSelector = defineService<BatchSelector>('batch-selector');

export const greedySelector: BatchSelector = {
  *select(request) {
    if (request.size > 1) {
      return yield* shieldGreedily(request.problem, yield* request.pair(), request);
    }
    const node = yield* request.highest();
    return node === undefined ? [] : [node];
  },
};
