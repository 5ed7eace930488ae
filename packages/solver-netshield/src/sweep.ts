import type { Plan, Search, SolverContext, Work } from '@eigenshield/core';
import { budgetsOf } from './budgets.js';
import { filledToK, type Room } from './greedy.js';

const OUTLINE_BUDGETS = 10;

/** Answers any of the three questions with a rule that plans for one budget at a time. */
export function* sweep(
  { problem, report }: SolverContext,
  resolution: number | undefined,
  planWithin: (room: Room) => Work<Plan>,
): Search {
  const budgets = budgetsOf(problem, resolution);
  let previous: Plan | undefined;
  for (const [done, budget] of outlineFirst(budgets).entries()) {
    const plan = yield* planWithin({ size: problem.k ?? Infinity, budget });
    const isRepeat = previous?.length === plan.length && previous.every((n, at) => n === plan[at]);
    yield isRepeat ? undefined : [yield* filledToK(problem, plan)];
    previous = plan;
    report({ fraction: (done + 1) / budgets.length });
  }
}

/** A few budgets from the whole range lead, so that a run cut short still spans the costs. */
function outlineFirst(budgets: readonly number[]): number[] {
  const stride = Math.ceil(budgets.length / OUTLINE_BUDGETS);
  const outline = budgets.filter((_, at) => (budgets.length - 1 - at) % stride === 0);
  return [...new Set([...outline, ...budgets])];
}
