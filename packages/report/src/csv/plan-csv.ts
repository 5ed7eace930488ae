import type { GraphPlan, GraphResult } from '@eigenshield/results';
import { toCsv } from './to-csv.js';

/** One row for each node of the plan. */
export function planCsv(
  { labels }: Pick<GraphResult, 'labels'>,
  { nodes }: Pick<GraphPlan, 'nodes'>,
): string {
  const labelOf = new Map(labels.map(({ id, label }) => [id, label]));
  return toCsv([['id', 'label'], ...nodes.map((id) => [id, labelOf.get(id) ?? id])]);
}
