import { InputError } from '@eigenshield/core';
import { undirectedOf } from '../arcs.js';
import type { Graph } from '../graph.js';
import { toNumber } from '../numbers.js';
import { quoted } from '../wording.js';
import { attributeOf } from './attributes.js';
import { entriesByPosition } from './positions.js';

/** `degree`, `unit`, `attr:NAME`, or each node's cost by id (or each group's, by name). */
export type Cost = 'degree' | 'unit' | `attr:${string}` | ReadonlyMap<string, number>;

/** What each node costs to immunise, by position. Degree counts neighbours in either direction. */
export function costsOf(
  graph: Graph,
  cost: Cost,
  needsCost: (node: number) => boolean = () => true,
): Float64Array {
  const { nodeCount, ids } = graph;
  const costs = new Float64Array(nodeCount);
  if (cost === 'unit') return costs.fill(1);
  if (cost === 'degree') {
    const { offsets } = undirectedOf(graph);
    return costs.map((_, node) => offsets[node + 1] - offsets[node]);
  }

  const given =
    typeof cost === 'string' ? fromAttribute(graph, cost) : entriesByPosition(graph, cost);
  return costs.map((_, node) => {
    if (!needsCost(node)) return 0;
    const value = toNumber(given[node]);
    if (value >= 0 && value < Infinity) return Math.abs(value);
    const label = graph.labels?.[node];
    const name = `${quoted(ids[node])}${label === undefined ? '' : ` (${quoted(label)})`}`;
    if (given[node] === undefined) throw new InputError(`Node ${name} has no cost.`);
    const fault = value < 0 ? 'negative' : 'not a finite number';
    throw new InputError(`The cost of node ${name} is ${fault}: ${quoted(String(given[node]))}.`);
  });
}

type Given = readonly (string | number | boolean | undefined)[];

function fromAttribute(graph: Graph, cost: string): Given {
  if (!cost.startsWith('attr:')) {
    throw new InputError(`Unknown cost ${quoted(cost)}. Use degree, unit or attr:NAME.`);
  }
  return attributeOf(graph, cost.slice('attr:'.length));
}
