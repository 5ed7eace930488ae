import { counted } from '@eigenshield/graphs';
import type { GraphPlan, GraphResult, GraphSummary } from '@eigenshield/results';
import { decimal } from './terminal.js';

type Labels = GraphResult['labels'];

/** "karate: 34 nodes, 78 edges, λ 6.725698, epidemic threshold 0.148683" */
export function graphLine({
  source,
  nodes,
  edges,
  immune,
  weighted,
  lambda,
}: GraphSummary): string {
  const size = `${counted(nodes, 'node')}, ${counted(edges, weighted ? 'weighted edge' : 'edge')}`;
  const spectrum =
    lambda === null ? '' : `, λ ${decimal(lambda)}, epidemic threshold ${decimal(1 / lambda)}`;
  return `${source ?? 'graph'}: ${size}${immune ? `, ${immune} immune` : ''}${spectrum}`;
}

/** Names nodes by label where they have one, and by id as well where labels repeat. */
export function nodeNamer(labels: Labels): (id: string) => string {
  const labelOf = new Map(labels.map(({ id, label }) => [id, label]));
  const uses = new Map<string, number>();
  for (const { label } of labels) uses.set(label, (uses.get(label) ?? 0) + 1);
  return (id) => {
    const label = labelOf.get(id);
    const name = !label ? id : uses.get(label) === 1 ? label : `${label} (${id})`;
    return name.includes(',') ? `"${name.replaceAll('"', '""')}"` : name;
  };
}

/** As many names as fit the width, and how many do not. */
export function nodeList(
  ids: readonly string[],
  name: (id: string) => string,
  width: number,
): string {
  if (ids.length === 0) return 'none';
  let list = name(ids[0]);
  for (let at = 1; at < ids.length; at++) {
    const longer = `${list}, ${name(ids[at])}`;
    const reserved = at < ids.length - 1 ? ` +${ids.length - at - 1} more`.length : 0;
    if (longer.length + reserved > width) return `${list} +${ids.length - at} more`;
    list = longer;
  }
  return list;
}

export function valueText(objective: string, value: number): string {
  return objective === 'cost' ? String(value) : decimal(value);
}

/** One plan in full, a fact on each line. */
export function planLines(
  { nodes, values }: Pick<GraphPlan, 'nodes' | 'values'>,
  remainingLambda: number | undefined,
  labels: Labels,
): string[] {
  const facts = Object.entries(values).map(([name, value]) => [name, valueText(name, value)]);
  if (remainingLambda !== undefined) {
    facts.push(['remaining λ', decimal(remainingLambda)]);
    facts.push(['threshold', decimal(1 / remainingLambda)]);
  }
  facts.push([counted(nodes.length, 'node'), nodeList(nodes, nodeNamer(labels), Infinity)]);
  const width = Math.max(...facts.map(([name]) => name.length));
  return facts.map(([name, text]) => `${name.padEnd(width)}  ${text}`);
}
