import { reverseArcsOf } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import type { Instance } from '../../base/instance.js';
import { WorkCounter } from '../../base/work-counter.js';
import { roundingError, SAFETY } from '../safety.js';
import { OPEN, REMOVED } from '../status.js';
import { RAYLEIGH } from '../tuning.js';
import { Knapsack } from './knapsack.js';

/**
 * A bound for any items. With S = √(B ∘ Bᵀ), entry by entry, ρ(B) ≥ λ(S) ≥ xᵀSx for any unit x. Without
 * direction the first is an equality; with it, only arcs that go both ways count.
 *
 * A pair of nodes adds v = 2·Sᵢⱼ·xᵢ·xⱼ to xᵀSx. If one item has both its arcs, taking that leaves
 * v(1 − efficacy). If two have one each, then with q = 1 − √(1 − efficacy) and z their indicators,
 * they leave v(1 − q·z₁)(1 − q·z₂). As z₁z₂ ≥ θ(z₁ + z₂ − 1) for any θ from 0 to 1, that is at least
 * v(1 − θq² − (q − θq²)(z₁ + z₂)). So xᵀSx ≥ base − Σ gainₖ·zₖ, and reaching a level is a knapsack.
 *
 * Any x and θ give a valid bound. They are fitted by the Frank–Wolfe method: z moves towards the
 * knapsack's answer, and x towards the eigenvector of what that fractional plan leaves.
 */
export class RayleighBound {
  /** Of the open items; 0 for the others. */
  readonly gains: Float64Array;
  private base = 0;
  private readonly knapsack = new Knapsack();
  private readonly counter = new WorkCounter();
  /** Four numbers for each pair: its nodes, and its arcs' items. An arc with none has item `size`. */
  private readonly pairs: Int32Array;
  private readonly weights: Float64Array;
  private readonly thetas: Float64Array;
  /** What the fractional plan leaves of the weights. */
  private readonly entries: Float64Array;
  private readonly z: Float64Array;
  private readonly x: Float64Array;
  private readonly product: Float64Array;

  /** `status` is read afresh by each iteration. */
  constructor(
    private readonly instance: Instance,
    private readonly status: Uint8Array,
  ) {
    const { graph, itemOfArc, size } = instance.intervention;
    const reverse = reverseArcsOf(graph);
    const count = reverse.reduce((sum, back, arc) => sum + Number(back > arc), 0);
    this.pairs = new Int32Array(4 * count);
    [this.weights, this.thetas, this.entries] = [0, 1, 2].map(() => new Float64Array(count));
    const itemOf = (arc: number): number => (itemOfArc[arc] < 0 ? size : itemOfArc[arc]);
    for (let arc = 0, pair = 0; arc < reverse.length; arc++) {
      const back = reverse[arc];
      if (back < arc) continue;
      this.pairs[4 * pair] = graph.neighbours[back];
      this.pairs[4 * pair + 1] = graph.neighbours[arc];
      this.pairs[4 * pair + 2] = itemOf(arc);
      this.pairs[4 * pair + 3] = itemOf(back);
      this.weights[pair++] = graph.weights
        ? Math.sqrt(graph.weights[arc]) * Math.sqrt(graph.weights[back])
        : 1;
    }
    this.gains = new Float64Array(size);
    this.z = new Float64Array(size + 1);
    [this.x, this.product] = [0, 1].map(() => new Float64Array(graph.nodeCount));
  }

  reset(_ceiling?: number, x?: Float64Array): void {
    if (x) this.x.set(x);
    else this.x.fill(1);
    this.z.fill(0);
    this.thetas.fill(0);
    this.refresh();
  }

  /** One knapsack serves every level. */
  rescale(): void {}

  *optimise(level: number, iterations: number): Work<void> {
    for (let iteration = 0; iteration < iterations; iteration++) {
      this.iterate(level, 2 / (iteration + RAYLEIGH.firstStep));
      if (this.isPauseDue()) yield;
    }
  }

  isPauseDue(): boolean {
    return this.counter.isPauseDue();
  }

