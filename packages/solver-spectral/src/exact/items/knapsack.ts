import { SAFETY } from '../safety.js';
import { RAYLEIGH } from '../tuning.js';

/**
 * The linear relaxation of the least cost of items whose gains add up to an amount. For any multiplier
 * μ > 0, cost ≥ (amount − Σ max(0, gain − μ·cost)) / μ. Items are binned by gain per cost, in place of
 * a sort, and each bin's least ratio is tried as μ.
 */
export class Knapsack {
  /** By bin, the greatest ratios first. */
  private readonly gains = new Float64Array(RAYLEIGH.bins);
  private readonly costs = new Float64Array(RAYLEIGH.bins);
  private readonly ratios = new Float64Array(RAYLEIGH.bins);
  /** The bins that hold anything, closed up to the front. */
  private count = 0;
  private greatestRatio = 0;
  /** The gain of the items that count as costing nothing. */
  private free = 0;

  fill(itemGains: Float64Array, itemCosts: Float64Array): void {
    const { gains, costs, ratios } = this;
    let greatest = 0;
    this.free = 0;
    for (let item = 0; item < itemGains.length; item++) {
      const ratio = itemGains[item] / itemCosts[item];
      if (isOrdinary(ratio)) greatest = Math.max(greatest, ratio);
      else this.free += itemGains[item];
    }
    this.greatestRatio = greatest;
    gains.fill(0);
    costs.fill(0);
    ratios.fill(Infinity);
    for (let item = 0; item < itemGains.length; item++) {
      const ratio = itemGains[item] / itemCosts[item];
      if (!isOrdinary(ratio)) continue;
      const depth = RAYLEIGH.binsPerDoubling * Math.log2(greatest / ratio);
      const bin = Math.max(0, Math.min(RAYLEIGH.bins - 1, Math.floor(depth)));
      gains[bin] += itemGains[item];
      costs[bin] += itemCosts[item];
      ratios[bin] = Math.min(ratios[bin], ratio);
    }
    this.count = 0;
    for (let bin = 0; bin < RAYLEIGH.bins; bin++) {
      if (costs[bin] === 0) continue;
      gains[this.count] = gains[bin];
      costs[this.count] = costs[bin];
      ratios[this.count++] = ratios[bin];
    }
  }

  /** Infinity if all the items together fall short. */
  leastCost(amount: number): number {
    const { gains, costs, ratios, count } = this;
    let left = amount - this.free;
    if (!(left > 0)) return 0;
    let best = left / this.greatestRatio;
    for (let bin = 0, spent = 0; bin < count; bin++) {
      left -= gains[bin];
      spent += costs[bin];
      best = Math.max(best, spent + left / ratios[bin]);
      if (left <= 0) return best;
    }
    return Infinity;
  }

  /** The relaxation's answer takes all over `above` in gain per cost, and this share of all from `from`. */
  answer(amount: number): { above: number; from: number; share: number } {
    const { gains, ratios, count } = this;
    let left = amount - this.free;
    let above = Infinity;
    for (let bin = 0; bin < count; above = ratios[bin++]) {
      if (left <= gains[bin])
        return { above, from: ratios[bin], share: Math.max(0, left / gains[bin]) };
      left -= gains[bin];
    }
    return { above, from: above, share: 1 };
  }
}

/** Any other item counts as free, which can only lower the bound. Its ratio may have lost digits. */
function isOrdinary(ratio: number): boolean {
  return ratio > SAFETY.leastRatio && ratio < Infinity;
}
