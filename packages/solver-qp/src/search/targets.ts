import type { Corner } from './incumbents.js';
import type { Layer } from './layer.js';
import type { Model } from './model.js';
import { type Price, purse } from './prices.js';

/** The open corners of the front, laid out for testing states against. */
export class Targets {
  /** For each corner, a bound on the states that were dropped while they might improve on it. */
  readonly floors: Float64Array;
  private readonly budgets: Float64Array;
  private readonly losses: Float64Array;
  private readonly slopes: Float64Array;
  /** What each price allows at a budget of zero. */
  private readonly bases: Float64Array;
  /** The price that gave the best bound last time. It is likely to do so again. */
  private likelyLane = 0;

  constructor(
    readonly corners: readonly Corner[],
    model: Model,
    prices: readonly Price[],
    count: number,
  ) {
    this.floors = new Float64Array(corners.length).fill(Infinity);
    this.budgets = Float64Array.from(corners, ({ budget }) => budget);
    this.losses = Float64Array.from(corners, ({ target }) => target);
    this.slopes = Float64Array.from(prices, ({ perCost }) => perCost);
    this.bases = Float64Array.from(prices, (price) => purse(model, price, 0, count));
  }

  /** Gives every state of the layer all the corners to try for. */
  open(layer: Layer): void {
    layer.firstCorners.fill(0);
    layer.lastCorners.fill(this.corners.length - 1);
  }

  /** Narrows a state's range of corners from both ends. Returns whether any is left. */
  narrow(layer: Layer, state: number, first: number, last: number): boolean {
    const { budgets, losses } = this;
    while (first <= last && budgets[first] < layer.costs[state]) first++;
    while (first <= last && losses[last] <= layer.losses[state]) last--;
    while (first <= last && this.isOutOfReach(layer, state, first)) first++;
    if (first > last) return false;
    while (last > first && this.isOutOfReach(layer, state, last)) last--;
    layer.firstCorners[state] = first;
    layer.lastCorners[state] = last;
    return true;
  }

  /** Notes that a state will not be searched. */
  drop(layer: Layer, state: number): void {
    const { floors, losses } = this;
    for (let at = layer.firstCorners[state]; at <= layer.lastCorners[state]; at++) {
      const floor = Math.min(floors[at], losses[at]);
      if (this.boundAt(layer, state, at, this.likelyLane) >= floor) continue;
      const bound = this.bestBound(layer, state, at);
      if (bound < floor) floors[at] = bound;
    }
  }

  private isOutOfReach(layer: Layer, state: number, corner: number): boolean {
    const target = this.losses[corner];
    if (this.boundAt(layer, state, corner, this.likelyLane) >= target) return true;
    return this.bestBound(layer, state, corner) >= target;
  }

  /** The least that the state can lose within the corner's budget, by the best of the prices. */
  private bestBound(layer: Layer, state: number, corner: number): number {
    let best = -Infinity;
    for (let lane = 0; lane < layer.lanes; lane++) {
      const bound = this.boundAt(layer, state, corner, lane);
      if (bound <= best) continue;
      best = bound;
      this.likelyLane = lane;
    }
    return best;
  }

  private boundAt(layer: Layer, state: number, corner: number, lane: number): number {
    const allowed = this.bases[lane] + this.slopes[lane] * this.budgets[corner];
    return layer.bounds[state * layer.lanes + lane] - allowed;
  }
}
