import type { ObjectiveInfo } from '@eigenshield/core';
import type { DiseaseOutcome, GraphPlan, GraphResult, TestOutcome } from '@eigenshield/results';
import { benefitsOf, computes, highest, merit, type ScoredFront } from './front.js';

type Baseline = TestOutcome['baselines'][number];

/** Plans that may have been scored on a test network too. */
export interface TestedFront extends ScoredFront {
  readonly test?: Pick<TestOutcome, 'graph' | 'disease'>;
  readonly disease?: DiseaseOutcome;
}

/** Whether cases are all that was optimised, so that the objective's own figures would repeat theirs. */
export function isAboutCases(result: TestedFront): boolean {
  return (
    result.disease !== undefined && benefitsOf(result).every((each) => computes(each, 'sir-size'))
  );
}

/** The baseline's plan that looked best, where it was made, of those that cost no more than this one. */
export function baselinePlanFor(
  result: GraphResult,
  { front }: Baseline,
  plan: GraphPlan,
): Baseline['front'][number] | undefined {
  const { k, budget } = result.settings;
  const most = k === undefined ? (budget ?? plan.values.cost) : Infinity;
  const [benefit] = benefitsOf(result);
  return highest(
    front.filter(({ values }) => values.cost <= most),
    (each) => merit(each, benefit),
  );
}

/**
 * Two networks have two values of λ, so falls in λ compare only as shares of those. This gives the
 * two, unless the benefit is something else or either is 0.
 */
export function scalesOf(
  { graph, test }: Pick<TestedFront, 'graph' | 'test'>,
  benefit: Pick<ObjectiveInfo, 'name' | 'computes'>,
): { readonly planned: number; readonly tested: number } | undefined {
  const [planned, tested] = [graph.lambda, test?.graph.lambda];
  const isFall = computes(benefit, 'eigen-drop') || computes(benefit, 'shield-value');
  return isFall && planned && tested ? { planned, tested } : undefined;
}
