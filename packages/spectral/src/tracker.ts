import { highestEntry } from '@eigenshield/common';
import { mustBeRun, type Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import type { EigenKernel, Eigenpair, EigenSolver, WarmStart } from './eigen-solver.js';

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

const LONGEST_BACK_OFF = 64;

export function trackEigenpair(solver: EigenSolver, graph: Graph): EigenTracker {
  const tracker = new Tracker(solver.open(graph));
  return {
    remove: (node) => tracker.remove(node),
    restore: (node) => tracker.restore(node),
    pair: () => mustBeRun('tracker.pair', tracker.pair()),
    highest: (isAllowed, costs) => mustBeRun('tracker.highest', tracker.highest(isAllowed, costs)),
  };
}

class Tracker implements EigenTracker {
  private readonly removed = new Set<number>();
  private latest: Eigenpair | undefined;
  private isStale = true;
  private warm: WarmStart | undefined;
  private warmChoices = 0;
  // Where warm starts keep failing, they are tried less and less often.
  private backOff = 0;
  private solvesToSkip = 0;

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
        this.warmChoices++;
        return node;
      }
      this.backOff = this.warmChoices > 2 ? 0 : Math.min(2 * this.backOff + 1, LONGEST_BACK_OFF);
      this.solvesToSkip = this.backOff;
    }
    const { kernel, isStale } = this;
    const pair = yield* this.pair();
    if (pair.value === 0) return undefined;
    if (isStale && kernel.warmStart && this.solvesToSkip-- <= 0) {
      this.warm = yield* kernel.warmStart(pair);
      this.warmChoices = 0;
    }
    return highestEntry(pair.vector, isAllowed, costs);
  }
}
