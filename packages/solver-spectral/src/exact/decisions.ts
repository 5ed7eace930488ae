import type { Plan } from '@eigenshield/core';
import type { Instance } from './instance.js';
import { KeptFactor } from './kept-factor.js';
import { KEPT, OPEN, REMOVED, startingStatus } from './status.js';

/** Which nodes are kept, removed or still open, in an order that can be undone. */
export class Decisions {
  readonly status: Uint8Array;
  /** The kept nodes are held to a λ under this. */
  threshold = 0;
  private readonly factor: KeptFactor;
  private readonly trail: number[] = [];
  /** The price paid and the factor's size after each decision. Undoing so leaves no rounding. */
  private readonly totals = [0];
  private readonly entries = [0];

  constructor(private readonly instance: Instance) {
    this.status = startingStatus(instance);
    this.factor = new KeptFactor(instance.graph, this.status);
  }

  get count(): number {
    return this.trail.length;
  }

  get spent(): number {
    return this.totals[this.trail.length];
  }

  /** For each open node, how much room under the threshold keeping it would leave. */
  get pivots(): Float64Array {
    return this.factor.pivots;
  }

  remove(node: number): void {
    this.status[node] = REMOVED;
    this.record(node, this.instance.prices[node]);
  }

  /** Returns false, having kept only some, if they would lift λ to the threshold. */
  keep(nodes: readonly number[]): boolean {
    this.factor.replenish();
    for (const node of nodes) {
      if (this.pivots[node] <= 0) return false;
      this.keepOne(node);
    }
    return true;
  }

  /** Removes the nodes that cannot stay beside those that are kept. */
  removeForced(): void {
    const { status, pivots } = this;
    for (let node = 0; node < status.length; node++) {
      if (status[node] === OPEN && pivots[node] <= 0) this.remove(node);
    }
  }

  /**
   * Takes the same decisions again under another threshold. If the kept nodes exceed it, it returns
   * false, and the threshold is zero until it is set again.
   */
  setThreshold(threshold: number): boolean {
    const taken = this.trail.map((node) => ({ node, isKept: this.status[node] === KEPT }));
    this.undoTo(0);
    this.factor.reset(threshold);
    this.threshold = threshold;
    for (const { node, isKept } of taken) {
      if (isKept && this.pivots[node] <= 0) this.threshold = 0;
      if (isKept) this.keepOne(node);
      else this.remove(node);
    }
    return this.threshold > 0;
  }

  undoTo(count: number): void {
    while (this.trail.length > count) this.status[this.trail.pop()!] = OPEN;
    this.factor.undoTo(this.entries[count]);
  }

  removed(): Plan {
    return [...this.status.keys()].filter((node) => this.status[node] === REMOVED);
  }

  private keepOne(node: number): void {
    this.status[node] = KEPT;
    if (this.threshold > 0) this.factor.add(node);
    this.record(node, 0);
  }

  private record(node: number, price: number): void {
    this.totals[this.trail.length + 1] = this.spent + price;
    this.entries[this.trail.length + 1] = this.factor.size;
    this.trail.push(node);
  }
}
