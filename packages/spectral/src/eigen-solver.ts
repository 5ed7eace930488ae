import { remembered } from '@eigenshield/common';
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
  /** As accurate as `RadiusKernel.value`. */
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

/** What is kept for one graph. A large graph's kernel holds much memory, so its users share it. */
interface Known {
  pair?: Eigenpair;
  readonly idle: EigenKernel[];
}

const knownFor = remembered((_solver: EigenSolver) =>
  remembered((_graph: Graph): Known => ({ idle: [] })),
);

/** Does some work on an idle kernel. Work that overlaps other work gets a new one. */
export function* withKernel<T>(
  solver: EigenSolver,
  graph: Graph,
  work: (kernel: EigenKernel) => Work<T>,
): Work<T> {
  const { idle } = knownFor(solver)(graph);
  const kernel = idle.pop() ?? solver.open(graph);
  const answer = yield* work(kernel);
  idle.push(kernel);
  return answer;
}

/** The leading eigenpair of the whole graph, computed once. */
export function leadingPair(solver: EigenSolver, graph: Graph): Work<Eigenpair> {
  return mustBeRun('leadingPair', knownPair(solver, graph));
}

function* knownPair(solver: EigenSolver, graph: Graph): Work<Eigenpair> {
  const known = knownFor(solver)(graph);
  return (known.pair ??= yield* withKernel(solver, graph, (kernel) => kernel.pair([])));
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
