import { type ArraysOf, instantiate } from '@eigenshield/common';
import { InputError, type Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { CUTS } from '../tuning.js';
import { BINARY } from './relaxation-binary.js';

/** The functions that assembly/relaxation exports, and that it documents. */
export interface Loops {
  listNodes(total: number): void;
  listEdges(total: number): void;
  listCuts(total: number): void;
  forgetCuts(): void;
  countOpenNodes(): number;
  countTerms(): number;
  sumKeptEdges(): void;
  sumCuts(damping: number, kappa: number): void;
  sumOpenEdges(ceiling: number, damping: number, kappa: number, multiplierRate: number): void;
  boundAt(level: number, relativeError: number): number;
  slopeInScale(level: number, factor: number): number;
  scale(factor: number): void;
  updatePrimal(level: number, rate: number): void;
  sumDerivatives(ceiling: number, kappa: number): void;
  updateVector(
    level: number,
    damping: number,
    momentum: number,
    leastPrimal: number,
    leastX: number,
  ): void;
}

/** The length of each record in assembly/relaxation/memory.ts, and the places of some fields. */
export const NODE = { length: 8, x: 0, load: 1, primal: 2, rho: 3 } as const;
export const HISTORY = { length: 2, primalCentre: 0 } as const;
export const SHARE = { length: 4, muCentre: 3 } as const;

export type Arrays = ArraysOf<ReturnType<typeof layoutFor>>;

export interface Memory {
  readonly loops: Loops;
  readonly arrays: Arrays;
}

/** With the edges listed in the order of their first arcs. */
export function* memoryFor(graph: Graph): Work<Memory> {
  const { nodeCount, offsets, neighbours, weights } = graph;
  const { exports, arrays } = instantiate(BINARY, layoutFor(graph), InputError);
  let edge = 0;
  function listEdgesFrom(node: number): void {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (neighbours[arc] < node) continue;
      arrays.ends[2 * edge] = node;
      arrays.ends[2 * edge + 1] = neighbours[arc];
      if (weights) arrays.weights[edge] = weights[arc];
      edge++;
    }
  }
  for (let node = 0; node < nodeCount; node++) {
    listEdgesFrom(node);
    if ((node + 1) % 16_384 === 0) yield;
  }
  return { loops: exports as Loops, arrays };
}

// oxlint-disable-next-line typescript/explicit-function-return-type -- the arrays take their types from it
function layoutFor({ nodeCount, edgeCount, weights }: Graph) {
  const cutSize = CUTS.mostSize(edgeCount);
  // The smallest cut is a cover of two nodes.
  const cutCount = cutSize >> 1;
  return {
    status: [Uint8Array, nodeCount],
    costs: [Float64Array, nodeCount],
    nodes: [Float64Array, NODE.length * nodeCount],
    histories: [Float32Array, HISTORY.length * nodeCount],
    ends: [Int32Array, 2 * edgeCount],
    weights: [Float64Array, weights ? edgeCount : 0],
    thetas: [Float32Array, edgeCount],
    shares: [Float32Array, SHARE.length * edgeCount],
    starts: [Int32Array, 2 * cutCount + 1],
    members: [Int32Array, cutSize],
    slopes: [Float64Array, cutCount],
    offsets: [Float64Array, cutCount],
    multipliers: [Float64Array, cutCount],
    liveNodes: [Int32Array, nodeCount + 1],
    liveEdges: [Int32Array, edgeCount + 1],
    liveCuts: [Int32Array, cutCount],
  } as const;
}
