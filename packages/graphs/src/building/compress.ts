import { inSlices } from '@eigenshield/common';
import { InputError, type Work } from '@eigenshield/core';
import type { Graph } from '../graph.js';
import type { EdgeBuffer } from './edge-buffer.js';

/** While edges are sorted, this bit of the higher end says that it was the source. No node has it. */
const REVERSED = 1 << 30;

type Rows = Pick<
  Graph,
  'nodeCount' | 'edgeCount' | 'directed' | 'offsets' | 'neighbours' | 'weights'
>;

export interface Merged {
  /** Each pair once, in ascending order. Unless they are arcs, the lower position is first. */
  readonly pairs: EdgeBuffer;
  /** How many edges there were before. */
  readonly given: number;
  /** Every pair was given in both directions, with the same weight each way. */
  readonly mirrored: boolean;
}

/**
 * Joins the edges between each pair of nodes and adds up their weights. Arcs are joined only with
 * those that go the same way. It uses `edges` up.
 */
export function* mergeEdges(nodeCount: number, edges: EdgeBuffer, areArcs = false): Work<Merged> {
  if (!areArcs) yield* inSlices(edges.count, (start, end) => putLowerEndsFirst(edges, start, end));
  const pairs = yield* sortByPair(nodeCount, edges);
  const { sources, targets, weights, count } = pairs;
  let [mirrored, next, kept] = [count > 0, 0, 0];
  yield* inSlices(count, (_, end) => {
    while (next < end) {
      const low = sources[next];
      const high = targets[next] & ~REVERSED;
      let up = 0;
      let down = 0;
      for (; next < count && sources[next] === low; next++) {
        if (targets[next] === high) up += weights?.[next] ?? 1;
        else if (targets[next] === (high | REVERSED)) down += weights?.[next] ?? 1;
        else break;
      }
      if (up + down === Infinity) throw new InputError('The weights are too large to add up.');
      if (Math.abs(up - down) > 1e-12 * up) mirrored = false;
      if (weights) weights[kept] = up + down;
      sources[kept] = low;
      targets[kept++] = high;
    }
  });
  pairs.count = kept;
  return { pairs, given: count, mirrored };
}

/** A radix sort by first end, then second. Its digits are small so that it works within the cache. */
function* sortByPair(nodeCount: number, edges: EdgeBuffer): Work<EdgeBuffer> {
  const bits = 32 - Math.clz32(nodeCount);
  const digitBits = Math.ceil(bits / Math.ceil(bits / 11));
  let [from, to] = [edges, edges.blankCopy()];
  for (const bySecond of [true, false]) {
    for (let shift = 0; shift < bits; shift += digitBits) {
      yield* distribute(from, to, bySecond, shift, (1 << digitBits) - 1);
      [from, to] = [to, from];
    }
  }
  return from;
}

function putLowerEndsFirst({ sources, targets }: EdgeBuffer, start: number, end: number): void {
  for (let edge = start; edge < end; edge++) {
    const [source, target] = [sources[edge], targets[edge]];
    if (source < target) continue;
    sources[edge] = target;
    targets[edge] = source | REVERSED;
  }
}

/** One stable pass, on a digit of each edge's second or first end. */
function* distribute(
  { sources, targets, weights, count }: EdgeBuffer,
  to: EdgeBuffer,
  bySecond: boolean,
  shift: number,
  mask: number,
): Work<void> {
  const keys = bySecond ? targets : sources;
  const starts = new Int32Array(mask + 2);
  yield* inSlices(count, (start, end) => {
    for (let edge = start; edge < end; edge++) starts[((keys[edge] >> shift) & mask) + 1]++;
  });
  accumulate(starts);
  yield* inSlices(count, (start, end) => {
    for (let edge = start; edge < end; edge++) {
      const place = starts[(keys[edge] >> shift) & mask]++;
      to.sources[place] = sources[edge];
      to.targets[place] = targets[edge];
      if (weights) to.weights![place] = weights[edge];
    }
  });
}

/** Sparse rows from merged pairs, whose order leaves every row ascending. */
export function* compress(
  nodeCount: number,
  { sources, targets, weights: given, count }: EdgeBuffer,
  scale: number,
): Work<Rows> {
  const offsets = new Int32Array(nodeCount + 1);
  yield* inSlices(count, (start, end) => {
    for (let edge = start; edge < end; edge++) {
      offsets[sources[edge] + 1]++;
      offsets[targets[edge] + 1]++;
    }
  });
  accumulate(offsets);

  const free = offsets.slice();
  const neighbours = new Int32Array(2 * count);
  const weights = given && new Float64Array(2 * count);
  yield* inSlices(count, (start, end) => {
    for (let edge = start; edge < end; edge++) {
      const there = free[sources[edge]]++;
      const back = free[targets[edge]]++;
      neighbours[there] = targets[edge];
      neighbours[back] = sources[edge];
      if (weights) weights[there] = weights[back] = scale * given[edge];
    }
  });
  return { nodeCount, edgeCount: count, offsets, neighbours, ...(weights && { weights }) };
}

/** Sparse rows from merged arcs, which are in the rows' order already. */
export function* compressArcs(
  nodeCount: number,
  { sources, targets, weights, count }: EdgeBuffer,
): Work<Rows> {
  const offsets = new Int32Array(nodeCount + 1);
  yield* inSlices(count, (start, end) => {
    for (let arc = start; arc < end; arc++) offsets[sources[arc] + 1]++;
  });
  accumulate(offsets);
  return {
    nodeCount,
    edgeCount: count,
    directed: true,
    offsets,
    neighbours: targets.slice(0, count),
    ...(weights && { weights: weights.slice(0, count) }),
  };
}

function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
}
