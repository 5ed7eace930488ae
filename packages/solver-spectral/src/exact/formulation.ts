import type { Work } from '@eigenshield/core';
import type { Instance } from '../base/instance.js';
import { RayleighBound } from './items/rayleigh-bound.js';
import { ItemSubproblem } from './items/subproblem.js';
import { memoryFor } from './nodes/relaxation-memory.js';
import { Relaxation } from './nodes/relaxation.js';
import { NodeSubproblem } from './nodes/subproblem.js';
import { KEPT, REMOVED } from './status.js';
import { TreeSearch } from './tree-search.js';
import { Zones } from './zones.js';

/** A lower bound on what it costs to bring λ down to a level. Any vector x gives a valid one. */
export interface CostBound {
  /** Starts again, from this x or from a uniform one. Bounds will be asked at levels up to the ceiling. */
  reset(ceiling: number, x?: Float64Array): void;
  /** Lowers the ceiling, which may strengthen the bound. */
  refresh(ceiling: number): void;
  /** Adds inequalities that the next iterations can use, if it has any. */
  separate?(): Work<void>;
  /** Fits the bound to a level, with x as it is. */
  rescale(level: number): void;
  /** Fits x to a level too. */
  optimise(level: number, iterations: number): Work<void>;
  boundAt(level: number): number;
}

export function* costBoundOf(instance: Instance): Work<CostBound> {
  if (instance.isWholeNodes) return yield* relaxationOf(instance);
  return new RayleighBound(instance, rootStatus(instance));
}

export function* treeOf(instance: Instance): Work<TreeSearch> {
  const zones = new Zones(instance);
  const subproblem = instance.isWholeNodes
    ? new NodeSubproblem(instance, zones, yield* relaxationOf(instance))
    : new ItemSubproblem(instance, zones, rootStatus(instance));
  return new TreeSearch(zones, subproblem);
}

function* relaxationOf(instance: Instance): Work<Relaxation> {
  const relaxation = new Relaxation(instance, yield* memoryFor(instance.graph));
  relaxation.status.set(rootStatus(instance));
  return relaxation;
}

function rootStatus({ costs, alwaysRemoved, alwaysKept }: Instance): Uint8Array {
  const status = new Uint8Array(costs.length);
  for (const item of alwaysRemoved) status[item] = REMOVED;
  for (const item of alwaysKept) status[item] = KEPT;
  return status;
}
