import type { Plan } from '@eigenshield/core';
import type { Instance } from './instance.js';

export const OPEN = 0;
export const KEPT = 1;
export const REMOVED = 2;

/** Which nodes are kept, removed or still open, with the order of the decisions for undoing them. */
export class Decisions {
  readonly status: Uint8Array;
  readonly trail: number[] = [];
  private readonly prices: Float64Array;
  /** The price of the removed nodes after each decision. Undoing so leaves no rounding behind. */
  private readonly totals = [0];

  /** Nodes that cost nothing are removed for good, since removing a node never raises λ. */
  constructor({ problem, prices }: Instance) {
    this.prices = prices;
    this.status = new Uint8Array(problem.size);
    for (const node of problem.candidates) if (prices[node] === 0) this.status[node] = REMOVED;
  }

  get spent(): number {
    return this.totals[this.trail.length];
  }

  decide(node: number, status: typeof KEPT | typeof REMOVED): void {
    this.totals[this.trail.length + 1] = this.spent + (status === REMOVED ? this.prices[node] : 0);
    this.status[node] = status;
    this.trail.push(node);
  }

  undoTo(length: number): void {
    while (this.trail.length > length) this.status[this.trail.pop()!] = OPEN;
  }

  removed(): Plan {
    return [...this.status.keys()].filter((node) => this.status[node] === REMOVED);
  }
}
