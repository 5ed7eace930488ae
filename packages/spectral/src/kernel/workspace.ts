import { type ArraysOf, instantiate } from '@eigenshield/common';
import { InputError } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import type { Loops } from './loops.js';
import { BINARY } from './loops-binary.js';

/** The WebAssembly memory that holds one kernel's graph, matrix and vectors, and its loops. */
export interface Workspace {
  readonly loops: Loops;
  readonly arrays: ArraysOf<ReturnType<typeof layoutFor>>;
  /** The greatest weight. With it taken as 1, no square can overflow. */
  readonly unit: number;
}

const BASIS_VECTORS = 256;
const BASIS_LENGTH = 2 ** 23;

/** Whole slices, with at least one row to spare: the one that is zero in every vector. */
export function rowsFor(nodeCount: number): number {
  return (nodeCount + 4) & ~3;
}

/** With `isWeighted`, there is room for weights even if the graph has none. */
export function createWorkspace(graph: Graph, { isWeighted = !!graph.weights } = {}): Workspace {
  const { exports, arrays } = instantiate(BINARY, layoutFor(graph, isWeighted), InputError);
  arrays.offsets.set(graph.offsets);
  arrays.neighbours.set(graph.neighbours);
  return { loops: exports as Loops, arrays, unit: copyWeights(graph, arrays.weights) };
}

// oxlint-disable-next-line typescript/explicit-function-return-type -- the arrays take their types from it
function layoutFor({ nodeCount, neighbours }: Graph, isWeighted: boolean) {
  const rows = rowsFor(nodeCount);
  // Rows are sorted by length, so padding adds less than four times the longest.
  const padded = neighbours.length + 4 * nodeCount;
  return {
    /** A copy of the graph's. The weights are in multiples of the unit. */
    offsets: [Int32Array, nodeCount + 1],
    neighbours: [Int32Array, neighbours.length],
    weights: [Float64Array, isWeighted ? neighbours.length : 0],
    /** Each node's row in the matrix, or a negative mark. */
    rowOf: [Int32Array, nodeCount],
    /** The kept nodes, a component at a time, and beside them their degrees. */
    found: [Int32Array, nodeCount + 1],
    degrees: [Int32Array, nodeCount],
    /** Component c is `found` from `starts[c]` up to `starts[c + 1]`. */
    starts: [Int32Array, (nodeCount >> 1) + 1],
    /** No eigenvalue of component c exceeds `bounds[c]`. */
    bounds: [Float64Array, nodeCount >> 1],
    /** Scratch for sorting by degree. */
    tally: [Int32Array, nodeCount],
    /** The node in each row. */
    nodes: [Int32Array, nodeCount],
    /** Where each slice of four rows begins in `columns`, and in the `entries` beside them. */
    slices: [Int32Array, rows / 4 + 1],
    columns: [Int32Array, padded],
    entries: [Float64Array, isWeighted ? padded : 0],
    /** The latest eigenvector, by row. */
    leading: [Float64Array, rows],
    /** Room for four Lanczos vectors or more. */
    basis: [Float64Array, Math.max(4 * rows, Math.min(BASIS_VECTORS * rows, BASIS_LENGTH))],
  } as const;
}

function copyWeights({ weights }: Graph, into: Float64Array): number {
  if (!weights?.length) {
    into.fill(1);
    return 1;
  }
  let unit = 0;
  for (let at = 0; at < weights.length; at++) if (weights[at] > unit) unit = weights[at];
  for (let at = 0; at < weights.length; at++) into[at] = weights[at] / unit;
  return unit;
}