  /** The least that the open items of a plan with λ ≤ level can cost. */
  boundAt(level: number): number {
    return this.knapsack.leastCost(this.base - level) * (1 - SAFETY.costMargin);
  }

  iterate(level: number, step: number): void {
    this.movePlan(level, step);
    this.writeEntries(step);
    for (let count = 0; count < RAYLEIGH.powerSteps; count++) this.powerStep(level);
    this.refresh();
  }

  /** Works out the bound for the items' status as it now is. */
  refresh(): void {
    const { pairs, weights, thetas, x, gains, status, instance } = this;
    const { efficacy } = instance.intervention;
    // Where the efficacy is near 1, taking q from 1 again would lose the digits of this.
    const left = Math.sqrt(1 - efficacy);
    const q = 1 - left;
    const scale = 2 / (x.reduce((sum, entry) => sum + entry * entry, 0) || 1);
    gains.fill(0);
    let base = 0;
    let sizes = 0;
    for (let pair = 0; pair < weights.length; pair++) {
      const one = pairs[4 * pair + 2];
      const other = pairs[4 * pair + 3];
      const isOneOpen = one < gains.length && status[one] === OPEN;
      const isOtherOpen = other < gains.length && status[other] === OPEN;
      let value = scale * weights[pair] * x[pairs[4 * pair]] * x[pairs[4 * pair + 1]];
      if (one < gains.length && status[one] === REMOVED) value *= left;
      if (other < gains.length && status[other] === REMOVED) value *= left;
      const overlap = one !== other && isOneOpen && isOtherOpen ? thetas[pair] * q * q : 0;
      const gain = value * (one === other ? efficacy / 2 : q - overlap);
      if (isOneOpen) gains[one] += gain;
      if (isOtherOpen) gains[other] += gain;
      base += value * (1 - overlap);
      sizes += value;
    }
    this.base = base - roundingError(weights.length + x.length) * sizes;
    this.knapsack.fill(gains, instance.costs);
    this.counter.spent += 30 * weights.length + 40 * gains.length + 3000;
  }

  private movePlan(level: number, step: number): void {
    const { z, gains, status } = this;
    const { costs } = this.instance;
    const { above, from, share } = this.knapsack.answer(this.base - level);
    for (let item = 0; item < gains.length; item++) {
      const ratio = gains[item] / costs[item];
      const aim = ratio >= above ? 1 : ratio >= from ? share : 0;
      z[item] =
        status[item] === OPEN ? z[item] + step * (aim - z[item]) : Number(status[item] === REMOVED);
    }
  }

  /** θ follows its subgradient, z₁ + z₂ − 1. */
  private writeEntries(step: number): void {
    const { pairs, weights, thetas, entries, z } = this;
    const { efficacy } = this.instance.intervention;
    const q = 1 - Math.sqrt(1 - efficacy);
    for (let pair = 0; pair < weights.length; pair++) {
      const one = pairs[4 * pair + 2];
      const other = pairs[4 * pair + 3];
      const excess = z[one] + z[other] - 1;
      thetas[pair] = Math.max(0, Math.min(1, thetas[pair] + 4 * step * excess));
      const lost =
        one === other ? efficacy * z[one] : q * (excess + 1) - q * q * Math.max(0, excess);
      entries[pair] = weights[pair] * Math.max(0, 1 - lost);
    }
  }

  /** A trace of the uniform vector is added, so that a part that has come to lead can grow. */
  private powerStep(level: number): void {
    const { pairs, entries, x, product } = this;
    const shift = RAYLEIGH.shift * Math.max(level, 0);
    for (let node = 0; node < x.length; node++) product[node] = shift * x[node];
    for (let pair = 0; pair < entries.length; pair++) {
      const one = pairs[4 * pair];
      const other = pairs[4 * pair + 1];
      product[one] += entries[pair] * x[other];
      product[other] += entries[pair] * x[one];
    }
    const largest = product.reduce((most, entry) => Math.max(most, entry), 0) || 1;
    for (let node = 0; node < x.length; node++) x[node] = product[node] / largest + 1e-4;
  }
}
