import { thinned } from '@eigenshield/common';
import type { GraphPlan, GraphResult } from '@eigenshield/results';
import { type Count, overlap, rivalsInCases } from '../plans/cases.js';
import { itemCount } from '../plans/items.js';
import { estimateText, outbreakText } from './case-words.js';
import { baselinesText, type TestTable } from './test-table.js';
import { exact } from './wording.js';

const LEVEL = '≈';

/** The cases that up to `most` of a result's plans leave on one network, beside those of the baselines. */
export function caseTable(result: GraphResult, count: Count, most: number): TestTable {
  const { baselines } = result.disease!;
  const disease = count === 'cases' ? result.disease! : result.test!.disease!;
  const { front } = result;
  const compared = front.filter(
    (plan) =>
      (itemCount(plan) > 0 || front.length === 1) &&
      rivalsInCases(result, plan, count).length === baselines.length,
  );
  const rowOf = (plan: GraphPlan): string[] => [
    String(plan.values.cost),
    estimateText(plan[count]!),
    ...rivalsInCases(result, plan, count).map(
      ({ cases }) => `${overlap(cases, plan[count]!) ? `${LEVEL} ` : ''}${estimateText(cases)}`,
    ),
  ];
  const rows = thinned(compared, most, (plan) => plan.cases!.mean).map(rowOf);
  const hasProofs = front.some(
    (plan) => itemCount(plan) > 0 && (plan.proven || plan.bound !== undefined),
  );
  const caption = [
    `With no action: ${estimateText(disease.cases)}.`,
    `Each figure is the mean number ever infected, with its 95% interval, in ${exact(disease.samples)} simulated`,
    `outbreaks ${outbreakText(disease, result.settings)}. The search saw none of them.`,
    count === 'cases' && baselinesText(result, baselines),
    count === 'cases' &&
      hasProofs &&
      'Proofs and bounds are about the objective, and say nothing of cases.',
    rows.flat().some((cell) => cell.startsWith(LEVEL)) &&
      `${LEVEL} marks a plan that does not differ from the one found beyond their intervals.`,
  ];
  return {
    header: ['cost', 'cases', ...baselines.map(({ solver }) => solver)],
    rows,
    caption: caption.filter(Boolean).join(' '),
  };
}
