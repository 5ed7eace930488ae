// An arc is a position in a graph's `neighbours`.
import { arcBetween, remembered } from '@eigenshield/common';
import { finish } from '@eigenshield/core';
import { compress, mergeEdges } from './building/compress.js';
import { EdgeBuffer } from './building/edge-buffer.js';
import type { Graph } from './graph.js';

/**
 * The graph without direction: an edge wherever there is an arc, which weighs what both arcs do
 * together. Positions stay the same, and an undirected graph is returned as it is.
 */
export const undirectedOf = remembered((graph: Graph): Graph => {
  if (!graph.directed) return graph;
  const { directed: _directed, edgeAttributes: _edgeAttributes, ...rest } = graph;
  const { nodeCount, offsets, neighbours, weights } = graph;
  const arcs = new EdgeBuffer();
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      arcs.add(node, neighbours[arc], weights?.[arc]);
    }
  }
  const { pairs } = finish(mergeEdges(nodeCount, arcs));
  return { ...rest, ...finish(compress(nodeCount, pairs, 1)) };
});

/** The parts of a graph that lie beside `neighbours`, for just these arcs. */
export function valuesOnArcs(
  { directed, weights, edgeAttributes }: Graph,
  arcs: Int32Array,
): Pick<Graph, 'edgeCount' | 'weights' | 'edgeAttributes'> {
  const pick = (values: Float64Array): Float64Array => {
    const picked = new Float64Array(arcs.length);
    for (let at = 0; at < arcs.length; at++) picked[at] = values[arcs[at]];
    return picked;
  };
  return {
    edgeCount: directed ? arcs.length : arcs.length / 2,
    ...(weights && { weights: pick(weights) }),
    ...(edgeAttributes && {
      edgeAttributes: new Map([...edgeAttributes].map(([name, values]) => [name, pick(values)])),
    }),
  };
}

/** The graph with an edge attribute: the weights of another reading of it, 0 where that has no arc. */
export function withEdgeAttribute(graph: Graph, name: string, weighted: Graph): Graph {
  const { nodeCount, offsets, neighbours } = graph;
  const values = new Float64Array(neighbours.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const same = arcBetween(weighted, node, neighbours[arc]);
      if (same >= 0) values[arc] = weighted.weights?.[same] ?? 1;
    }
  }
  return { ...graph, edgeAttributes: new Map(graph.edgeAttributes).set(name, values) };
}
