import { createRequire } from 'node:module';
import { InputError, type Plan, type Plugin, provide, type Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { declareExact } from './declared-exact.js';
import {
  type EigenKernel,
  type Eigenpair,
  EigenSolver,
  edgelessPair,
  requireUndirected,
} from './eigen-solver.js';

type MlMatrix = Pick<typeof import('ml-matrix'), 'Matrix' | 'EigenvalueDecomposition'>;

/** A decomposition takes cubic time and cannot pause. */
const MOST_NODES = 2000;

/** A plugin that computes every eigenvalue with ml-matrix. For small graphs, and as a check. */
export const denseEigenSolver: Plugin = provide(EigenSolver, () => {
  // Loaded only now, so that the command starts fast; plugins cannot wait for an import.
  const library = createRequire(import.meta.url)('ml-matrix') as MlMatrix;
  return declareExact<EigenSolver>({ open: (graph) => new DenseKernel(graph, library) });
});

class DenseKernel implements EigenKernel {
  constructor(
    private readonly graph: Graph,
    private readonly library: MlMatrix,
  ) {
    requireUndirected(graph);
    if (graph.nodeCount > MOST_NODES) {
      throw new InputError(
        `The dense eigen solver takes up to ${MOST_NODES} nodes, and the graph has ${graph.nodeCount}.`,
      );
    }
  }

  *value(removed: Plan): Work<number> {
    return (yield* this.pair(removed)).value;
  }

  *pair(removed: Plan): Work<Eigenpair> {
    const { nodeCount, offsets, neighbours, weights } = this.graph;
    const { Matrix, EigenvalueDecomposition } = this.library;
    const gone = new Set(removed);
    const matrix = Matrix.zeros(nodeCount, nodeCount);
    let hasEdge = false;
    for (let node = 0; node < nodeCount; node++) {
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (gone.has(node) || gone.has(neighbours[at])) continue;
        matrix.set(node, neighbours[at], weights?.[at] ?? 1);
        hasEdge = true;
      }
    }
    if (!hasEdge) return edgelessPair(this.graph, removed);
    yield;
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, {
      assumeSymmetric: true,
    });
    // Tied components may come with opposite signs; each is an eigenvector by itself.
    const vector = Float64Array.from(eigenvectorMatrix.getColumn(nodeCount - 1), Math.abs);
    for (const node of removed) vector[node] = 0;
    return { value: realEigenvalues[nodeCount - 1], vector };
  }
}
