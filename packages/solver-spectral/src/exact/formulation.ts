import type { Plan, Work } from '@eigenshield/core';
import type { Instance } from '../base/instance.js';
import { edgeListsOf } from './edge-lists.js';
import { RayleighBound } from './items/rayleigh-bound.js';
import { ItemTreeSearch } from './items/tree-search.js';
import { Relaxation } from './relaxation.js';
import { KEPT, REMOVED } from './status.js';
import { TreeSearch } from './tree-search.js';

/** A lower bound on what it costs to bring λ down to a level. Any vector x gives a valid one. */
export interface CostBound {
  /** Starts again, from this x or from a uniform one. */
  reset(x?: Float64Array): void;
  /** Fits the bound to a level, with x as it is. */
  rescale(level: number): void;
  /** Fits x to a level too. */
  optimise(level: number, iterations: number): Work<void>;
  boundAt(level: number): number;
}

/** Branch and bound over zones. A zone is the plans with cost ≤ `maxCosts[i]` and λ < `thresholds[i]`. */
export interface Tree {
  /** Search nodes visited, over all calls. */
  readonly nodes: number;
  /**
   * Yields plans that may lie in a zone, and nothing as a pause. Returns whether it searched the whole
   * tree before `nodes` reached the limit.
   */
  search(
    maxCosts: readonly number[],
    thresholds: readonly number[],
    limit: number,
  ): Generator<Plan | undefined, boolean>;
  /** Shrinks the zones in mid-search. What was pruned for the larger ones stays pruned. */
  shrinkZones(maxCosts: readonly number[], thresholds: readonly number[]): void;
}

/** The parts of `exact` that depend on the kind of item. */
export interface Formulation {
  rootBound(): CostBound;
  tree(): Tree;
}

export function* formulationOf(instance: Instance): Work<Formulation> {
  const rootStatus = (): Uint8Array => {
    const status = new Uint8Array(instance.costs.length);
    for (const item of instance.alwaysRemoved) status[item] = REMOVED;
    for (const item of instance.alwaysKept) status[item] = KEPT;
    return status;
  };
  if (!instance.isWholeNodes) {
    return {
      rootBound: () => new RayleighBound(instance, rootStatus()),
      tree: () => new ItemTreeSearch(instance, rootStatus()),
    };
  }
  const lists = yield* edgeListsOf(instance.graph);
  return {
    rootBound: () => new Relaxation(instance, lists, rootStatus()),
    tree: () => new TreeSearch(instance, lists),
  };
}
