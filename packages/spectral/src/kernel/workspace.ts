import { InputError } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { type Address, type Loops, startLoops } from './loops.js';

interface Integers<T> {
  /** A copy of the graph's. */
  readonly offsets: T;
  readonly neighbours: T;
  /** Each node's row in the matrix, or a negative mark. */
  readonly rowOf: T;
  /** The kept nodes, a component at a time, and beside them their degrees. */
  readonly found: T;
  readonly degrees: T;
  /** Component c is `found` from `starts[c]` up to `starts[c + 1]`. */
  readonly starts: T;
  /** Scratch for sorting by degree. */
  readonly tally: T;
  /** The node in each row. */
  readonly nodes: T;
  /** Where each slice of four rows begins in `columns`. */
  readonly slices: T;
  readonly columns: T;
}

interface Numbers<T> {
  /** Beside `neighbours`, in multiples of the unit. */
  readonly weights: T;
  /** The same, beside `columns`. */
  readonly entries: T;
  /** No eigenvalue of component c exceeds `bounds[c]`. */
  readonly bounds: T;
  /** The latest eigenvector, by row. */
  readonly leading: T;
  /** Room for four Lanczos vectors or more. Pages that no run reaches take no real memory. */
  readonly basis: T;
}

/** The WebAssembly memory that holds one kernel's graph, matrix and vectors, and its loops. */
export interface Workspace {
  readonly loops: Loops;
  readonly integers: Integers<Int32Array>;
  readonly numbers: Numbers<Float64Array>;
  /** The greatest weight. With it taken as 1, no square can overflow. */
  readonly unit: number;
}

const MOST_BYTES = 2 ** 32;
const BASIS_VECTORS = 256;
const BASIS_LENGTH = 2 ** 23;

/** Whole slices, with at least one row to spare: the one that is zero in every vector. */
export function rowsFor(nodeCount: number): number {
  return (nodeCount + 4) & ~3;
}

/** With `isWeighted`, there is room for weights even if the graph has none. */
export function createWorkspace(graph: Graph, { isWeighted = !!graph.weights } = {}): Workspace {
  const [integerLengths, numberLengths] = lengthsFor(graph, isWeighted);
  const addresses = new Map<string, Address>();
  // Address 0 stands for an absent array.
  let bytes = 64;
  for (const [name, length] of Object.entries({ ...integerLengths, ...numberLengths })) {
    addresses.set(name, length > 0 ? bytes : 0);
    bytes += 64 * Math.ceil((length * (name in numberLengths ? 8 : 4)) / 64);
  }
  if (bytes > MOST_BYTES) {
    throw new InputError('The graph is too large for the eigen kernel, which has 4 GiB.');
  }
  const { loops, buffer } = startLoops(bytes, addresses);
  const viewsOf = <Name extends string, T>(
    lengths: Record<Name, number>,
    View: new (buffer: ArrayBuffer, address: Address, length: number) => T,
  ): Record<Name, T> => {
    const views = Object.entries<number>(lengths).map(([name, length]) => [
      name,
      new View(buffer, addresses.get(name)!, length),
    ]);
    return Object.fromEntries(views) as Record<Name, T>;
  };
  const integers = viewsOf(integerLengths, Int32Array);
  const numbers = viewsOf(numberLengths, Float64Array);
  integers.offsets.set(graph.offsets);
  integers.neighbours.set(graph.neighbours);
  return { loops, integers, numbers, unit: copyWeights(graph, numbers.weights) };
}

function lengthsFor(
  { nodeCount, neighbours }: Graph,
  isWeighted: boolean,
): [Integers<number>, Numbers<number>] {
  const rows = rowsFor(nodeCount);
  // Rows are sorted by length, so padding adds less than four times the longest.
  const padded = neighbours.length + 4 * nodeCount;
  return [
    {
      offsets: nodeCount + 1,
      neighbours: neighbours.length,
      rowOf: nodeCount,
      found: nodeCount + 1,
      degrees: nodeCount,
      starts: (nodeCount >> 1) + 1,
      tally: nodeCount,
      nodes: nodeCount,
      slices: rows / 4 + 1,
      columns: padded,
    },
    {
      weights: isWeighted ? neighbours.length : 0,
      entries: isWeighted ? padded : 0,
      bounds: nodeCount >> 1,
      leading: rows,
      basis: Math.max(4 * rows, Math.min(BASIS_VECTORS * rows, BASIS_LENGTH)),
    },
  ];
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
