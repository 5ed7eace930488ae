import type { Plan, Problem } from '@eigenshield/core';
import { graphOf } from '../graph.js';

/**
 * Makes a plan up to k nodes, where k is asked for, with the best-connected of the other
 * candidates that the constraints allow. Removing a node never raises λ, so the plan gets no worse.
 */
export function paddedToK(problem: Problem, plan: Plan): Plan {
  const { question, candidates } = problem;
  if (question.kind !== 'k' || plan.length >= question.k) return plan;
  const { offsets } = graphOf(problem);
  const degreeOf = (node: number): number => offsets[node + 1] - offsets[node];
  const held = new Set(plan);
  const others = candidates.filter((node) => !held.has(node));
  others.sort((a, b) => degreeOf(b) - degreeOf(a));
  const padded = [...plan];
  let canAdd = problem.canAddTo(padded);
  for (const node of others) {
    if (!canAdd(node)) continue;
    if (padded.push(node) === question.k) break;
    canAdd = problem.canAddTo(padded);
  }
  return padded;
}
