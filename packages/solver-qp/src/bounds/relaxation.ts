import type { Work } from '@eigenshield/core';
import { fullLoss, type Model } from '../model/model.js';
import { pacer } from '../pacer.js';
import { PAUSE_AFTER, PENALTY_CAP } from '../tuning.js';
import type { Multiplier } from './multipliers.js';

/**
 * A lower bound on the Lagrangian by dual decomposition. Node i hands a share sᵢⱼ of its penalty to
 * each of its edges, and each term is minimised by itself. For any shares,
 *   min L ≥ fixedLoss + Σᵢ min(ℓᵢ, pᵢ − Σⱼ sᵢⱼ) + Σᵢⱼ min(wᵢⱼ, sᵢⱼ, sⱼᵢ, sᵢⱼ + sⱼᵢ).
 */
export class Relaxation {
  /** sᵢⱼ, beside `neighbours`, in row i. */
  readonly shares: Float64Array;
  /** For each entry (i, j) of `neighbours`, the entry (j, i). */
  readonly mirrors: Int32Array;
  private readonly cap: number;
  private readonly isDue = pacer(PAUSE_AFTER.edges);
  private multiplier: Multiplier = { perCost: 0, perNode: 0 };

  constructor(private readonly model: Model) {
    this.shares = model.weights.map((weight) => weight / 2);
    this.mirrors = mirrorsOf(model);
    this.cap = PENALTY_CAP * fullLoss(model);
  }

  /** Block coordinate ascent, starting from the last call's shares. Returns the bound. */
  *ascend(multiplier: Multiplier, sweeps: number): Work<number> {
    this.multiplier = multiplier;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      this.sweep();
      if (this.isDue(this.shares.length + this.model.size)) yield;
    }
    return this.bound();
  }

  /** pᵢ − Σⱼ sᵢⱼ. */
  unshared(node: number): number {
    const { offsets } = this.model;
    let rest = this.penalty(node);
    for (let at = offsets[node]; at < offsets[node + 1]; at++) rest -= this.shares[at];
    return rest;
  }

  /** rᵢ: forcing xᵢ = 1 raises the bound by at least rᵢ, and forcing xᵢ = 0 by at least −rᵢ. */
  reducedCost(node: number): number {
    const { offsets, linear } = this.model;
    let cost = this.penalty(node) - linear[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) cost -= this.saving(at);
    return cost;
  }

  /** A capped penalty only lowers L, so the bound holds. */
  private penalty(node: number): number {
    const { perCost, perNode } = this.multiplier;
    return Math.min(this.cap, perCost * this.model.costs[node] + perNode);
  }

  /** min(wᵢⱼ, sⱼᵢ) − min(0, sⱼᵢ): how much xᵢ = 1 lowers the edge's minimum, sᵢⱼ aside. */
  private saving(at: number): number {
    return Math.max(0, Math.min(this.model.weights[at], this.shares[this.mirrors[at]]));
  }

  /** sᵢⱼ = saving + a part of rᵢ makes all of i's terms prefer the same xᵢ, which is optimal. */
  private sweep(): void {
    const { size, offsets, weights } = this.model;
    for (let node = 0; node < size; node++) {
      const end = offsets[node + 1];
      let strength = 0;
      for (let at = offsets[node]; at < end; at++) strength += weights[at];
      const reducedCost = this.reducedCost(node);
      for (let at = offsets[node]; at < end; at++) {
        this.shares[at] = this.saving(at) + reducedCost * (weights[at] / strength);
      }
    }
  }

  private bound(): number {
    const { size, offsets, neighbours, weights, linear, fixedLoss } = this.model;
    let bound = fixedLoss;
    for (let node = 0; node < size; node++) {
      bound += Math.min(linear[node], this.unshared(node));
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

/** Rows need not be ascending, so the entries are paired through the transpose. */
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
