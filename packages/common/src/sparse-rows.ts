import { remembered } from './remembered.js';

/**
 * Compressed sparse rows: node i leads to `neighbours[offsets[i]]` up to
 * `neighbours[offsets[i + 1] − 1]`, in ascending order. An arc is a position in `neighbours`.
 */
export interface SparseRows {
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
}

/** The arc from one node to another, or −1. */
export function arcBetween(
  { offsets, neighbours }: SparseRows,
  source: number,
  target: number,
): number {
  let [low, high] = [offsets[source], offsets[source + 1]];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (neighbours[middle] === target) return middle;
    if (neighbours[middle] < target) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** For each arc, the node that it leaves. */
export const sourcesOf = remembered(({ offsets, neighbours }: SparseRows): Int32Array => {
  const nodeCount = offsets.length - 1;
  const sources = new Int32Array(neighbours.length);
  for (let node = 0; node < nodeCount; node++) sources.fill(node, offsets[node], offsets[node + 1]);
  return sources;
});

/** For each arc, the one that goes the other way, or −1. */
export const reverseArcsOf = remembered(({ offsets, neighbours }: SparseRows): Int32Array => {
  const nodeCount = offsets.length - 1;
  const reverse = new Int32Array(neighbours.length);
  // Sources come in ascending order, so each row is searched once from its start to its end.
  const next = offsets.slice(0, nodeCount);
  for (let source = 0; source < nodeCount; source++) {
    for (let arc = offsets[source]; arc < offsets[source + 1]; arc++) {
      const target = neighbours[arc];
      const end = offsets[target + 1];
      let back = next[target];
      while (back < end && neighbours[back] < source) back++;
      next[target] = back;
      reverse[arc] = back < end && neighbours[back] === source ? back : -1;
    }
  }
  return reverse;
});
