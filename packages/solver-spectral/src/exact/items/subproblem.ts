import type { Plan, Work } from '@eigenshield/core';
import { costOf } from '@eigenshield/solver-local';
import type { Instance } from '../../base/instance.js';
import { KEPT, OPEN, REMOVED } from '../status.js';
import type { PlanSearch, Subproblem } from '../tree-search.js';
import { ITEM_TREE } from '../tuning.js';
import type { Zone, Zones } from '../zones.js';
import { lambdaOf } from './known-values.js';
import { RayleighBound } from './rayleigh-bound.js';

/** Any items. A plan is looked at where its last item is removed, so a branch ends once no more is affordable. */
export class ItemSubproblem implements Subproblem {
  readonly countsOnEntry = false;
  /** Absent where it would take longer than to try every plan. */
  private readonly relaxation?: RayleighBound;
  /** The decided items, in order. */
  private readonly trail: number[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly zones: Zones,
    private readonly status: Uint8Array,
  ) {
    if (!ITEM_TREE.enumerates(instance.movable.length, instance.graph.edgeCount)) {
      this.relaxation = new RayleighBound(instance, status);
    }
  }

  *enterRoot(): Work<boolean> {
    const { relaxation, zones } = this;
    this.undoTo(0);
    const { threshold } = zones.live[zones.live.length >> 1];
    relaxation?.reset();
    yield* relaxation?.optimise(threshold, ITEM_TREE.rootIterations) ?? [];
    return true;
  }

  *visit(): PlanSearch<number | undefined> {
    const { instance, relaxation, zones, status, trail } = this;
    const decided = trail.length;
    const plan = instance.alwaysRemoved.concat(trail.filter((item) => status[item] === REMOVED));
    const isNewPlan = decided === 0 || status[trail[decided - 1]] === REMOVED;
    const spent = costOf(instance, plan);
    yield;

    // 1. Propagation: an item that is too dear, or that a hereditary constraint forbids, is kept.
    const open = this.stillOpen(plan, spent);

    // 2. Bounding: a zone is dropped if the cost of reaching its level exceeds its maxCost.
    yield* this.bound(spent, open.length > 0 ? ITEM_TREE.iterations : 1);
    if (zones.live.length === 0) return undefined;

    // 3. The plan itself, unless the relaxation shows that it needs more.
    if (isNewPlan && zones.live.some((zone) => this.costToReach(zone) === 0)) {
      const lambda = yield* lambdaOf(instance, plan);
      if (lambda < zones.highest('threshold')) yield plan;
    }
    if (open.length === 0) return undefined;

    // 4. Monotonicity: no plan here does better than removing every open item.
    if (!isNewPlan || trail.length > decided) {
      const least = yield* lambdaOf(instance, plan.concat(open));
      zones.live = zones.live.filter(({ threshold }) => least < threshold);
      if (zones.live.length === 0) return undefined;
    }

    // 5. Branching, on the greatest cost or gain. The relaxation's gains miss the arcs that go one way.
    if (!relaxation) return greatest(open, instance.costs);
    const { directed } = instance.graph;
    const { gains } = directed ? yield* instance.kernel().estimate(plan) : relaxation;
    return greatest(open, gains);
  }

  enterRemoveBranch(item: number): void {
    this.decide(item, REMOVED);
  }

  enterKeepBranch(item: number): boolean {
    this.undoTo(this.trail.lastIndexOf(item));
    this.decide(item, KEPT);
    return true;
  }

  private stillOpen(plan: Plan, spent: number): number[] {
    const { problem, movable, costs } = this.instance;
    const most = this.zones.highest('maxCost');
    const tests = problem.constraints
      .filter(({ isHereditary }) => isHereditary)
      .map((each) => each.canAddTo(plan));
    const open: number[] = [];
    for (const item of movable) {
      if (this.status[item] !== OPEN) continue;
      if (spent + costs[item] <= most && tests.every((canAdd) => canAdd(item))) open.push(item);
      else this.decide(item, KEPT);
    }
    return open;
  }

  /**
   * Fits the relaxation to the zone with the most slack, chosen afresh for each iteration. Going on
   * while the slack falls, as for whole nodes, saved search nodes but no time.
   */
  private *bound(spent: number, iterations: number): Work<void> {
    const { relaxation, zones } = this;
    relaxation?.refresh();
    zones.drop(spent, this.costToReach);
    if (!relaxation) return;
    for (let iteration = 0; iteration < iterations && zones.live.length > 0; iteration++) {
      relaxation.iterate(zones.live[0].threshold, 1 / (iteration + 4));
      if (relaxation.isPauseDue()) yield;
      zones.drop(spent, this.costToReach);
    }
  }

  private readonly costToReach = ({ threshold, level }: Zone): number =>
    threshold <= 0 ? Infinity : (this.relaxation?.boundAt(level) ?? 0);

  private decide(item: number, status: number): void {
    this.status[item] = status;
    this.trail.push(item);
  }

  private undoTo(count: number): void {
    while (this.trail.length > count) this.status[this.trail.pop()!] = OPEN;
  }
}

function greatest(items: readonly number[], scores: Float64Array): number {
  return items.reduce((best, item) => (scores[item] > scores[best] ? item : best));
}
