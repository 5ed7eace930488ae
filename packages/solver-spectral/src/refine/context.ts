import type { Random } from '@eigenshield/core';
import type { Instance } from '../base/instance.js';
import { WorkCounter } from '../base/work-counter.js';
import { Archive } from './archive.js';
import { WORK } from './tuning.js';

/** A range of costs. Under a budget both ends are the budget. */
export type CostRange = readonly [from: number, to: number];

/** The instance, and the state that all the methods of one stage share. */
export interface SearchContext extends Instance {
  readonly random: Random;
  readonly counter: WorkCounter;
  readonly archive: Archive;
  /** The work of one sparse product, and the work that an effort of 1 stands for. */
  readonly productWork: number;
  readonly unitWork: number;
  /** No lower threshold is of use: any edge that is left gives a λ of at least its weight. */
  readonly leastThreshold: number;
}

export function createContext(instance: Instance, random: Random, effort: number): SearchContext {
  const { nodeCount, neighbours, weights } = instance.graph;
  const productWork = neighbours.length + 8 * nodeCount;
  const unitWork = WORK.unit(nodeCount, productWork) / (instance.wantsFront ? 1 : 2);
  const counter = new WorkCounter(effort * unitWork);
  const countSolve = (): void => void (counter.spent += WORK.productsPerSolve * productWork);
  const archive = new Archive(instance, countSolve);
  const leastThreshold = (weights?.reduce((a, b) => Math.min(a, b), Infinity) ?? 1) / 2;
  return { ...instance, random, counter, archive, productWork, unitWork, leastThreshold };
}
