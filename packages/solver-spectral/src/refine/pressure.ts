import type { Plan, Work } from '@eigenshield/core';
import type { Terrain } from './terrain.js';
import { P } from './tune.js';

const FLOOR = P('FLOOR', 0.3);
const CEILING = 1e3;
const BACK = P('BACK', 1);
const JIT = P('JIT', 1);
const SETTLE = P('SETTLE', 1);

/**
 * A search that costs one sparse product a pass, however many nodes it moves. Each kept node has
 * a pressure x, which follows x ← A·x / t with no normalising: it swells along the leading
 * eigenvector of every region whose λ is over t, and fades elsewhere. A node is removed when x²
 * exceeds its price, which is greedy removal by gain per cost, and comes back when x² would no
 * longer do so. So all regions are steered to λ = t at once, where an eigenvector shows only one.
 */
export class PressureField {
  private readonly pressure: Float64Array;
  private readonly removed: Uint8Array;
  /** The pressure at which each node is removed. */
  private readonly strength: Float64Array;
  private readonly floor: Float64Array;

  constructor(
    private readonly terrain: Terrain,
    start: Plan,
  ) {
    const { prices, graph } = terrain;
    this.strength = prices.map(Math.sqrt);
    const least = terrain.movable.reduce((low, node) => Math.min(low, prices[node]), Infinity);
    this.floor = this.strength.map(
      (value) => FLOOR * (value < Infinity ? value : Math.sqrt(least)),
    );
    this.pressure = this.floor.slice();
    this.removed = new Uint8Array(graph.nodeCount);
    for (const node of [...start, ...terrain.free]) {
      this.removed[node] = 1;
      this.pressure[node] = 0;
    }
  }

  /** Lets nodes go and come back for some passes, and returns a plan with λ close to t. */
  *settle(from: number, threshold: number, passes: number): Work<Plan> {
    const { meter } = this.terrain;
    for (let pass = 1; pass <= passes; pass++) {
      const done = pass / passes;
      this.pass(
        Math.max(threshold, from + 2 * done * (threshold - from)),
        BACK * Math.min(1, P1 * (1 - done)),
      );
      if (meter.isPauseDue()) yield;
    }
    for (let pass = 0, quiet = 0; pass < 4 * passes && quiet < (SETTLE * passes) / 4; pass++) {
      quiet = this.pass(threshold, 0) ? 0 : quiet + 1;
      if (meter.isPauseDue()) yield;
    }
    const plan: number[] = [];
    for (let node = 0; node < this.removed.length; node++) if (this.removed[node]) plan.push(node);
    return plan;
  }

  /** A node comes back under `welcome` times its strength. Returns how many nodes were removed. */
  private pass(threshold: number, welcome: number): number {
    const { pressure, removed, strength, floor } = this;
    const { graph, random, meter } = this.terrain;
    const { offsets, neighbours, weights, nodeCount } = graph;
    let removals = 0;
    let work = 4 * nodeCount;
    for (let node = 0; node < nodeCount; node++) {
      if (removed[node] && (welcome === 0 || random.next() > JIT)) continue;
      const end = offsets[node + 1];
      let sum = 0;
      if (weights) {
        for (let at = offsets[node]; at < end; at++) sum += weights[at] * pressure[neighbours[at]];
      } else for (let at = offsets[node]; at < end; at++) sum += pressure[neighbours[at]];
      work += end - offsets[node] + 6;
      const value = Math.max(sum / threshold, floor[node]);
      if (value < strength[node] * (removed[node] ? welcome : 1)) {
        removed[node] = 0;
        pressure[node] = Math.min(value, (floor[node] * CEILING) / FLOOR);
      } else if (!removed[node]) {
        removed[node] = 1;
        pressure[node] = 0;
        removals++;
      }
    }
    meter.spent += work;
    return removals;
  }
}
const P1 = P('WANE', 1);
