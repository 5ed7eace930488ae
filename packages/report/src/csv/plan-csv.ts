import type { Choice } from '@eigenshield/graphs';
import type { GraphResult } from '@eigenshield/results';
import { toCsv } from './to-csv.js';

/** One row for each item of the plan. */
export function planCsv({ labels }: Pick<GraphResult, 'labels'>, plan: Choice): string {
  const known = new Map(labels.map(({ id, label }) => [id, label]));
  const labelOf = (id: string): string => known.get(id) ?? id;
  if (plan.groups) return toCsv([['group'], ...plan.groups.map((name) => [name])]);
  if (!plan.edges) return toCsv([['id', 'label'], ...plan.nodes.map((id) => [id, labelOf(id)])]);
  return toCsv([
    ['source', 'target', 'source label', 'target label'],
    ...plan.edges.map((ends) => [...ends, ...ends.map(labelOf)]),
  ]);
}
