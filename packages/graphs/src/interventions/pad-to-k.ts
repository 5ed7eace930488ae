import type { Plan, Problem } from '@eigenshield/core';
import { interventionOf, isWholeNodes } from './intervention.js';
import { arcsByItem } from './item-lists.js';

/**
 * Makes a plan up to k items, where k is asked for. Of the other candidates that the constraints
 * allow, it adds those with the most arcs. Taking an item never raises λ, so the plan gets no worse.
 */
export function paddedToK(problem: Problem, plan: Plan): Plan {
  const { question, candidates } = problem;
  if (question.kind !== 'k' || plan.length >= question.k) return plan;
  const intervention = interventionOf(problem);
  const { offsets } = isWholeNodes(intervention) ? intervention.graph : arcsByItem(intervention);
  const arcCount = (item: number): number => offsets[item + 1] - offsets[item];
  const held = new Set(plan);
  const others = candidates.filter((item) => !held.has(item));
  others.sort((a, b) => arcCount(b) - arcCount(a));
  const padded = [...plan];
  let canAdd = problem.canAddTo(padded);
  for (const item of others) {
    if (!canAdd(item)) continue;
    if (padded.push(item) === question.k) break;
    canAdd = problem.canAddTo(padded);
  }
  return padded;
}
