import type { Search } from '@eigenshield/core';
import { alternate } from './alternation.js';
import type { Batch, SearchContext, Task } from './context.js';
import { bisectThreshold, scanThresholds } from './threshold-search.js';
import { SPARSE } from './tuning.js';

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * For graphs too large for one dense matrix. The power heuristic moves thousands of items roughly,
 * and local search a few with care.
 */
export function sparseSearch(
  context: SearchContext,
  searchLocally: (context: SearchContext, cost: number) => Search,
  { range, passes, startsLocally }: Task,
): Batch {
  const { archive, random, budget, target } = context;
  const [from, to] = range ?? [budget, budget];
  let phase = random.next();

  /** Costs that cover the range evenly however few are drawn. */
  function nextCost(): number {
    if (target !== undefined) return archive.cheapestUnder(target).cost;
    phase = (phase + GOLDEN_RATIO) % 1;
    return from + phase * (to - from);
  }

  function searchThresholds(): Search {
    if (!range) return bisectThreshold(context, passes);
    const radius = (SPARSE.scanShare * (to - from)) / 2;
    const cost = nextCost();
    return scanThresholds(context, [cost - radius, cost + radius], {
      levels: SPARSE.levels,
      passes,
    });
  }

  const batches = [searchThresholds, () => searchLocally(context, nextCost())];
  return alternate(context, range, startsLocally ? batches.toReversed() : batches);
}
