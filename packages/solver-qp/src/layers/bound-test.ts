import { lagrangianConstant, type Multiplier } from '../bounds/multipliers.js';
import type { Incumbents, Zone } from '../model/incumbents.js';
import type { Model } from '../model/model.js';
import type { Layer } from './layer.js';

/**
 * Pruning by bound. A state has no completion in a zone if its cost > budget, its loss ≥ cutoff, or
 * for some multiplier its bound on L − the Lagrangian constant ≥ cutoff.
 */
export class BoundTest {
  readonly zones: readonly Zone[];
  /** For each zone, the least dual bound of the discarded states that might have reached it. */
  readonly discardedBounds: Float64Array;
  private readonly budgets: Float64Array;
  private readonly cutoffs: Float64Array;
  /** For each multiplier, the Lagrangian constant is intercept + slope × budget. */
  private readonly intercepts: Float64Array;
  private readonly slopes: Float64Array;
  /** The multiplier that gave the best bound last time. It is likely to do so again. */
  private lastBest = 0;

  constructor(model: Model, multipliers: readonly Multiplier[], incumbents: Incumbents) {
    this.zones = incumbents.openZones();
    this.discardedBounds = new Float64Array(this.zones.length).fill(Infinity);
    this.budgets = Float64Array.from(this.zones, ({ budget }) => budget);
    this.cutoffs = Float64Array.from(this.zones, ({ cutoff }) => cutoff);
    this.slopes = Float64Array.from(multipliers, ({ perCost }) => perCost);
    this.intercepts = Float64Array.from(multipliers, (multiplier) =>
      lagrangianConstant(model, multiplier, 0, incumbents.constraints),
    );
  }

  /** Lets every state of the layer try for every zone. */
  resetZones(layer: Layer): void {
    layer.firstZones.fill(0);
    layer.lastZones.fill(this.zones.length - 1);
  }

  /** Gives the state this range of zones, narrowed from both ends. Returns whether any is left. */
  narrow(layer: Layer, state: number, first: number, last: number): boolean {
    const { budgets, cutoffs } = this;
    while (first <= last && budgets[first] < layer.costs[state]) first++;
    while (first <= last && cutoffs[last] <= layer.losses[state]) last--;
    while (first <= last && this.dualBound(layer, state, first) >= cutoffs[first]) first++;
    if (first > last) return false;
    while (last > first && this.dualBound(layer, state, last) >= cutoffs[last]) last--;
    layer.firstZones[state] = first;
    layer.lastZones[state] = last;
    return true;
  }

  /** Notes that a state will not be searched, although it is not pruned. */
  discard(layer: Layer, state: number): void {
    for (let zone = layer.firstZones[state]; zone <= layer.lastZones[state]; zone++) {
      const least = Math.min(this.discardedBounds[zone], this.cutoffs[zone]);
      const bound = this.dualBound(layer, state, zone, least);
      if (bound < least) this.discardedBounds[zone] = bound;
    }
  }

  /** The best of the multipliers' bounds on the state's loss, or any one that is `enough`. */
  private dualBound(
    layer: Layer,
    state: number,
    zone: number,
    enough = this.cutoffs[zone],
  ): number {
    const likely = this.boundAt(layer, state, zone, this.lastBest);
    if (likely >= enough) return likely;
    let best = -Infinity;
    for (let m = 0; m < layer.gridSize; m++) {
      const bound = this.boundAt(layer, state, zone, m);
      if (bound <= best) continue;
      best = bound;
      this.lastBest = m;
    }
    return best;
  }

  private boundAt(layer: Layer, state: number, zone: number, m: number): number {
    const constant = this.intercepts[m] + this.slopes[m] * this.budgets[zone];
    return layer.bounds[state * layer.gridSize + m] - constant;
  }
}
