import { inSlices } from '@eigenshield/common';
import type { Plan, Work } from '@eigenshield/core';
import type { VertexGraph } from './vertex-graph.js';

/**
 * The sizes of the components that a plan leaves, and zeros, by union–find. It shares nothing with the
 * trackers, which the run holds against it.
 */
export function* componentSizes(graph: VertexGraph, plan: Plan): Work<Int32Array> {
  const { vertexCount, offsets, neighbours, weights } = graph;
  const isRemoved = removedBy(graph, plan);
  const parents = new Int32Array(vertexCount).map((_, vertex) => vertex);
  const sizes = parents.map((vertex) => (isRemoved[vertex] ? 0 : weights[vertex]));

  function rootOf(vertex: number): number {
    while (parents[vertex] !== vertex) vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
  }

  function unite(a: number, b: number): void {
    if (a === b) return;
    const larger = sizes[a] < sizes[b] ? b : a;
    const smaller = a + b - larger;
    parents[smaller] = larger;
    sizes[larger] += sizes[smaller];
    sizes[smaller] = 0;
  }

  yield* inSlices(vertexCount, (start, end) => {
    for (let vertex = start; vertex < end; vertex++) {
      if (isRemoved[vertex]) continue;
      for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        const other = neighbours[arc];
        if (other < vertex && !isRemoved[other]) unite(rootOf(vertex), rootOf(other));
      }
    }
  });
  return sizes;
}

export function removedBy({ vertexCount, verticesByItem }: VertexGraph, plan: Plan): Uint8Array {
  const { offsets, entries } = verticesByItem;
  const isRemoved = new Uint8Array(vertexCount);
  for (const item of plan) {
    for (let at = offsets[item]; at < offsets[item + 1]; at++) isRemoved[entries[at]] = 1;
  }
  return isRemoved;
}
