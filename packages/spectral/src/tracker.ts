import type { Plan, Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { type EigenKernel, type Eigenpair, type EigenSolver, leadingPair } from './eigen-solver.js';

/** Follows the leading eigenpair through a sequence of removals and returns. */
export interface EigenTracker {
  remove(node: number): void;
  restore(node: number): void;
  /** The pair of the graph as it now stands, as accurate as the kernel's. Do not change it. */
  pair(): Work<Eigenpair>;
  /**
   * The allowed node with the highest eigenvector entry, which may need far less work than `pair`.
   * Undefined if no edge is left, or no allowed node lies in the leading component.
   */
  highest(isAllowed: (node: number) => boolean): Work<number | undefined>;
}

/** Entries this close, relatively, are taken for a tie between symmetric nodes. */
const TIE = 1e-9;

export function trackEigenpair(solver: EigenSolver, graph: Graph): EigenTracker {
  return new KernelTracker(solver, graph);
}

class KernelTracker implements EigenTracker {
  private readonly kernel: EigenKernel;
  private readonly removed = new Set<number>();
  private latest: Eigenpair | undefined;
  private isStale = true;

  constructor(
    private readonly solver: EigenSolver,
    private readonly graph: Graph,
  ) {
    this.kernel = solver.open(graph);
  }

  remove(node: number): void {
    this.removed.add(node);
    this.isStale = true;
  }

  restore(node: number): void {
    this.removed.delete(node);
    this.isStale = true;
  }

  *pair(): Work<Eigenpair> {
    if (this.latest && !this.isStale) return this.latest;
    const removed: Plan = [...this.removed];
    this.latest = yield* removed.length === 0
      ? leadingPair(this.solver, this.graph)
      : this.kernel.pair(removed, this.latest?.vector);
    this.isStale = false;
    return this.latest;
  }

  *highest(isAllowed: (node: number) => boolean): Work<number | undefined> {
    const { value, vector } = yield* this.pair();
    return value > 0 ? highestEntry(vector, isAllowed) : undefined;
  }
}

function highestEntry(
  vector: Float64Array,
  isAllowed: (node: number) => boolean,
): number | undefined {
  let best: number | undefined;
  let toBeat = 0;
  for (let node = 0; node < vector.length; node++) {
    if (vector[node] <= toBeat || !isAllowed(node)) continue;
    best = node;
    toBeat = vector[node] * (1 + TIE);
  }
  return best;
}
