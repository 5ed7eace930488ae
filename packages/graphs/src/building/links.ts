import { finish } from '@eigenshield/core';
import { compress, mergeEdges } from './compress.js';
import { EdgeBuffer } from './edge-buffer.js';

/** Weighted undirected links in compressed sparse rows, as in a `Graph`. */
export interface Links {
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  readonly weights: Float64Array;
}

/** The links that `list` adds between 0 … size − 1. Those between the same two add up. */
export function linksOf(
  size: number,
  list: (link: (one: number, other: number, weight: number) => void) => void,
): Links {
  const edges = new EdgeBuffer();
  list((one, other, weight) => edges.add(one, other, weight));
  const { pairs } = finish(mergeEdges(size, edges));
  const { offsets, neighbours, weights = new Float64Array() } = finish(compress(size, pairs, 1));
  return { offsets, neighbours, weights };
}
