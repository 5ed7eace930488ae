import type { Bound, Work } from '@eigenshield/core';
import { Meter } from '../refine/meter.js';
import type { Instance } from './instance.js';
import type { Mesh } from './mesh.js';
import { Relaxation } from './relaxation.js';
import { Residue } from './residue.js';
import { KEPT, startingStatus } from './status.js';

/** A vector serves levels of λ near its own as well, so each gives several bounds. */
const LEVELS_PER_VECTOR = 8;

const SWEEPS_FROM_COLD = 80;
const SWEEPS_PER_RUNG = 40;

/** Bounds at every cost from the relaxation alone, with no search. They suit a graph of any size. */
export class QuickBounds {
  private readonly meter = new Meter();
  private readonly relaxation: Relaxation;

  constructor(
    private readonly instance: Instance,
    mesh: Mesh,
    private readonly prove: (bounds: readonly Bound[]) => void,
  ) {
    const status = startingStatus(instance);
    for (const node of instance.excluded) status[node] = KEPT;
    this.relaxation = new Relaxation(instance, new Residue(mesh, status));
  }

  /** From the leading eigenvector as it is: at once, and best for cheap plans. */
  *fromEigenvector(): Work<void> {
    const { instance, relaxation } = this;
    relaxation.reset(instance.eigenvector);
    relaxation.refresh();
    for (let drop = instance.lambda / 1024; drop < instance.lambda; drop *= 1.25) {
      relaxation.rescale(instance.lambda - drop);
      const found = yield* this.publish(instance.lambda - drop, drop / 4);
      if (found && !instance.wantsFront) return;
    }
  }

  /** From a vector fitted to each of several levels of λ, from the highest down. */
  *fromLadder(lowest: number, highest: number, rungs: number): Work<void> {
    const { instance, relaxation } = this;
    const spacing = (highest - lowest) / rungs;
    relaxation.reset(instance.evenVector);
    relaxation.refresh();
    for (let rung = 0; rung < rungs; rung++) {
      const level = highest - (rung + 0.5) * spacing;
      const sweeps = rung === 0 ? SWEEPS_FROM_COLD : SWEEPS_PER_RUNG;
      yield* relaxation.settle(level, sweeps, this.meter);
      const found = yield* this.publish(level, spacing);
      if (found && !instance.wantsFront) return;
    }
  }

  /** Proves bounds across a band of levels. Returns whether there were any. */
  private *publish(middle: number, width: number): Work<boolean> {
    const { instance } = this;
    const bounds: Bound[] = [];
    for (let step = 0; step < LEVELS_PER_VECTOR; step++) {
      const level = middle + width * ((step + 0.5) / LEVELS_PER_VECTOR - 0.5);
      const price = this.relaxation.boundAt(level);
      if (price > instance.capBelow(Infinity)) bounds.push(instance.bound(level));
      else if (instance.wantsFront && price > 0) {
        bounds.push(instance.bound(level, instance.roundUp(price)));
      }
    }
    this.prove(bounds);
    yield;
    return bounds.length > 0;
  }
}
