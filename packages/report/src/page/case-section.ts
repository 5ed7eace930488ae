import type { GraphPlan, GraphResult } from '@eigenshield/results';
import { caseChart } from '../charts/case-charts.js';
import { renderChart } from '../charts/render.js';
import { type Count, overlap, rivalsInCases } from '../plans/cases.js';
import { caseTable } from '../text/case-table.js';
import { casesText } from '../text/case-words.js';
import { type Content, html, type Markup } from '../text/markup.js';
import { chart, table } from './parts.js';

const MOST_ROWS = 10;

const list = new Intl.ListFormat('en-GB');

/** What simpler rules leave, and which of them cannot be told apart from this plan. */
export function rivalFinding(result: GraphResult, plan: GraphPlan, count: Count): string {
  const rivals = rivalsInCases(result, plan, count);
  if (rivals.length === 0) return '';
  const figures = rivals.map(({ solver, cases }) => `${casesText(cases.mean)} by “${solver}”`);
  const level = rivals
    .filter(({ cases }) => overlap(cases, plan[count]!))
    .map(({ solver }) => `“${solver}”`);
  const tie =
    level.length > 0
      ? `This plan does not differ from ${list.format(level)} beyond their intervals. `
      : '';
  return `${count === 'cases' ? 'Simpler' : 'There, simpler'} rules leave ${list.format(figures)}. ${tie}`;
}

/** The chart of cases on one network, over its table. */
export async function caseFigures(
  result: GraphResult,
  count: Count,
  hasChart = true,
): Promise<Markup> {
  const { header, rows, caption } = caseTable(result, count, MOST_ROWS);
  const title = count === 'cases' ? 'Expected cases' : 'Expected cases on the test network';
  const picture =
    hasChart && chart(await renderChart(caseChart(result, count)), `${title}, as in the table`);
  return html`${picture && html`<div class="columns">${picture}</div>`}
    ${table(title, ['Cost', 'Cases', ...header.slice(2)], rows)}
    <p class="quiet">${caption}</p>`;
}

/** The bars of a single plan stand beside the network already. */
export async function caseSection(result: GraphResult, onThreshold: Content): Promise<Markup> {
  return html`<section>
    <h2>How many cases?</h2>
    <div class="card">${await caseFigures(result, 'cases', result.front.length > 1)}</div>
    <p class="quiet">${onThreshold}</p>
  </section>`;
}
