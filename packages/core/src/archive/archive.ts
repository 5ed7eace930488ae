import { defineService } from '../plugins/service.js';
import type { Problem, ScoredPlan } from '../problem/problem.js';

/** Keeps the best of the plans that it is offered. */
export interface Archive {
  /** Returns whether the plan was kept. */
  offer(scored: ScoredPlan): boolean;
  plans(): readonly ScoredPlan[];
}

export type ArchiveFactory = (problem: Problem) => Archive;

export const ArchiveFactory = defineService<ArchiveFactory>('archive');
