import type { Work } from '@eigenshield/core';
import { gainsOf, type Model } from '../model/model.js';
import { DOMINANCE_CANDIDATES, PAUSE_AFTER } from '../tuning.js';

/** What the search needs to know when it branches on a node. */
export interface BranchingRule {
  /** The separator: a bit for each node, up to this one, that has a later neighbour. */
  readonly separator: Int32Array;
  /** Whether a node leaves the separator, so that states which differed may now agree on it. */
  readonly canMerge: boolean;
  /** Earlier nodes that dominate this one: it may be 1 only if they all are. */
  readonly dominators: readonly number[];
  /** Earlier nodes that this one dominates: it may be 0 only if they all are. */
  readonly dominated: readonly number[];
}

/** Fewer than size² swaps make any plan obey the rules, so each may add error / size² of loss. */
export function* branchingRules(model: Model, dominanceError: number): Work<BranchingRule[]> {
  const { size, offsets, neighbours } = model;
  const dominates = nodeDominance(model, dominanceError / size ** 2);
  const lastNeighbour = new Int32Array(size);
  for (let node = 0; node < size; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) lastNeighbour[neighbours[at]] = node;
  }

  const rules: BranchingRule[] = [];
  let members: number[] = [];
  for (let node = 0; node < size; node++) {
    // Only the separator is compared, so states that agree on it also agree on what is allowed.
    const candidates = members.slice(-DOMINANCE_CANDIDATES);
    const before = members.length;
    members = [...members, node].filter((other) => lastNeighbour[other] > node);
    const separator = new Int32Array((node >>> 5) + 1);
    for (const other of members) separator[other >>> 5] |= 1 << (other & 31);
    rules.push({
      separator,
      canMerge: members.length <= before,
      dominators: candidates.filter((other) => dominates(other, node)),
      dominated: candidates.filter((other) => dominates(node, other)),
    });
    if (rules.length % PAUSE_AFTER.rules === 0) yield;
  }
  return rules;
}

/**
 * i dominates j if cᵢ ≤ cⱼ and ℓⱼ − ℓᵢ + Σ max(0, wⱼₖ − wᵢₖ) ≤ error, over k ≠ i. That sum is the
 * most that choosing i in place of j can add to the loss, whatever else is chosen.
 */
function nodeDominance(model: Model, error: number): (i: number, j: number) => boolean {
  const { size, offsets, neighbours, weights, costs, linear } = model;
  const gains = gainsOf(model);
  const weightToI = new Float64Array(size);
  return (i, j) => {
    // A strict total order, so that no chain of swaps is a cycle.
    const precedes = (costs[j] - costs[i] || gains[i] - gains[j] || j - i) > 0;
    if (!precedes || gains[i] < gains[j] - error) return false;

    for (let at = offsets[i]; at < offsets[i + 1]; at++) weightToI[neighbours[at]] = weights[at];
    let worstCase = linear[j] - linear[i];
    for (let at = offsets[j]; at < offsets[j + 1]; at++) {
      if (neighbours[at] !== i) worstCase += Math.max(0, weights[at] - weightToI[neighbours[at]]);
    }
    for (let at = offsets[i]; at < offsets[i + 1]; at++) weightToI[neighbours[at]] = 0;
    return worstCase <= error;
  };
}
