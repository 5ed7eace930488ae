import type { Work } from '@eigenshield/core';
import type { Graph } from '../graph.js';
import { EdgeBuffer } from './edge-buffer.js';
import { inSlices } from './slices.js';

export interface Merged {
  /** Each pair once, lower position first, in ascending order. */
  readonly pairs: EdgeBuffer;
  /** Every pair was given in both directions, with the same weight each way. */
  readonly mirrored: boolean;
}

/** Joins the edges between each pair of nodes and adds up their weights, in linear time. */
export function* mergeEdges(nodeCount: number, edges: EdgeBuffer): Work<Merged> {
  const { sources, targets, weights, count } = edges;
  const order = yield* sortByPair(nodeCount, edges);
  const pairs = new EdgeBuffer();
  let [mirrored, next] = [count > 0, 0];
  yield* inSlices(count, (_, end) => {
    while (next < end) {
      const low = Math.min(sources[order[next]], targets[order[next]]);
      const high = Math.max(sources[order[next]], targets[order[next]]);
      let up = 0;
      let down = 0;
      for (; next < count; next++) {
        const edge = order[next];
        if (sources[edge] === low && targets[edge] === high) up += weights?.[edge] ?? 1;
        else if (sources[edge] === high && targets[edge] === low) down += weights?.[edge] ?? 1;
        else break;
      }
      if (Math.abs(up - down) > 1e-12 * up) mirrored = false;
      pairs.add(low, high, weights && up + down);
    }
  });
  return { pairs, mirrored };
}

function* sortByPair(nodeCount: number, { sources, targets, count }: EdgeBuffer): Work<Int32Array> {
  const keys = new Int32Array(count);
  let order: Int32Array | undefined;
  // Two stable counting sorts: by the higher end, then by the lower.
  for (const byHigher of [true, false]) {
    const starts = new Int32Array(nodeCount + 1);
    const sorted = new Int32Array(count);
    const before = order;
    yield* inSlices(count, (start, end) => {
      for (let at = start; at < end; at++) {
        const edge = before ? before[at] : at;
        keys[at] = sources[edge] > targets[edge] === byHigher ? sources[edge] : targets[edge];
        starts[keys[at] + 1]++;
      }
    });
    accumulate(starts);
    yield* inSlices(count, (start, end) => {
      for (let at = start; at < end; at++) sorted[starts[keys[at]]++] = before ? before[at] : at;
    });
    order = sorted;
  }
  return order!;
}

/** Sparse rows from merged pairs, whose order leaves every row ascending. */
export function* compress(
  nodeCount: number,
  { sources, targets, weights: given, count }: EdgeBuffer,
  scale: number,
): Work<Pick<Graph, 'nodeCount' | 'edgeCount' | 'offsets' | 'neighbours' | 'weights'>> {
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

function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
}
