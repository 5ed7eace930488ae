import type { Plan } from '@eigenshield/core';
import type { Instance } from '../../base/instance.js';
import { Cholesky } from './cholesky.js';
import { KEPT, OPEN, REMOVED } from '../status.js';

/** Which nodes are kept, removed or still open, in an order that can be undone. */
export class Decisions {
  /** The kept nodes are held to a λ under this. It is 0 while they have no factor. */
  threshold = 0;
  /** False once the decisions are known to lead to no plan in any zone, until they are undone. */
  isFeasible = true;
  private readonly factor: Cholesky;
  private readonly trail: number[] = [];
  /** The cost so far and the factor's size after each decision. Undoing so leaves no rounding. */
  private readonly totals = [0];
  private readonly entries = [0];

  /** `status` is written to, for others to read. */
  constructor(
    private readonly instance: Instance,
    readonly status: Uint8Array,
  ) {
    status.fill(OPEN);
    for (const node of instance.alwaysRemoved) this.status[node] = REMOVED;
    this.factor = new Cholesky(instance.graph, this.status);
  }

  /** How many decisions came before the one on this node. */
  countBefore(node: number): number {
    return this.trail.lastIndexOf(node);
  }

  get spent(): number {
    return this.totals[this.trail.length];
  }

  /** An open node can be kept only if its pivot is positive. */
  get pivots(): Float64Array {
    return this.factor.pivots;
  }

  remove(node: number): void {
    this.status[node] = REMOVED;
    this.record(node, this.instance.costs[node]);
  }

  keep(nodes: readonly number[]): void {
    if (!this.isFeasible) return;
    this.factor.renewWork();
    for (const node of nodes) {
      if (this.pivots[node] <= 0) return this.markInfeasible();
      this.keepOne(node);
    }
  }

  markInfeasible(): void {
    this.isFeasible = false;
  }

  /** Removes the open nodes that cannot be kept. */
  removeForced(): void {
    const { status, pivots } = this;
    for (let node = 0; node < status.length; node++) {
      if (status[node] === OPEN && pivots[node] <= 0) this.remove(node);
    }
  }

  /**
   * A hereditary constraint that forbids a plan forbids all that contain it. So it rules out the
   * branch if it forbids the removed nodes, and an open node if it forbids them with that one.
   */
  keepForbidden(): void {
    for (const constraint of this.instance.problem.constraints) {
      if (!constraint.isHereditary) continue;
      const removed = this.removed();
      if (!constraint.allows(removed)) return this.markInfeasible();
      const canAdd = constraint.canAddTo(removed);
      this.keep(
        this.instance.movable.filter((node) => this.status[node] === OPEN && !canAdd(node)),
      );
    }
  }

  /** Takes the same decisions again under another threshold. */
  setThreshold(threshold: number): void {
    const taken = this.trail.map((node) => ({ node, isKept: this.status[node] === KEPT }));
    this.undoTo(0);
    this.factor.reset(threshold);
    this.threshold = threshold;
    for (const { node, isKept } of taken) {
      if (isKept && this.pivots[node] <= 0) this.threshold = 0;
      if (isKept) this.keepOne(node);
      else this.remove(node);
    }
    this.isFeasible = this.threshold > 0;
  }

  undoTo(count: number): void {
    while (this.trail.length > count) this.status[this.trail.pop()!] = OPEN;
    this.factor.undoTo(this.entries[count]);
    this.isFeasible = true;
  }

  removed(): Plan {
    return [...this.status.keys()].filter((node) => this.status[node] === REMOVED);
  }

  private keepOne(node: number): void {
    this.status[node] = KEPT;
    if (this.threshold > 0) this.factor.add(node);
    this.record(node, 0);
  }

  private record(node: number, cost: number): void {
    this.totals[this.trail.length + 1] = this.spent + cost;
    this.entries[this.trail.length + 1] = this.factor.size;
    this.trail.push(node);
  }
}
