import { RELATIVE_NOISE, RESOLUTION } from '@eigenshield/common';
import type { GraphPlan, GraphResult } from '@eigenshield/results';

/** The share of the graph's λ within which a difference is the eigen-solver's rounding. */
export const LAMBDA_NOISE = RELATIVE_NOISE;

/** The λ that the plan leaves, if the result measured it. */
export function remainingLambda(
  { graph: { lambda } }: Pick<GraphResult, 'graph'>,
  { values }: Pick<GraphPlan, 'values'>,
): number | undefined {
  const drop = values['eigen-drop'] as number | undefined;
  if (lambda === null || drop === undefined) return undefined;
  const left = lambda - drop;
  if (left <= RESOLUTION * lambda) return 0;
  // The subtraction is good to ε·λ. Further digits are noise, and would show 2 as 2.0000000000000004.
  const digits = Math.floor(Math.log10(left / (Number.EPSILON * lambda)));
  return Number(left.toPrecision(Math.min(12, digits)));
}
