import type { Plan, Work } from '@eigenshield/core';
import type { Terrain } from './terrain.js';

/** Pressure never falls under a share of what removes a node. Each field draws its own share. */
const LEAST_FLOOR = 0.2;
const MOST_FLOOR = 0.35;
/** Pressure on a node that may not be removed stops at this many times the greatest strength. */
const CEILING = 1e3;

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
  private readonly ceiling: number;

  constructor(private readonly terrain: Terrain) {
    const { prices, graph, free, movable, random, meter } = terrain;
    this.strength = new Float64Array(graph.nodeCount).fill(Infinity);
    this.removed = new Uint8Array(graph.nodeCount);
    let greatest = 0;
    for (const node of movable) {
      this.strength[node] = Math.sqrt(prices[node]);
      greatest = Math.max(greatest, this.strength[node]);
    }
    for (const node of free) this.removed[node] = 1;
    this.ceiling = CEILING * greatest;
    this.floor = this.floors(LEAST_FLOOR + random.next() * (MOST_FLOOR - LEAST_FLOOR));
    this.pressure = new Float64Array(graph.nodeCount);
    meter.spent += 3 * terrain.productWork;
  }

  /** Moves the threshold from one value to another, and returns a plan with λ close to it. */
  *settle(from: number, to: number, passes: number): Work<Plan> {
    const { meter } = this.terrain;
    for (let pass = 1; pass <= passes; pass++) {
      // It gets ever harder to come back, which ends the to and fro as cooling does.
      const done = pass / passes;
      this.pass(from + Math.min(1, 2 * done) * (to - from), 1 - done);
      if (meter.isPauseDue()) yield;
    }
    for (let pass = 0, quiet = 0; pass < 4 * passes && quiet < passes / 4; pass++) {
      quiet = this.pass(to, 0) > 0 ? 0 : quiet + 1;
      if (meter.isPauseDue()) yield;
    }
    const plan: number[] = [];
    for (let node = 0; node < this.removed.length; node++) if (this.removed[node]) plan.push(node);
    return plan;
  }

  /** A node comes back under `welcome` times its strength. Returns how many nodes were removed. */
  private pass(threshold: number, welcome: number): number {
    const { pressure, removed, strength, floor, ceiling } = this;
    const { graph, meter, prices } = this.terrain;
    const { offsets, neighbours, weights, nodeCount } = graph;
    let removals = 0;
    let work = 4 * nodeCount;
    for (let node = 0; node < nodeCount; node++) {
      if (removed[node] && (welcome === 0 || prices[node] === 0)) continue;
      const end = offsets[node + 1];
      let sum = 0;
      if (weights) {
        for (let at = offsets[node]; at < end; at++) sum += weights[at] * pressure[neighbours[at]];
      } else {
        for (let at = offsets[node]; at < end; at++) sum += pressure[neighbours[at]];
      }
      work += end - offsets[node] + 4;
      const value = Math.max(sum / threshold, floor[node]);
      if (value < strength[node] * (removed[node] ? welcome : 1)) {
        removed[node] = 0;
        pressure[node] = Math.min(value, ceiling);
      } else if (!removed[node]) {
        removed[node] = 1;
        pressure[node] = 0;
        removals++;
      }
    }
    meter.spent += work;
    return removals;
  }

  /**
   * The floor lets a region that comes to exceed t show itself within a few passes. It has the
   * shape of a star's eigenvector, so that leaves alone never bring down a hub that is under t.
   */
  private floors(share: number): Float64Array {
    const { strength } = this;
    const { offsets, neighbours, weights } = this.terrain.graph;
    const starLambda = strength.map((_, node) => {
      let squares = 0;
      for (let at = offsets[node]; at < offsets[node + 1]; at++)
        squares += (weights?.[at] ?? 1) ** 2;
      return Math.sqrt(squares);
    });
    return strength.map((own, node) => {
      let least = own;
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        const other = neighbours[at];
        least = Math.min(least, (strength[other] * starLambda[node]) / starLambda[other]);
      }
      return least < Infinity ? share * least : 0;
    });
  }
}
