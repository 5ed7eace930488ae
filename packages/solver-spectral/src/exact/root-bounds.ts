import type { Work } from '@eigenshield/core';
import type { Instance } from '../base/instance.js';
import { maxCostBelow, minCostFrom } from './attainable.js';
import type { DualBounds } from './dual-bounds.js';
import type { CostBound } from './formulation.js';
import { ROOT_BOUNDS } from './tuning.js';

/** Bounds at every cost from the relaxation alone, with no branching. They suit any size of graph. */
export class RootBounds {
  constructor(
    private readonly instance: Instance,
    private readonly relaxation: CostBound,
    private readonly bounds: DualBounds,
  ) {}

  /** With the leading eigenvector as x: at once, and best for cheap plans. */
  *fromEigenvector(): Work<void> {
    const { lambda, eigenvector } = this.instance;
    this.relaxation.reset(eigenvector);
    for (let drop = lambda / 1024; drop < lambda; drop *= 1.25) {
      this.relaxation.rescale(lambda - drop);
      const isDone = yield* this.proveAround(lambda - drop, drop / 4);
      if (isDone) return;
    }
  }

  /** With x fitted to each of several levels of λ, from the highest down. */
  *fromFittedVectors(lowest: number, highest: number, count: number): Work<void> {
    const { coldIterations, warmIterations } = ROOT_BOUNDS;
    const spacing = (highest - lowest) / count;
    this.relaxation.reset();
    for (let at = 0; at < count; at++) {
      const level = highest - (at + 0.5) * spacing;
      yield* this.relaxation.optimise(level, at === 0 ? coldIterations : warmIterations);
      const isDone = yield* this.proveAround(level, spacing);
      if (isDone) return;
    }
  }

  /** Publishes and returns a lower bound on the cost of λ < `lambda`, which must imply λ ≤ `level`. */
  *proveCostOf(lambda: number, level: number): Work<number> {
    const { instance, relaxation, bounds } = this;
    let best = 0;
    relaxation.reset();
    for (let round = 0; round < ROOT_BOUNDS.targetRounds; round++) {
      yield* relaxation.optimise(level, ROOT_BOUNDS.warmIterations);
      const cost = minCostFrom(instance, relaxation.boundAt(level));
      if (!(cost > best)) continue;
      best = cost > maxCostBelow(instance, Infinity) ? Infinity : cost;
      bounds.prove(lambda, best);
    }
    return best;
  }

  /** Proves bounds across a band of levels. Returns true if lower levels can add nothing. */
  private *proveAround(middle: number, width: number): Work<boolean> {
    const { instance, bounds } = this;
    const maxCost = maxCostBelow(instance, Infinity);
    let isOutOfReach = false;
    for (let at = 0; at < ROOT_BOUNDS.levelsPerVector; at++) {
      const level = middle + width * ((at + 0.5) / ROOT_BOUNDS.levelsPerVector - 0.5);
      const cost = this.relaxation.boundAt(level);
      isOutOfReach ||= cost > maxCost;
      if (cost > maxCost) bounds.prove(level);
      else if (instance.wantsFront && cost > 0) bounds.prove(level, minCostFrom(instance, cost));
    }
    yield;
    return isOutOfReach && !instance.wantsFront;
  }
}
