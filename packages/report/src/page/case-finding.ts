// The sentences about one plan's cases. The page's script writes them again for print.
import type { DiseaseOutcome, Estimate, GraphPlan, GraphResult } from '@eigenshield/results';
import { itemCount, kindOf, wordsFor } from '../plans/items.js';
import { casesText, intervalText } from '../text/case-words.js';
import { html, type Markup } from '../text/markup.js';
import { counted, exact } from '../text/wording.js';

/** "22 doses cut the expected outbreak from 41.3 people to 12.1." */
export function caseFinding(
  { graph }: Pick<GraphResult, 'graph'>,
  disease: DiseaseOutcome,
  plan: GraphPlan,
  efficacy?: number,
): Markup {
  const [kind, count] = [kindOf(plan), itemCount(plan)];
  const { noun, doing } = wordsFor(kind);
  const action = kind === 'nodes' ? counted(count, 'dose') : `${doing} ${counted(count, noun)}`;
  const ending = kind === 'nodes' && count > 1 ? '' : 's';
  // With direction, nodes are more often places than people.
  const [before, after] = [
    `${casesText(disease.cases.mean)} ${graph.directed ? 'cases' : 'people'}`,
    plan.cases!,
  ];
  const effect =
    casesText(after.mean) === casesText(disease.cases.mean)
      ? html`leave${ending} the expected outbreak at <strong>${before}</strong>`
      : html`cut${ending} the expected outbreak from
          <strong>${before} to ${casesText(after.mean)}</strong>`;
  return html`<strong>${action}</strong>${efficacy && ` with ${exact(100 * efficacy)}% efficacy`}
    ${effect} (95% interval ${intervalText(after)}). `;
}

export function testedCaseFinding(
  before: Estimate | undefined,
  { testedCases }: GraphPlan,
): Markup {
  if (!before || !testedCases) return html``;
  return html`
    On the test network, it is ${casesText(before.mean)} with no action and
    <strong>${casesText(testedCases.mean)}</strong> with this plan.
  `;
}
