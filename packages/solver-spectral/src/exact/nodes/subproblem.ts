import type { Work } from '@eigenshield/core';
import type { Instance } from '../../base/instance.js';
import type { PlanSearch, Subproblem } from '../tree-search.js';
import { TREE } from '../tuning.js';
import type { Zone, Zones } from '../zones.js';
import { branchingNode } from './branching.js';
import { Decisions } from './decisions.js';
import { dominance } from './dominance.js';
import type { Relaxation, SavedState } from './relaxation.js';

/** Whole nodes of an undirected graph. A plan is looked at in a leaf, where no node is open. */
export class NodeSubproblem implements Subproblem {
  readonly countsOnEntry = true;
  private readonly decisions: Decisions;
  private readonly dominatedBy: (node: number) => number[];
  /** The relaxation's state at each depth, from which the second branch starts. */
  private saved: SavedState[] = [];
  private state: SavedState = [];
  private nodes = 0;
  private nextRefactoring = 0;

  constructor(
    private readonly instance: Instance,
    private readonly zones: Zones,
    private readonly relaxation: Relaxation,
  ) {
    this.decisions = new Decisions(instance, relaxation.status);
    this.dominatedBy = dominance(instance, this.decisions.status);
  }

  *enterRoot(): Work<boolean> {
    const { decisions, relaxation, zones } = this;
    decisions.undoTo(0);
    decisions.setThreshold(zones.highest('threshold'));
    decisions.keep(this.instance.alwaysKept);
    if (!decisions.isFeasible) return false;
    const { level } = zones.live[zones.live.length >> 1];
    relaxation.reset(zones.highest('level'));
    yield* relaxation.optimise(level, TREE.rootIterations);
    for (let round = 0; round < TREE.cutRounds; round++) {
      yield* relaxation.separate();
      yield* relaxation.optimise(level, TREE.cutIterations);
    }
    [this.state, this.saved] = [relaxation.state(), []];
    return true;
  }

  *visit(nodes: number): PlanSearch<number | undefined> {
    const { decisions, zones } = this;
    this.nodes = nodes;

    // 1. Feasibility: the kept nodes alone must have λ under the highest threshold.
    this.updateThreshold();
    if (!decisions.isFeasible) return undefined;

    // 2. Propagation: a node that would lift λ to that threshold must be removed.
    decisions.removeForced();
    if (decisions.spent > zones.highest('maxCost')) return undefined;

    // 3. Constraints: a node that a hereditary one forbids must be kept.
    decisions.keepForbidden();
    if (!decisions.isFeasible) return undefined;

    // 4. Bounding: a zone is dropped if the cost of reaching its level exceeds its maxCost.
    yield* this.bound();
    if (zones.live.length === 0) return undefined;

    // 5. Reduced-cost fixing, and propagation of what it keeps.
    this.fixByReducedCost();
    if (!decisions.isFeasible) return undefined;
    decisions.removeForced();
    if (decisions.spent > zones.highest('maxCost')) return undefined;

    // 6. Branching, or the plan of a leaf.
    const node = branchingNode(this.instance, decisions, this.relaxation);
    if (node === undefined) yield decisions.removed();
    return node;
  }

  enterRemoveBranch(node: number, depth: number): void {
    this.save(depth);
    this.decisions.remove(node);
  }

  /** The branch that removed the node has covered the plans that remove one that it dominates. */
  enterKeepBranch(node: number, depth: number): boolean {
    const { decisions } = this;
    decisions.undoTo(decisions.countBefore(node));
    if (depth < this.saved.length) copy(this.saved[depth], this.state);
    this.updateThreshold();
    decisions.keep([node, ...this.dominatedBy(node)]);
    return decisions.isFeasible;
  }

  /**
   * Holds the kept nodes to the highest threshold of any zone. That must rise at once. It is
   * lowered only now and then, as the Cholesky factor has to be made again.
   */
  private updateThreshold(): void {
    const { decisions } = this;
    const highest = this.zones.highest('threshold');
    if (highest <= 0) return decisions.markInfeasible();
    if (highest === decisions.threshold) return;
    if (highest < decisions.threshold && this.nodes < this.nextRefactoring) return;
    this.nextRefactoring = this.nodes + TREE.nodesPerRefactoring;
    decisions.setThreshold(highest);
  }

  /**
   * Fits the relaxation to the zone with the most slack, until one resists or none is left. With the
   * three iterations that other items get, proving one plan took two to three times the search nodes.
   */
  private *bound(): Work<void> {
    const { relaxation, zones } = this;
    const { spent } = this.decisions;
    relaxation.refresh(zones.highest('level'));
    if (relaxation.isPauseDue()) yield;
    zones.drop(spent, this.costToReach);
    while (zones.live.length > 0) {
      const { maxCost, level } = zones.live[0];
      let { slack } = zones.live[0];
      let earlier = slack;
      for (let iteration = 1; iteration <= TREE.iterations && slack >= 0; iteration++) {
        relaxation.iterate(level);
        if (relaxation.isPauseDue()) yield;
        slack = maxCost - spent - relaxation.boundAt(level);
        if (iteration % TREE.iterationsPerCheck > 0) continue;
        // At this rate the slack will not run out, and branching gains more.
        if (slack > 2 * (earlier - slack)) break;
        earlier = slack;
      }
      zones.drop(spent, this.costToReach);
      if (!(slack < 0)) return;
    }
  }

  private readonly costToReach = ({ level }: Zone): number => this.relaxation.boundAt(level);

  /** Decides each node for which the other choice would use up the slack of every zone. */
  private fixByReducedCost(): void {
    const { decisions, relaxation } = this;
    const zones = this.zones.live;
    const { costs } = this.instance;
    const { spent } = decisions;
    const toKeep: number[] = [];
    for (const node of relaxation.openNodes()) {
      let mustKeep = true;
      let mustRemove = true;
      for (let index = 0; index < zones.length && (mustKeep || mustRemove); index++) {
        const { maxCost, level, slack } = zones[index];
        const reducedCost = relaxation.reducedCost(node, level);
        mustKeep &&= reducedCost > slack || spent + costs[node] > maxCost;
        mustRemove &&= -reducedCost > slack;
      }
      if (mustKeep && mustRemove) return decisions.markInfeasible();
      if (mustKeep) toKeep.push(node);
      else if (mustRemove) decisions.remove(node);
    }
    // Those that matter most go first, in case the factor has to leave some out.
    if (toKeep.length > 32) toKeep.sort((a, b) => relaxation.x(b) - relaxation.x(a));
    decisions.keep(toKeep);
  }

  private save(depth: number): void {
    const { saved, state } = this;
    if (depth < saved.length) return copy(state, saved[depth]);
    const bytes = state.reduce((sum, array) => sum + array.byteLength, 0);
    if ((depth + 1) * bytes <= TREE.mostSavedBytes) saved.push(state.map((array) => array.slice()));
  }
}

function copy(from: SavedState, to: SavedState): void {
  for (let at = 0; at < from.length; at++) to[at].set(from[at]);
}
