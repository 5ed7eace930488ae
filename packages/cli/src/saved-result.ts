import { InputError } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import type { GraphResult } from '@eigenshield/results';

/** A saved result whose plans are to be used on this graph. Its edges may differ. */
export function forGraph(result: GraphResult, graph: Graph, path: string): GraphResult {
  const ids = new Set(graph.ids);
  for (const { nodes, edges } of result.front) {
    const stranger = (edges?.flat() ?? nodes).find((id) => !ids.has(id));
    if (stranger === undefined) continue;
    throw new InputError(`${path} is for another graph: this one has no node "${stranger}".`);
  }
  return result;
}
