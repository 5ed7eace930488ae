import { meetsTarget, type Plan, type ScoredPlan, type Search } from '@eigenshield/core';
import type { Instance } from '../instance.js';
import { type FillOptions, fillGreedily } from './fill.js';

/**
 * Fills a plan greedily for the instance's question, and has it scored: for a front or a target after each batch,
 * and otherwise at the end. Returns the plans that were scored.
 */
export function* scoreGreedyPlans(
  instance: Instance,
  start: Plan,
  options: Pick<FillOptions, 'among' | 'gainsOf' | 'stride'> & { readonly budget?: number },
): Search<ScoredPlan[]> {
  const { problem } = instance;
  const { budget = instance.budget } = options;
  const scored: ScoredPlan[] = [];
  function* isEnough(plan: Plan): Search<boolean> {
    scored.push(...(yield [plan]));
    return meetsTarget(problem, scored.at(-1)!.values);
  }
  const spansCosts = instance.budget === Infinity;
  if (spansCosts && (yield* isEnough(start))) return scored;
  const plan = yield* fillGreedily(instance, start, {
    ...options,
    budget,
    ...(spansCosts && { isEnough }),
  });
  if (spansCosts) return scored;
  // Under k the fuller of two equal plans wins. More items may also do harm, so both are scored.
  const gainsOf = function* (): Search<Float64Array> {
    return new Float64Array(problem.size).fill(1);
  };
  const isShort = plan.length < (problem.k ?? 0);
  const among = instance.movable;
  const fuller = isShort
    ? [yield* fillGreedily(instance, plan, { among, budget, gainsOf, stride: () => Infinity })]
    : [];
  return yield [plan, ...fuller];
}
