import { InputError } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { type GraphResult, readResult } from '@eigenshield/results';

/** Opens a saved result whose plans are to be used on this graph. Its edges may differ. */
export async function readResultFor(graph: Graph, path: string): Promise<GraphResult> {
  const result = await readResult(path);
  const ids = new Set(graph.ids);
  const stranger = result.front.flatMap(({ nodes }) => nodes).find((id) => !ids.has(id));
  if (stranger === undefined) return result;
  throw new InputError(`${path} is for another graph: this one has no node "${stranger}".`);
}
