import { RANGE_NOISE } from '@eigenshield/common';
import type { GraphPlan, GraphResult } from '@eigenshield/results';

/** The share of the graph's λ within which a difference is the eigen-solver's rounding. */
export const LAMBDA_NOISE = RANGE_NOISE;

/** The λ that the plan leaves, if the result measured it. */
export function remainingLambda(
  { graph: { lambda } }: Pick<GraphResult, 'graph'>,
  { values }: Pick<GraphPlan, 'values'>,
): number | undefined {
  const drop = values['eigen-drop'] as number | undefined;
  if (lambda === null || drop === undefined) return undefined;
  const left = lambda - drop;
  // Twelve digits shed the noise of the subtraction, so that a λ of 2 is not 2.0000000000000004.
  return left <= LAMBDA_NOISE * lambda ? 0 : Number(left.toPrecision(12));
}
