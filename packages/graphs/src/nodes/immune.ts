import type { Graph } from '../graph.js';

/** The graph that is left to protect. The immune keep their positions, and lose their edges. */
export function withImmune(graph: Graph, immune: readonly number[]): Graph {
  if (immune.length === 0) return graph;
  const isImmune = new Uint8Array(graph.nodeCount);
  for (const node of immune) isImmune[node] = 1;

  const offsets = new Int32Array(graph.nodeCount + 1);
  const neighbours = new Int32Array(graph.neighbours.length);
  const weights = graph.weights && new Float64Array(neighbours.length);
  let kept = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      if (isImmune[node] || isImmune[graph.neighbours[at]]) continue;
      if (weights) weights[kept] = graph.weights![at];
      neighbours[kept++] = graph.neighbours[at];
    }
    offsets[node + 1] = kept;
  }
  return {
    ...graph,
    edgeCount: kept / 2,
    offsets,
    neighbours: neighbours.slice(0, kept),
    ...(weights && { weights: weights.slice(0, kept) }),
    immune,
  };
}
