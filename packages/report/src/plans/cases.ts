import {
  asksForFront,
  type Estimate,
  type GraphPlan,
  type GraphResult,
} from '@eigenshield/results';

/** Which count of a plan is meant: that on its own network, or that on the test network. */
export type Count = 'cases' | 'testedCases';

export interface Rival {
  readonly solver: string;
  readonly draws?: number;
  readonly cases: Estimate;
}

/** The baselines' plans for the same question. On a long front, only some costs have them. */
export function rivalsInCases(result: GraphResult, plan: GraphPlan, count: Count): Rival[] {
  const isFront = asksForFront(result.settings);
  return (result.disease?.baselines ?? []).flatMap(({ solver, draws, front }) => {
    const cases = front.find(({ cost }) => !isFront || cost === plan.values.cost)?.[count];
    return cases ? [{ solver, draws, cases }] : [];
  });
}

export function overlap(a: Estimate, b: Estimate): boolean {
  return a.low <= b.high && b.low <= a.high;
}
