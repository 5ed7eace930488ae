import { defineService, type Plan, type Problem, type Search, type Work } from '@eigenshield/core';
import type { Eigenpair, Eigenvectors } from '@eigenshield/spectral';
import { type Room, shieldGreedily } from './greedy.js';

/** One step of NetShield+: choose up to `size` more items that cost at most `budget` together. */
export interface BatchRequest extends Room {
  readonly problem: Problem;
  /** The items taken so far. */
  readonly removed: Plan;
  /** Whether an item is a candidate, is not yet removed, and by itself fits the budget and constraints. */
  readonly isAllowed: (item: number) => boolean;
  /** The left and right vectors of the network as those items leave it. NetShield+ always gives it. */
  readonly vectors?: () => Work<Eigenvectors>;
  /** The same for whole nodes of an undirected graph. On other items it throws. */
  readonly pair: () => Work<Eigenpair>;
  /** The allowed item with the highest positive gain. It costs less than the vectors. */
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

/** A request that a program makes itself may have only `pair`. */
export function* vectorsIn({ vectors, pair }: BatchRequest): Work<Eigenvectors> {
  if (vectors) return yield* vectors();
  const { value, vector } = yield* pair();
  return { value, left: vector, right: vector };
}

export const greedySelector: BatchSelector = {
  *select(request) {
    if (request.size > 1) {
      return yield* shieldGreedily(request.problem, yield* vectorsIn(request), request);
    }
    const item = yield* request.highest();
    return item === undefined ? [] : [item];
  },
};
