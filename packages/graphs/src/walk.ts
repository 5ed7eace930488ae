import type { AttributeValue, Graph } from './graph.js';

/** Each edge once, or each arc of a directed graph, by position. */
export function* edgesOf(
  graph: Graph,
): Generator<[source: number, target: number, weight: number | undefined, arc: number]> {
  const { nodeCount, offsets, neighbours, weights, directed } = graph;
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (directed || neighbours[at] > node) yield [node, neighbours[at], weights?.[at], at];
    }
  }
}

export function* attributesOf(graph: Graph, node: number): Generator<[string, AttributeValue]> {
  for (const [name, values] of graph.attributes) {
    if (values[node] !== undefined) yield [name, values[node]];
  }
}
