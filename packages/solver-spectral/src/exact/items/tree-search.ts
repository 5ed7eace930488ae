import type { Plan, Work } from '@eigenshield/core';
import { costOf, type Instance } from '../../base/instance.js';
import { levelUnder } from '../attainable.js';
import { KEPT, OPEN, REMOVED } from '../status.js';
import { ITEM_TREE, TREE } from '../tuning.js';
import { lambdaOf } from './known-values.js';
import { RayleighBound } from './rayleigh-bound.js';

interface Zone {
  maxCost: number;
  threshold: number;
}

/** An item that has been taken on one branch, and what it takes to leave it on the other. */
interface Branch {
  readonly item: number;
  readonly decided: number;
  readonly zones: readonly Zone[];
}

/**
 * Depth-first branch and bound on any items, over several zones at once. A search node stands for the
 * plans that hold its taken items and any of its open ones. Each plan is looked at where its last
 * item is taken, so a branch ends as soon as nothing more is affordable.
 */
export class ItemTreeSearch {
  nodes = 0;
  /** Absent where it would take longer than to try every plan. */
  private readonly bound?: RayleighBound;
  /** The decided items, in order. */
  private readonly trail: number[] = [];
  private allZones: Zone[] = [];
  /** Those that the current subtree may still reach. */
  private zones: readonly Zone[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly status: Uint8Array,
  ) {
    if (!ITEM_TREE.enumerates(instance.movable.length, instance.graph.edgeCount)) {
      this.bound = new RayleighBound(instance, status);
    }
  }

  *search(
    maxCosts: readonly number[],
    thresholds: readonly number[],
    limit: number,
  ): Generator<Plan | undefined, boolean> {
    if (this.nodes + TREE.rootAsNodes >= limit) return false;
    this.nodes += TREE.rootAsNodes;
    this.zones = this.allZones = maxCosts.map((maxCost, at) => ({
      maxCost,
      threshold: thresholds[at],
    }));
    this.undoTo(0);
    this.bound?.reset();
    yield* this.bound?.optimise(thresholds[thresholds.length >> 1], ITEM_TREE.rootIterations) ?? [];

    const branches: Branch[] = [];
    for (let isNewPlan = true; this.nodes < limit; this.nodes++) {
      const item: number | undefined = yield* this.processNode(isNewPlan);
      isNewPlan = item !== undefined;
      if (item !== undefined) {
        branches.push({ item, decided: this.trail.length, zones: this.zones });
        this.decide(item, REMOVED);
        continue;
      }
      const branch = branches.pop();
      if (!branch) return true;
      this.undoTo(branch.decided);
      this.zones = branch.zones;
      this.decide(branch.item, KEPT);
    }
    return false;
  }

  shrinkZones(maxCosts: readonly number[], thresholds: readonly number[]): void {
    for (const [at, zone] of this.allZones.entries()) {
      zone.maxCost = maxCosts[at];
      zone.threshold = thresholds[at];
    }
  }

  /** Returns the item to branch on, or undefined if the search node is pruned. */
  private *processNode(isNewPlan: boolean): Generator<Plan | undefined, number | undefined> {
    const { instance, bound, status } = this;
    const plan = instance.alwaysRemoved.concat(
      this.trail.filter((item) => status[item] === REMOVED),
    );
    const spent = costOf(instance, plan);
    yield;

    // 1. Propagation: an item that is too dear, or that a hereditary constraint forbids, stays out.
    const decided = this.trail.length;
    const open = this.stillOpen(plan, spent);

    // 2. Bounding: a zone is dropped if the cost of reaching its λ exceeds its maxCost.
    yield* this.dropByCost(spent, open.length > 0);
    if (this.zones.length === 0) return undefined;

    // 3. The plan itself, unless the bound shows that it needs more.
    if (isNewPlan && this.zones.some((zone) => this.costToReach(zone) === 0)) {
      const lambda = yield* lambdaOf(instance, plan);
      if (this.zones.some(({ threshold }) => lambda < threshold)) yield plan;
    }
    if (open.length === 0) return undefined;

    // 4. Monotonicity: no plan here does better than taking every open item.
    if (!isNewPlan || this.trail.length > decided) {
      const least = yield* lambdaOf(instance, plan.concat(open));
      this.zones = this.zones.filter(({ threshold }) => least < threshold);
      if (this.zones.length === 0) return undefined;
    }

    // 5. Branching, on the greatest cost or gain. The bound's gains miss the arcs that go one way.
    if (!bound)
      return open.reduce((best, item) =>
        instance.costs[item] > instance.costs[best] ? item : best,
      );
    const { gains } = instance.graph.directed ? yield* instance.kernel().estimate(plan) : bound;
    return open.reduce((best, item) => (gains[item] > gains[best] ? item : best));
  }

  private stillOpen(plan: Plan, spent: number): number[] {
    const { problem, movable, costs } = this.instance;
    const most = Math.max(...this.zones.map(({ maxCost }) => maxCost));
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

  /** Each iteration is fitted to the zone with the most slack, which is the one that must fall. */
  private *dropByCost(spent: number, hasOpen: boolean): Work<void> {
    const { bound } = this;
    bound?.refresh();
    for (let iteration = 0; ; iteration++) {
      const slacks = this.zones.map((zone) => zone.maxCost - spent - this.costToReach(zone));
      const loosest = this.zones[slacks.indexOf(Math.max(...slacks))];
      this.zones = this.zones.filter((_, at) => !(slacks[at] < 0));
      if (!bound || this.zones.length === 0 || iteration === (hasOpen ? ITEM_TREE.iterations : 1))
        return;
      bound.iterate(loosest.threshold, 1 / (iteration + 4));
      if (bound.isPauseDue()) yield;
    }
  }

  /** The least that the open items of a plan in the zone can cost. */
  private costToReach({ threshold }: Zone): number {
    if (threshold <= 0) return Infinity;
    return this.bound?.boundAt(levelUnder(this.instance, threshold)) ?? 0;
  }

  private decide(item: number, status: number): void {
    this.status[item] = status;
    this.trail.push(item);
  }

  private undoTo(count: number): void {
    while (this.trail.length > count) this.status[this.trail.pop()!] = OPEN;
  }
}
