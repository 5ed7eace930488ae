import type { ScoredPlan } from '@eigenshield/core';

/** A plan in a population. */
export interface Member extends ScoredPlan {
  /** What it is ranked on. Less is better in every coordinate. */
  readonly point: readonly number[];
  /** 0 if no member dominates it; otherwise one more than the worst rank of those that do. */
  readonly rank: number;
}

export function dominates(a: readonly number[], b: readonly number[]): boolean {
  let isBetter = false;
  for (let axis = 0; axis < a.length; axis++) {
    if (a[axis] > b[axis]) return false;
    isBetter ||= a[axis] < b[axis];
  }
  return isBetter;
}

/** Orders points by their first coordinate, then their second, and so on. */
export function comparePoints(a: readonly number[], b: readonly number[]): number {
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return a[axis] - b[axis];
  return 0;
}
