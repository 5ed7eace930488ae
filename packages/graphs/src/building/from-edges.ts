import { finish } from '@eigenshield/core';
import type { Graph } from '../graph.js';
import { GraphBuilder } from './graph-builder.js';

export type NodeId = string | number;

/**
 * A graph from `[id, id]` or `[id, id, weight]` edges. It is weighted if any weight is given.
 * `nodes` fixes the order of positions and may add isolated nodes. With `directed`, each is an arc
 * from its first node to its second.
 */
export function graphFromEdges(
  edges: Iterable<readonly [NodeId, NodeId, number?] | readonly NodeId[]>,
  { nodes = [], directed }: { readonly nodes?: Iterable<NodeId>; readonly directed?: boolean } = {},
): Graph {
  const builder = new GraphBuilder(directed);
  for (const id of nodes) builder.node(String(id));
  for (const [source, target, weight] of edges) {
    builder.edge(
      builder.node(String(source)),
      builder.node(String(target)),
      weight === undefined ? undefined : Number(weight),
    );
  }
  return finish(builder.build());
}
