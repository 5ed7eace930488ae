import type { Plan, Work } from '@eigenshield/core';
import { TREE } from './tuning.js';
import type { Zone, Zones } from './zones.js';

/** Yields plans that may lie in a zone, and nothing as a pause. */
export type PlanSearch<T> = Generator<Plan | undefined, T>;

/** An item that has been removed on one branch, and the zones that the other starts with. */
interface Branch {
  readonly item: number;
  readonly zones: readonly Zone[];
}

/** The plans that agree with the decisions so far. Each kind of item has its own, with its own relaxation. */
export interface Subproblem {
  /**
   * Whether a search node counts as its visit starts, or as the search moves on to another. The two
   * differ by one in each tree, and so in the result that a limit on nodes gives.
   */
  readonly countsOnEntry: boolean;
  /** Undoes all decisions, and fits the relaxation to the zones. False if no plan can reach one. */
  enterRoot(): Work<boolean>;
  /**
   * Propagates, and drops the zones that the relaxation rules out. Returns the item to branch on, or
   * undefined if nothing is left to search here. `nodes` is the count so far.
   */
  visit(nodes: number): PlanSearch<number | undefined>;
  enterRemoveBranch(item: number, depth: number): void;
  /** Undoes the other branch first. False if no plan that keeps the item can reach a zone. */
  enterKeepBranch(item: number, depth: number): boolean;
}

/** Depth-first branch and bound, over several zones at once. */
export class TreeSearch {
  /** Search nodes visited, over all calls. */
  nodes = 0;

  constructor(
    readonly zones: Zones,
    private readonly subproblem: Subproblem,
  ) {}

  /** Returns whether it searched the whole tree before `nodes` reached the limit. */
  *search(
    maxCosts: readonly number[],
    thresholds: readonly number[],
    limit: number,
  ): PlanSearch<boolean> {
    const { zones, subproblem } = this;
    if (this.nodes + TREE.rootAsNodes >= limit) return false;
    this.nodes += TREE.rootAsNodes;
    zones.reset(maxCosts, thresholds);
    if (!(yield* subproblem.enterRoot())) return true;

    const branches: Branch[] = [];
    while (this.nodes < limit) {
      if (subproblem.countsOnEntry) this.nodes++;
      const item = yield* subproblem.visit(this.nodes);
      if (item !== undefined) {
        subproblem.enterRemoveBranch(item, branches.length);
        branches.push({ item, zones: zones.live });
      } else if (!this.backtrack(branches)) return true;
      if (!subproblem.countsOnEntry) this.nodes++;
    }
    return false;
  }

  /** Enters the deepest branch that is still to be searched. Returns false if there is none. */
  private backtrack(branches: Branch[]): boolean {
    for (let branch = branches.pop(); branch; branch = branches.pop()) {
      this.zones.live = branch.zones;
      if (this.subproblem.enterKeepBranch(branch.item, branches.length)) return true;
    }
    return false;
  }
}
