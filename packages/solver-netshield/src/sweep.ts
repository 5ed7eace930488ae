import type { Plan, Search, SolverContext, Work } from '@eigenshield/core';
import { paddedToK } from '@eigenshield/graphs';
import { budgetsOf } from './budgets.js';
import type { Room } from './greedy.js';
import { PREVIEW_BUDGETS } from './tuning.js';

/** Answers any of the three questions with a rule that plans for one budget at a time. */
export function* sweep(
  { problem, report }: SolverContext,
  resolution: number | undefined,
  planWithin: (room: Room) => Work<Plan>,
): Search {
  const budgets = budgetsOf(problem, resolution);
  let previous: Plan | undefined;
  // The preview comes first, so that a run cut short still spans the costs.
  const inTurn = [...new Set([...previewOf(budgets), ...budgets])];
  for (const [done, budget] of inTurn.entries()) {
    const plan = yield* planWithin({ size: problem.k ?? Infinity, budget });
    const isRepeat = previous?.length === plan.length && previous.every((n, at) => n === plan[at]);
    yield isRepeat ? undefined : [paddedToK(problem, plan)];
    previous = plan;
    report({ fraction: (done + 1) / budgets.length });
  }
}

/** A few budgets from the whole range, ending with the largest. */
export function previewOf(budgets: readonly number[]): number[] {
  const stride = Math.ceil(budgets.length / PREVIEW_BUDGETS);
  return budgets.filter((_, at) => (budgets.length - 1 - at) % stride === 0);
}
