import type { Graph } from '@eigenshield/graphs';
import type { GraphPlan, GraphResult, NodeTable } from '@eigenshield/results';

/** The attributes of the nodes that these plans hold. Undefined if there are none, or the plans are not of nodes. */
export function nodeTableOf(graph: Graph, plans: readonly GraphPlan[]): NodeTable | undefined {
  const names = [...graph.attributes.keys()].filter((name) => !['id', 'label'].includes(name));
  if (names.length === 0 || plans.some(({ edges, groups }) => edges ?? groups)) return undefined;
  const held = new Set<string>();
  for (const { nodes } of plans) for (const id of nodes) held.add(id);
  const columns = names.map((name) => graph.attributes.get(name)!);
  const rows = graph.ids.flatMap((id, node) =>
    held.has(id) ? [{ id, values: columns.map((column) => column[node] ?? null) }] : [],
  );
  return { names, rows };
}

/** A function from a node's id to its cells, which are empty where nothing is known. */
export function attributeCells({
  nodeTable,
}: Pick<GraphResult, 'nodeTable'>): (id: string) => (string | number | boolean)[] {
  const { names = [], rows = [] } = nodeTable ?? {};
  const byId = new Map(rows.map(({ id, values }) => [id, values]));
  return (id) => names.map((_name, at) => byId.get(id)?.[at] ?? '');
}
