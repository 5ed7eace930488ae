// What a result says beyond its own values: its cases, and how it did on a test network.
import { caseTable, isAboutCases, testTable } from '@eigenshield/report';
import type { GraphPlan, GraphResult } from '@eigenshield/results';
import { graphLine } from './plan-text.js';
import { decimal, table } from './terminal.js';

/** Some plans beside the baselines' plans: in cases where there is a disease, and on the test network. */
export function testLines(result: GraphResult, plans: readonly GraphPlan[]): string[] {
  const { disease, test } = result;
  const own = disease ? tableLines(caseTable(result, 'cases', plans.length)) : [];
  if (!test) return own;
  return [
    ...own,
    '',
    `Tested on ${graphLine(test.graph)}`,
    ...(test.disease ? tableLines(caseTable(result, 'testedCases', plans.length)) : []),
    ...(isAboutCases(result) ? [] : tableLines(testTable(result, plans, decimal))),
  ];
}

function tableLines({ header, rows, caption }: ReturnType<typeof testTable>): string[] {
  const columns = header.map((title, at) => ({ title, cell: (row: readonly string[]) => row[at] }));
  return ['', ...table(columns, rows), '', caption];
}
