import type { Work } from '@eigenshield/core';
import { fullLoss, type Model } from './model.js';
import type { Price } from './prices.js';

/** Charges are capped at this many times the full loss, or rounding would swamp the bounds. */
const CHARGE_CAP = 100;
const EDGES_BETWEEN_PAUSES = 200_000;

/**
 * A lower bound on loss + price × cost, from handing each node's charge out among its edges and
 * letting every edge choose its ends for itself. Any shares give a valid bound. Coordinate ascent
 * takes it towards the best, which is the minimum cut of the graph's bipartite double cover.
 */
export class Relaxation {
  /** Beside `neighbours`: what the edge pays if the row's node is chosen. */
  readonly shares: Float64Array;
  /** For each entry of `neighbours`, the same edge in the other node's row. */
  readonly mirrors: Int32Array;
  private readonly cap: number;
  private price: Price = { perCost: 0, perNode: 0 };
  private sincePause = 0;

  constructor(private readonly model: Model) {
    this.shares = model.weights.map((weight) => weight / 2);
    this.mirrors = mirrorsOf(model);
    this.cap = CHARGE_CAP * fullLoss(model);
  }

  /** Moves to a price, starting from the last one's shares, and returns the bound. */
  *ascend(price: Price, sweeps: number): Work<number> {
    this.price = price;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      this.sweep();
      this.sincePause += this.shares.length + this.model.size;
      if (this.sincePause < EDGES_BETWEEN_PAUSES) continue;
      this.sincePause = 0;
      yield;
    }
    return this.bound();
  }

  /** What choosing the node is charged, less what it has handed to its edges. */
  unshared(node: number): number {
    const { offsets } = this.model;
    let rest = this.charge(node);
    for (let at = offsets[node]; at < offsets[node + 1]; at++) rest -= this.shares[at];
    return rest;
  }

  /** Choosing the node raises the bound by this much; if negative, keeping it does. */
  reducedCost(node: number): number {
    const { offsets, ownLoss } = this.model;
    let cost = this.charge(node) - ownLoss[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) cost -= this.saving(at);
    return cost;
  }

  private charge(node: number): number {
    const { perCost, perNode } = this.price;
    return Math.min(this.cap, perCost * this.model.costs[node] + perNode);
  }

  /** What an edge saves by the choice of the row's node, given the other end's share. */
  private saving(at: number): number {
    return Math.max(0, Math.min(this.model.weights[at], this.shares[this.mirrors[at]]));
  }

  private sweep(): void {
    const { size, offsets, weights } = this.model;
    for (let node = 0; node < size; node++) {
      const end = offsets[node + 1];
      let strength = 0;
      for (let at = offsets[node]; at < end; at++) strength += weights[at];
      const spare = this.reducedCost(node);
      for (let at = offsets[node]; at < end; at++) {
        this.shares[at] = this.saving(at) + spare * (weights[at] / strength);
      }
    }
  }

  private bound(): number {
    const { size, offsets, neighbours, weights, ownLoss, settledLoss } = this.model;
    let bound = settledLoss;
    for (let node = 0; node < size; node++) {
      bound += Math.min(ownLoss[node], this.unshared(node));
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (neighbours[at] > node) continue;
        const mine = this.shares[at];
        const theirs = this.shares[this.mirrors[at]];
        bound += Math.min(weights[at], mine, theirs, mine + theirs);
      }
    }
    return bound;
  }
}

/** Rows need not be ascending, so entries are paired through a list of those that point at each. */
function mirrorsOf({ size, offsets, neighbours }: Model): Int32Array {
  const pointing = new Int32Array(neighbours.length);
  const sources = new Int32Array(neighbours.length);
  const next = offsets.slice();
  for (let node = 0; node < size; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const slot = next[neighbours[at]]++;
      pointing[slot] = at;
      sources[slot] = node;
    }
  }
  const mirrors = new Int32Array(neighbours.length);
  const entryFrom = new Int32Array(size);
  for (let node = 0; node < size; node++) {
    const end = offsets[node + 1];
    for (let at = offsets[node]; at < end; at++) entryFrom[sources[at]] = pointing[at];
    for (let at = offsets[node]; at < end; at++) mirrors[at] = entryFrom[neighbours[at]];
  }
  return mirrors;
}
