import { createOptimiser, type Plugin } from '@eigenshield/core';
import { type Graph, graphFromEdges } from '@eigenshield/graphs';
import { EigenSolver, type Eigenpair, spectralPlugin } from '@eigenshield/spectral';

export type Edge = [number, number] | [number, number, number];

export const solverWith = (...plugins: Plugin[]) =>
  createOptimiser({ plugins: [spectralPlugin, ...plugins] }).service(EigenSolver);

export const range = (length: number) => [...Array(length).keys()];

/** Each node's id is its position. */
export const graphOn = (nodeCount: number, edges: Edge[]) =>
  graphFromEdges(edges, { nodes: range(nodeCount) });

export const path = (nodes: number, first = 0) =>
  range(nodes - 1).map((at): Edge => [first + at, first + at + 1]);

export const clique = (nodes: number, first = 0, weight = 1) =>
  range(nodes).flatMap((a) => range(a).map((b): Edge => [first + a, first + b, weight]));

/** The length of A·u − λ·u on the kept nodes. */
export function residual(graph: Graph, { value, vector }: Eigenpair, removed: number[] = []) {
  let squares = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    let sum = -value * vector[node];
    for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      sum += (graph.weights?.[at] ?? 1) * vector[graph.neighbours[at]];
    }
    if (!removed.includes(node)) squares += sum * sum;
  }
  return Math.sqrt(squares);
}
