import type { Instance } from '../base/instance.js';
import { levelUnder } from './attainable.js';

/** The plans with cost ≤ `maxCost` and λ < `threshold`. A proof shows that there are none. */
export interface Zone {
  maxCost: number;
  threshold: number;
  /** Every plan in the zone has λ ≤ level. */
  level: number;
  /** maxCost − the cost so far − the relaxation's bound. Under 0, the subtree misses the zone. */
  slack: number;
}

/** The zones that share a tree. */
export class Zones {
  /** Those that the current subtree may still reach. `drop` puts the one with the most slack first. */
  live: readonly Zone[] = [];
  private all: Zone[] = [];

  constructor(private readonly instance: Instance) {}

  reset(maxCosts: readonly number[], thresholds: readonly number[]): void {
    this.all = maxCosts.map((maxCost) => ({ maxCost, threshold: 0, level: 0, slack: 0 }));
    this.live = this.all;
    this.shrink(maxCosts, thresholds);
  }

  /** For use in mid-search. What was pruned for the larger zones stays pruned. */
  shrink(maxCosts: readonly number[], thresholds: readonly number[]): void {
    for (const [at, zone] of this.all.entries()) {
      zone.maxCost = maxCosts[at];
      zone.threshold = thresholds[at];
      zone.level = levelUnder(this.instance, thresholds[at]);
    }
  }

  highest(limit: 'maxCost' | 'threshold' | 'level'): number {
    return this.live.reduce((most, zone) => Math.max(most, zone[limit]), -Infinity);
  }

  /** Updates each live zone's slack, and drops those where it is negative. */
  drop(spent: number, costToReach: (zone: Zone) => number): void {
    const left: Zone[] = [];
    for (const zone of this.live) {
      if (spent > zone.maxCost) continue;
      zone.slack = zone.maxCost - spent - costToReach(zone);
      if (zone.slack < 0) continue;
      left.push(zone);
      if (!(zone.slack > left[0].slack)) continue;
      left[left.length - 1] = left[0];
      left[0] = zone;
    }
    this.live = left;
  }
}
