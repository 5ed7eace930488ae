import type { SparseRows } from '@eigenshield/common';

/** Weighted undirected links, each in the rows of both its ends. */
interface Links extends SparseRows {
  readonly weights: Float64Array;
}

/** The links, `most` at most, that `list` adds between 0 … size − 1. Those between the same two add up. */
export function linksOf(
  size: number,
  most: number,
  list: (link: (one: number, other: number, weight: number) => void) => void,
): Links {
  // Link k is two arcs: 2k as it was given, and 2k + 1 back. So `arc ^ 1` is an arc's reverse.
  const sources = new Int32Array(2 * most);
  const given = new Float64Array(most);
  let count = 0;
  list((one, other, weight) => {
    sources[2 * count] = one;
    sources[2 * count + 1] = other;
    given[count++] = weight;
  });
  const unsorted = new Int32Array(2 * count).map((_, arc) => arc);
  const byTarget = sortedBy(unsorted, size, (arc) => sources[arc ^ 1]);
  const arcs = sortedBy(byTarget, size, (arc) => sources[arc]);

  const offsets = new Int32Array(size + 1);
  const neighbours = new Int32Array(arcs.length);
  const weights = new Float64Array(arcs.length);
  let kept = 0;
  for (let source = 0, at = 0; source < size; source++) {
    while (at < arcs.length && sources[arcs[at]] === source) {
      const target = sources[arcs[at] ^ 1];
      let forth = 0;
      let back = 0;
      for (; at < arcs.length; at++) {
        const arc = arcs[at];
        if (sources[arc] !== source || sources[arc ^ 1] !== target) break;
        if (arc % 2 === 0) forth += given[arc >> 1];
        else back += given[arc >> 1];
      }
      neighbours[kept] = target;
      weights[kept++] = forth + back;
    }
    offsets[source + 1] = kept;
  }
  return { offsets, neighbours: neighbours.slice(0, kept), weights: weights.slice(0, kept) };
}

/** A stable counting sort, by keys below `size`. */
function sortedBy(arcs: Int32Array, size: number, keyOf: (arc: number) => number): Int32Array {
  const starts = new Int32Array(size + 1);
  for (let at = 0; at < arcs.length; at++) starts[keyOf(arcs[at]) + 1]++;
  for (let key = 0; key < size; key++) starts[key + 1] += starts[key];
  const sorted = new Int32Array(arcs.length);
  for (let at = 0; at < arcs.length; at++) sorted[starts[keyOf(arcs[at])]++] = arcs[at];
  return sorted;
}
