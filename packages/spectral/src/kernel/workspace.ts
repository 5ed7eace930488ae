import { InputError } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { type Address, type Loops, startLoops } from './loops.js';

const MOST_BYTES = 2 ** 32;
/** Room for Lanczos vectors. Pages that no run reaches are never given real memory. */
const BASIS_LENGTH = 2 ** 23;

/** The WebAssembly memory that holds one kernel's graph, matrix and vectors, and its loops. */
export interface Workspace {
  readonly loops: Loops;
  readonly integers: Arrays<typeof integerLengths, Int32Array>;
  readonly numbers: Arrays<typeof numberLengths, Float64Array>;
  /** Weights are stored as multiples of this, so that their squares cannot overflow. */
  readonly unit: number;
}

type Arrays<Lengths extends (graph: Graph) => object, T> = Record<keyof ReturnType<Lengths>, T>;

/** Whole slices, with at least one row to spare: the one that is zero in every vector. */
export function rowsFor(nodeCount: number): number {
  return (nodeCount + 4) & ~3;
}

const integerLengths = ({ nodeCount, neighbours }: Graph) => ({
  offsets: nodeCount + 1,
  neighbours: neighbours.length,
  /** Each node's row in the matrix, or a negative mark. */
  rowOf: nodeCount,
  /** The kept nodes, a component at a time, and beside them their degrees. */
  found: nodeCount + 1,
  degrees: nodeCount,
  /** Component c is `found` from `starts[c]` up to `starts[c + 1]`. */
  starts: (nodeCount >> 1) + 1,
  /** Scratch for sorting by degree. */
  tally: nodeCount,
  /** The node in each row. */
  nodes: nodeCount,
  /** Where each slice of four rows begins in `columns`. */
  slices: rowsFor(nodeCount) / 4 + 1,
  columns: neighbours.length + 4 * nodeCount,
});

const numberLengths = ({ nodeCount, weights }: Graph) => ({
  weights: weights?.length ?? 0,
  /** The weights again, beside `columns`. */
  entries: weights ? weights.length + 4 * nodeCount : 0,
  /** No eigenvalue of component c exceeds `bounds[c]`. */
  bounds: nodeCount >> 1,
  /** The latest eigenvector, by row. */
  leading: rowsFor(nodeCount),
  basis: Math.max(4 * rowsFor(nodeCount), Math.min(256 * rowsFor(nodeCount), BASIS_LENGTH)),
});

export function createWorkspace(graph: Graph): Workspace {
  const addresses = new Map<string, Address>();
  // Address 0 stands for an absent array.
  let bytes = 64;
  const reserve = <T extends Record<string, number>>(lengths: T, width: number): T => {
    for (const [name, length] of Object.entries(lengths)) {
      addresses.set(name, length > 0 ? bytes : 0);
      bytes += 64 * Math.ceil((length * width) / 64);
    }
    return lengths;
  };
  const lengths = [reserve(integerLengths(graph), 4), reserve(numberLengths(graph), 8)] as const;
  if (bytes > MOST_BYTES) {
    throw new InputError('The graph is too large for the eigen kernel, which has 4 GiB.');
  }
  const { loops, buffer } = startLoops(bytes, addresses);
  const views = <Name extends string, T>(
    named: Record<Name, number>,
    View: new (buffer: ArrayBuffer, address: Address, length: number) => T,
  ): Record<Name, T> =>
    Object.fromEntries(
      Object.entries<number>(named).map(([name, length]) => [
        name,
        new View(buffer, addresses.get(name)!, length),
      ]),
    ) as Record<Name, T>;
  const integers = views(lengths[0], Int32Array);
  const numbers = views(lengths[1], Float64Array);
  integers.offsets.set(graph.offsets);
  integers.neighbours.set(graph.neighbours);
  return { loops, integers, numbers, unit: copyWeights(graph, numbers.weights) };
}

function copyWeights({ weights }: Graph, into: Float64Array): number {
  if (!weights?.length) return 1;
  let unit = 0;
  for (let at = 0; at < weights.length; at++) if (weights[at] > unit) unit = weights[at];
  for (let at = 0; at < weights.length; at++) into[at] = weights[at] / unit;
  return unit;
}
