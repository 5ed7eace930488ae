import { InputError, type Plan, type Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import {
  type EigenKernel,
  type Eigenpair,
  edgelessPair,
  requireUndirected,
} from './eigen-solver.js';

export type MlMatrix = Pick<typeof import('ml-matrix'), 'Matrix' | 'EigenvalueDecomposition'>;

/** A decomposition takes cubic time and cannot pause. */
const MOST_NODES = 2000;

/** Computes every eigenvalue. It is handed ml-matrix, which is slow to load. */
export class DenseKernel implements EigenKernel {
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
