import type { Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import type { EigenKernel, Eigenpair, EigenSolver } from './eigen-solver.js';
import { SparseKernel } from './kernel/sparse-kernel.js';
import { WarmStart } from './kernel/warm-start.js';

/** Follows the leading eigenpair through a sequence of removals and returns. */
export interface EigenTracker {
  remove(node: number): void;
  restore(node: number): void;
  /** The pair of the graph as it now stands, as accurate as the kernel's. Do not change it. */
  pair(): Work<Eigenpair>;
  /**
   * The allowed node with the highest eigenvector entry, which may need far less work than `pair`.
   * A tie goes to the cheaper node, then the earlier. Undefined if no edge is left, or no allowed
   * node lies in the leading component.
   */
  highest(
    isAllowed: (node: number) => boolean,
    costs?: ArrayLike<number>,
  ): Work<number | undefined>;
}

/** Entries this close, relatively, are taken for a tie between symmetric nodes. */
const TIE = 1e-9;
/** With fewer edges, a whole solve costs no more than the checks on a warm start. */
const LEAST_EDGES_TO_WARM = 1000;
const LONGEST_REST = 64;

export function trackEigenpair(solver: EigenSolver, graph: Graph): EigenTracker {
  return new Tracker(solver.open(graph));
}

class Tracker implements EigenTracker {
  private readonly removed = new Set<number>();
  private latest: Eigenpair | undefined;
  private isStale = true;
  private warm: WarmStart | undefined;
  // Where warm starts keep failing, they are tried less and less often.
  private rest = 0;
  private solvesToRest = 0;

  constructor(private readonly kernel: EigenKernel) {}

  remove(node: number): void {
    this.removed.add(node);
    this.warm?.remove(node);
    this.isStale = true;
  }

  restore(node: number): void {
    this.removed.delete(node);
    this.warm = undefined;
    this.isStale = true;
  }

  *pair(): Work<Eigenpair> {
    if (this.latest && !this.isStale) return this.latest;
    this.warm = undefined;
    this.latest = yield* this.kernel.pair([...this.removed], this.latest?.vector);
    this.isStale = false;
    return this.latest;
  }

  *highest(
    isAllowed: (node: number) => boolean,
    costs?: ArrayLike<number>,
  ): Work<number | undefined> {
    const { warm } = this;
    if (warm && this.isStale) {
      // Held back meanwhile, as work that is abandoned would leave it half done.
      this.warm = undefined;
      const node = yield* warm.highest(isAllowed);
      if (node !== undefined) {
        this.warm = warm;
        return node;
      }
      this.rest = warm.choices > 2 ? 0 : Math.min(2 * this.rest + 1, LONGEST_REST);
      this.solvesToRest = this.rest;
    }
    const { kernel, isStale } = this;
    const pair = yield* this.pair();
    if (pair.value === 0) return undefined;
    if (isStale && canWarm(kernel) && this.solvesToRest-- <= 0) {
      this.warm = yield* WarmStart.after(kernel, pair);
    }
    return highestEntry(pair.vector, isAllowed, costs);
  }
}

function canWarm(kernel: EigenKernel): kernel is SparseKernel {
  return kernel instanceof SparseKernel && kernel.graph.edgeCount >= LEAST_EDGES_TO_WARM;
}

function highestEntry(
  vector: Float64Array,
  isAllowed: (node: number) => boolean,
  costs: ArrayLike<number> | undefined,
): number | undefined {
  let best: number | undefined;
  let toBeat = 0;
  let toTie = 0;
  for (let node = 0; node < vector.length; node++) {
    const entry = vector[node];
    if (entry <= toTie || !isAllowed(node)) continue;
    if (entry <= toBeat && !(costs && costs[node] < costs[best!])) continue;
    best = node;
    toBeat = entry * (1 + TIE);
    toTie = entry * (1 - TIE);
  }
  return best;
}
