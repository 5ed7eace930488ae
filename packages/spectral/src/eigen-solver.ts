import { defineService, InputError, mustBeRun, type Plan, type Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { normalise } from './kernel/tridiagonal.js';

export interface Eigenpair {
  readonly value: number;
  /** Unit length and non-negative, by position; zero on removed nodes. */
  readonly vector: Float64Array;
}

/**
 * The largest eigenvalue of one graph with nodes removed. Answers depend on the arguments alone.
 * A kernel does one piece of work at a time, and any piece may be abandoned.
 */
export interface EigenKernel {
  value(removed: Plan): Work<number>;
  /** `start` is a guess at the vector. It changes the time taken, not the answer's accuracy. */
  pair(removed: Plan, start?: Float64Array): Work<Eigenpair>;
  /**
   * A quicker way for a tracker to choose nodes, if the kernel has one that would pay. It is called
   * straight after `pair`, with its answer, and the kernel is left alone while the result is in use.
   */
  warmStart?(pair: Eigenpair): Work<WarmStart | undefined>;
}

/** Carries an eigenvector on through further removals. */
export interface WarmStart {
  remove(node: number): void;
  /** The allowed node with the highest entry. Undefined if that is in doubt, which ends its use. */
  highest(isAllowed: (node: number) => boolean): Work<number | undefined>;
}

export interface EigenSolver {
  open(graph: Graph): EigenKernel;
}

export const EigenSolver = defineService<EigenSolver>('eigen-solver');

const knownPairs = new WeakMap<EigenSolver, WeakMap<Graph, Eigenpair>>();

/** The leading eigenpair of the whole graph, computed once. */
export function leadingPair(solver: EigenSolver, graph: Graph): Work<Eigenpair> {
  return mustBeRun('leadingPair', knownPair(solver, graph));
}

function* knownPair(solver: EigenSolver, graph: Graph): Work<Eigenpair> {
  const known = knownPairs.get(solver) ?? new WeakMap<Graph, Eigenpair>();
  knownPairs.set(solver, known);
  const pair = known.get(graph) ?? (yield* solver.open(graph).pair([]));
  known.set(graph, pair);
  return pair;
}

/** With no edge left every vector is an eigenvector. This one treats the kept nodes alike. */
export function edgelessPair({ nodeCount }: Graph, removed: Plan): Eigenpair {
  const vector = new Float64Array(nodeCount).fill(1);
  for (const node of removed) vector[node] = 0;
  return { value: 0, vector: normalise(vector) };
}

export function requireUndirected({ directed }: Graph): void {
  if (directed)
    throw new InputError('EigenSolver is for undirected graphs. SpectralRadius takes any.');
}
