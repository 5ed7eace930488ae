import { finish } from '@eigenshield/core';
import type { Graph } from '../graph.js';
import { GraphBuilder } from './graph-builder.js';

export type NodeId = string | number;

/**
 * A graph from `[id, id]` or `[id, id, weight]` edges. It is weighted if any weight is given.
 * `nodes` fixes the order of positions and may add isolated nodes.
 */
export function graphFromEdges(
  edges: Iterable<readonly [NodeId, NodeId, number?] | readonly NodeId[]>,
  { nodes = [] }: { readonly nodes?: Iterable<NodeId> } = {},
): Graph {
  const builder = new GraphBuilder();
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
