import type { Heuristic, SearchContext } from './context.js';
import { cooled } from './cooling.js';
import { POWER } from './tuning.js';

/**
 * Power iteration with removals, at one sparse product a pass. On the kept nodes x ← A·x / t, with no
 * normalising, so x grows along the leading eigenvector of every part whose λ is over t, and fades
 * elsewhere. A node is removed when xᵢ² ≥ costᵢ, which is greedy removal by gain per cost, and comes
 * back when xᵢ has fallen again. So all parts are steered to λ = t, where an eigenvector shows one.
 * x is kept between runs.
 */
export function powerHeuristic(context: SearchContext): Heuristic {
  const { costs, graph, alwaysRemoved, movable, random, counter } = context;
  const { offsets, neighbours, weights, nodeCount } = graph;
  const x = new Float64Array(nodeCount);
  const removed = new Uint8Array(nodeCount);
  for (const node of alwaysRemoved) removed[node] = 1;
  const removalX = new Float64Array(nodeCount).fill(Infinity);
  for (const node of movable) removalX[node] = Math.sqrt(costs[node]);
  const mostX = POWER.mostX * movable.reduce((most, node) => Math.max(most, removalX[node]), 0);
  const leastX = lowerLimits(
    POWER.leastShare + random.next() * (POWER.mostShare - POWER.leastShare),
  );
  counter.spent += 3 * context.productWork;

  /** A node comes back if x < `returnShare` · √cost. Returns how many nodes were removed. */
  function iterate(threshold: number, returnShare: number): number {
    const { offsets, neighbours, weights, nodeCount } = graph;
    let removals = 0;
    let work = 4 * nodeCount;
    for (let node = 0; node < nodeCount; node++) {
      if (removed[node] && (returnShare === 0 || costs[node] === 0)) continue;
      const end = offsets[node + 1];
      let sum = 0;
      if (weights) {
        for (let at = offsets[node]; at < end; at++) sum += weights[at] * x[neighbours[at]];
      } else {
        for (let at = offsets[node]; at < end; at++) sum += x[neighbours[at]];
      }
      work += end - offsets[node] + 4;
      const value = Math.max(sum / threshold, leastX[node]);
      if (value < removalX[node] * (removed[node] ? returnShare : 1)) {
        removed[node] = 0;
        x[node] = Math.min(value, mostX);
      } else if (!removed[node]) {
        removed[node] = 1;
        x[node] = 0;
        removals++;
      }
    }
    counter.spent += work;
    return removals;
  }

  /**
   * A least x lets a part that comes to exceed t show itself within a few passes. It has the shape
   * of a star's eigenvector, so that leaves alone never remove a hub whose star has λ under t.
   */
  function lowerLimits(share: number): Float64Array {
    const starLambda = removalX.map((_, node) => {
      let squares = 0;
      for (let at = offsets[node]; at < offsets[node + 1]; at++)
        squares += (weights?.[at] ?? 1) ** 2;
      return Math.sqrt(squares);
    });
    return removalX.map((own, node) => {
      let least = own;
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        const other = neighbours[at];
        least = Math.min(least, (removalX[other] * starLambda[node]) / starLambda[other]);
      }
      return least < Infinity ? share * least : 0;
    });
  }

  return cooled(iterate, removed, counter);
}
