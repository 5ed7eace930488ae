import { RELATIVE_NOISE, RESOLUTION } from '@eigenshield/common';
import type { ObjectiveInfo } from '@eigenshield/core';
import type { GraphPlan, GraphResult } from '@eigenshield/results';
import { computes } from './front.js';

/** The share of the graph's λ within which a difference is the eigen-solver's rounding. */
export const LAMBDA_NOISE = RELATIVE_NOISE;

/** What it takes to tell the λ that a plan leaves. */
export interface Measured extends Pick<GraphResult, 'graph'> {
  readonly objectives: readonly Pick<ObjectiveInfo, 'name' | 'computes'>[];
}

/** The λ that the plan leaves, if the result measured it. */
export function remainingLambda(
  { graph: { lambda }, objectives }: Measured,
  { values }: Pick<GraphPlan, 'values'>,
): number | undefined {
  const objective = objectives.find((each) => computes(each, 'eigen-drop'));
  const drop = objective && values[objective.name];
  if (lambda === null || drop === undefined) return undefined;
  const left = lambda - drop;
  if (left <= RESOLUTION * lambda) return 0;
  // The subtraction is good to ε·λ. Further digits are noise, and would show 2 as 2.0000000000000004.
  const digits = Math.floor(Math.log10(left / (Number.EPSILON * lambda)));
  return Number(left.toPrecision(Math.min(12, digits)));
}
