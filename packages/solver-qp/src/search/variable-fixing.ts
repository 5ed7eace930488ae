import { sum } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import { bestMultiple, lagrangianConstant, type Multiplier } from '../bounds/multipliers.js';
import { Relaxation } from '../bounds/relaxation.js';
import type { Incumbents, Zone } from '../model/incumbents.js';
import { fullLoss, gainsOf, type Model, nodesOf, restrict } from '../model/model.js';
import { FIXING_STALL, SWEEPS } from '../tuning.js';

/** A core problem: a model to search, and a dual bound on the zone's plans that it leaves out. */
export interface Core {
  readonly model: Model;
  readonly outsideBound: number;
}

/** For each node: the value that the relaxation prefers, and a dual bound for the other value. */
interface Preferences {
  readonly prefersOne: Uint8Array;
  readonly flipBounds: Float64Array;
}

/** For k or a budget: fixes the nodes on which all plans in the one zone agree. */
export class VariableFixing {
  constructor(
    private model: Model,
    private multipliers: readonly Multiplier[],
    private readonly incumbents: Incumbents,
    private readonly smallModel: number,
  ) {}

  /** Cutoffs only fall, so a node that is proven fixed stays so in later calls. */
  *core(coreSize: number): Work<Core> {
    const [zone] = this.incumbents.openZones();
    this.fixByCount(zone);
    while (this.model.size > this.smallModel) {
      const { model } = this;
      const { prefersOne, flipBounds } = yield* this.relax(zone);
      if (this.incumbents.isProven()) break;
      const fixAllBut = (free: number[]): Model => {
        for (const node of free) prefersOne[node] = 0;
        const chosen = nodesOf(model).filter((node) => prefersOne[node]);
        return restrict(model, free, chosen);
      };

      // Reduced-cost fixing: if flipBound ≥ cutoff, no plan in the zone has the other value.
      const free = nodesOf(model).filter((node) => flipBounds[node] < zone.cutoff);
      const hasStalled = free.length > FIXING_STALL * model.size;
      yield;
      if (hasStalled && free.length > coreSize) {
        // A plan outside the core flips one of the other nodes, so their least bound holds for it.
        free.sort((a, b) => flipBounds[a] - flipBounds[b]);
        yield;
        const outsideBound = flipBounds[free[coreSize]];
        return { model: fixAllBut(free.slice(0, coreSize)), outsideBound };
      }
      this.model = fixAllBut(free);
      if (hasStalled) break;
    }
    return { model: this.model, outsideBound: Infinity };
  }

  /**
   * By submodularity, p nodes that include i leave loss ≥ loss(0) − gᵢ(0) − the p − 1 greatest
   * gains. Where that reaches the cutoff, i is fixed at 0.
   */
  private fixByCount({ cutoff }: Zone): void {
    const { model } = this;
    const places = this.incumbents.constraints.count - model.chosen.length;
    if (places < 1 || places >= model.size) return;
    const gains = gainsOf(model);
    const greatest = sum(gains.toSorted().subarray(model.size - places + 1));
    const needed = fullLoss(model) - cutoff - greatest;
    const free = nodesOf(model).filter((node) => gains[node] > needed);
    this.model = restrict(model, free);
  }

  /** Improves each multiplier, and takes for each node the best of their bounds. */
  private *relax(zone: Zone): Work<Preferences> {
    const { model, incumbents } = this;
    const relaxation = new Relaxation(model);
    function* boundAt(multiplier: Multiplier, sweeps: number): Work<number> {
      const constant = lagrangianConstant(model, multiplier, zone.budget, incumbents.constraints);
      return (yield* relaxation.ascend(multiplier, sweeps)) - constant;
    }

    const flipBounds = new Float64Array(model.size).fill(-Infinity);
    const prefersOne = new Uint8Array(model.size);
    const improved: Multiplier[] = [];
    for (const guess of this.multipliers) {
      const multiplier = yield* bestMultiple(guess, (trial) => boundAt(trial, SWEEPS.lineSearch));
      improved.push(multiplier);
      const bound = yield* boundAt(multiplier, SWEEPS.fixing);
      incumbents.raiseDualBound(zone, bound);
      for (let node = 0; node < model.size; node++) {
        const reducedCost = relaxation.reducedCost(node);
        if (bound + Math.abs(reducedCost) <= flipBounds[node]) continue;
        flipBounds[node] = bound + Math.abs(reducedCost);
        prefersOne[node] = reducedCost < 0 ? 1 : 0;
      }
    }
    this.multipliers = improved;
    return { prefersOne, flipBounds };
  }
}
