import type { Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { TRIANGLES } from './tuning.js';

/** A graph as flat lists of its edges and of some of its triangles. */
export interface EdgeLists {
  /** Two nodes for each edge. */
  readonly ends: Int32Array;
  readonly weights: Float64Array;
  /** Six entries for each triangle: its nodes a, b, c, then the edges bc, ac, ab that face them. */
  readonly triangles: Int32Array;
}

const known = new WeakMap<Graph, EdgeLists>();

export function* edgeListsOf(graph: Graph): Work<EdgeLists> {
  const lists = known.get(graph) ?? (yield* build(graph));
  known.set(graph, lists);
  return lists;
}

function* build(graph: Graph): Work<EdgeLists> {
  const { nodeCount, edgeCount, offsets, neighbours } = graph;
  const ends = new Int32Array(2 * edgeCount);
  const weights = new Float64Array(edgeCount);
  const firstEdge = new Int32Array(nodeCount + 1);
  let edge = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (neighbours[arc] < node) continue;
      ends[2 * edge] = node;
      ends[2 * edge + 1] = neighbours[arc];
      weights[edge++] = graph.weights?.[arc] ?? 1;
    }
    firstEdge[node + 1] = edge;
    if ((node + 1) % 4096 === 0) yield;
  }
  const triangles = edgeCount > TRIANGLES.mostEdges ? [] : trianglesOf(ends, firstEdge);
  return { ends, weights, triangles: Int32Array.from(triangles) };
}

/** An edge is in at most `mostPerEdge` of them, so their number is linear in the graph's size. */
function trianglesOf(ends: Int32Array, firstEdge: Int32Array): number[] {
  const { mostPerEdge } = TRIANGLES;
  const triangles: number[] = [];
  const joined = new Uint8Array(ends.length / 2);
  const edgeFromA = new Int32Array(firstEdge.length).fill(-1);
  for (let a = 0; a + 1 < firstEdge.length; a++) {
    for (let ac = firstEdge[a]; ac < firstEdge[a + 1]; ac++) edgeFromA[ends[2 * ac + 1]] = ac;
    for (let ab = firstEdge[a]; ab < firstEdge[a + 1]; ab++) {
      const b = ends[2 * ab + 1];
      for (let bc = firstEdge[b]; bc < firstEdge[b + 1] && joined[ab] < mostPerEdge; bc++) {
        const c = ends[2 * bc + 1];
        const ac = edgeFromA[c];
        if (ac < firstEdge[a] || Math.max(joined[ac], joined[bc]) >= mostPerEdge) continue;
        triangles.push(a, b, c, bc, ac, ab);
        for (const side of [ab, ac, bc]) joined[side]++;
      }
    }
  }
  return triangles;
}
