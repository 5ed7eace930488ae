import { type Graph, graphFromEdges } from '@eigenshield/graphs';
import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

/** Graphs of any density, often disconnected, some weighted. Each node's id is its position. */
export function smallGraph(maxNodes = 9) {
  return fc
    .record({
      nodeCount: fc.integer({ min: 1, max: maxNodes }),
      density: fc.integer({ min: 1, max: 9 }),
      weighted: fc.boolean(),
      draws: fc.infiniteStream(fc.noBias(fc.integer({ min: 0, max: 99 }))),
    })
    .map(({ nodeCount, density, weighted, draws }) => {
      const nodes = [...Array(nodeCount).keys()];
      const edges: ([number, number] | [number, number, number])[] = [];
      for (const a of nodes) {
        for (const b of nodes.slice(0, a)) {
          const draw = draws.next().value;
          if (draw % 10 >= density) continue;
          edges.push(weighted ? [a, b, (1 + Math.floor(draw / 10)) / 4] : [a, b]);
        }
      }
      return graphFromEdges(edges, { nodes });
    });
}

/** A graph with whole, fractional or zero costs and a few excluded nodes, by position. */
export function smallProblem(maxNodes = 9) {
  return smallGraph(maxNodes).chain((graph) => {
    const forEachNode = { minLength: graph.nodeCount, maxLength: graph.nodeCount };
    return fc.record({
      subject: fc.constant(graph),
      size: fc.constant(graph.nodeCount),
      costs: fc.oneof(
        fc.array(fc.integer({ min: 1, max: 6 }), forEachNode),
        fc.array(fc.constantFrom(0, 0.1, 0.2, 0.35, 1, 2.5), forEachNode),
      ),
      excluded: fc.uniqueArray(fc.nat(graph.nodeCount - 1), { maxLength: 2 }),
    });
  });
}

export function adjacency(graph: Graph, removed: readonly number[] = []) {
  const matrix = Matrix.zeros(graph.nodeCount, graph.nodeCount);
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
      const other = graph.neighbours[arc];
      if (removed.includes(node) || removed.includes(other)) continue;
      matrix.set(node, other, graph.weights?.[arc] ?? 1);
    }
  }
  return matrix;
}

/** The largest eigenvalue by ml-matrix, which shares no code with the kernel. */
export function denseLambda(graph: Graph, removed: readonly number[] = []) {
  const options = { assumeSymmetric: true };
  return Math.max(
    ...new EigenvalueDecomposition(adjacency(graph, removed), options).realEigenvalues,
  );
}

export function allSubsets(items: readonly number[]) {
  return Array.from({ length: 2 ** items.length }, (_, mask) =>
    items.filter((_item, at) => (mask >> at) & 1),
  );
}
