import type { AttributeValue, Graph } from './graph.js';

/** Each edge once, by position. */
export function* edgesOf(graph: Graph): Generator<[number, number, number | undefined]> {
  const { nodeCount, offsets, neighbours, weights } = graph;
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbours[at] > node) yield [node, neighbours[at], weights?.[at]];
    }
  }
}

export function* attributesOf(graph: Graph, node: number): Generator<[string, AttributeValue]> {
  for (const [name, values] of graph.attributes) {
    if (values[node] !== undefined) yield [name, values[node]];
  }
}
