import type { Instance } from '../../base/instance.js';
import { OPEN, REMOVED } from '../status.js';

/**
 * Node u dominates v if costᵤ ≤ costᵥ, and wᵤⱼ ≥ wᵥⱼ for every other node j that is not removed.
 * A plan that keeps u and removes v then gets no dearer, and its λ no higher, by swapping the two.
 * A constraint might forbid the swapped plan, so with one no node dominates another.
 * Returns a function from u to the open nodes v.
 */
export function dominance(instance: Instance, status: Uint8Array): (u: number) => number[] {
  const { graph, costs, isConstrained } = instance;
  if (isConstrained) return () => [];
  const { nodeCount, offsets, neighbours, weights } = graph;
  const weightToU = new Float64Array(nodeCount);

  function isCovered(v: number): boolean {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (status[neighbours[arc]] === REMOVED) continue;
      if (weightToU[neighbours[arc]] < (weights ? weights[arc] : 1)) return false;
    }
    return true;
  }

  return (u) => {
    weightToU.fill(0);
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      weightToU[neighbours[arc]] = weights ? weights[arc] : 1;
    }
    weightToU[u] = Infinity;
    const dominated: number[] = [];
    for (let v = 0; v < nodeCount; v++) {
      if (status[v] === OPEN && v !== u && costs[v] >= costs[u] && isCovered(v)) dominated.push(v);
    }
    return dominated;
  };
}
