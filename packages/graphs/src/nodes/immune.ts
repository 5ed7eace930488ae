import { valuesOnArcs } from '../arcs.js';
import type { Graph } from '../graph.js';

/** The graph that is left to protect. The immune keep their positions, and lose their edges. */
export function withImmune(graph: Graph, immune: readonly number[]): Graph {
  if (immune.length === 0) return graph;
  const isImmune = new Uint8Array(graph.nodeCount);
  for (const node of immune) isImmune[node] = 1;

  const offsets = new Int32Array(graph.nodeCount + 1);
  const arcs = new Int32Array(graph.neighbours.length);
  let count = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
      if (!isImmune[node] && !isImmune[graph.neighbours[arc]]) arcs[count++] = arc;
    }
    offsets[node + 1] = count;
  }
  const kept = arcs.subarray(0, count);
  const neighbours = kept.map((arc) => graph.neighbours[arc]);
  return { ...graph, offsets, neighbours, ...valuesOnArcs(graph, kept), immune };
}
