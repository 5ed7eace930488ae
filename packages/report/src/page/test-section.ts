import { thinned } from '@eigenshield/common';
import type { GraphPlan, GraphResult } from '@eigenshield/results';
import { renderChart } from '../charts/render.js';
import { testChart } from '../charts/test-chart.js';
import { benefitsOf } from '../plans/front.js';
import { baselinePlanFor, isAboutCases } from '../plans/tested.js';
import { html, type Markup } from '../text/markup.js';
import { testTable } from '../text/test-table.js';
import { counted, objectiveTitle, rounded } from '../text/wording.js';
import { graphFacts } from './background.js';
import { caseFigures } from './case-section.js';
import { chart, facts, table } from './parts.js';

const MOST_ROWS = 10;

/** The baselines' plans to hold against this one, by the names that a sentence gives them. */
export function rivalsOf(
  result: GraphResult,
  plan: GraphPlan,
): { name: string; tested: GraphPlan['values'] }[] {
  return (result.test?.baselines ?? []).flatMap((baseline) => {
    const { solver, draws } = baseline;
    const rival = baselinePlanFor(result, baseline, plan);
    const name = `“${solver}”${draws === undefined ? '' : ` (the mean of ${draws} draws)`}`;
    return rival ? [{ name, tested: rival.tested }] : [];
  });
}

async function valueFigures(result: GraphResult): Promise<Markup> {
  const { front } = result;
  const [{ name }] = benefitsOf(result);
  const plans = thinned(front, MOST_ROWS, ({ values }) => values[name]);
  const { header, rows, caption } = testTable(result, plans, rounded);
  const figures = html`<div>
    ${table(
      'The plans on both networks',
      header.map((title, at) => (at < 3 ? objectiveTitle({ name: title }) : title)),
      rows,
    )}
    <p class="quiet">${caption}</p>
  </div>`;
  const picture =
    front.length > 1 &&
    chart(await renderChart(testChart(result)), 'The plans on both networks, as in the table');
  return picture ? html`<div class="columns with-table">${picture}${figures}</div>` : figures;
}

export async function testSection(result: GraphResult): Promise<Markup> {
  const { test, front } = result;
  if (!test) return html``;
  const hasProofs = front.some(({ proven, bound }) => proven || bound !== undefined);
  const nodes = `${counted(test.absentNodes, 'node')} absent, ${counted(test.newNodes, 'node')} new`;
  return html`<section>
    <h2>Does it hold on the test network?</h2>
    <p class="quiet">
      The search did not use this network. ${hasProofs && 'Proofs and bounds say nothing of it.'}
    </p>
    <div class="card">
      ${test.disease && (await caseFigures(result, 'testedCases'))}
      ${!isAboutCases(result) && (await valueFigures(result))}
      ${facts([...graphFacts(test.graph), ['Matched by id', nodes]])}
    </div>
  </section>`;
}
