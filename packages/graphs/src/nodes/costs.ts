import { InputError, suggest } from '@eigenshield/core';
import type { Graph } from '../graph.js';
import { toNumber, withoutPoint } from '../numbers.js';
import { printable, quoted } from '../wording.js';
import { hasOwnLabel } from './positions.js';

/** `degree`, `unit`, `attr:NAME`, or each node's cost by id. */
export type Cost = 'degree' | 'unit' | `attr:${string}` | ReadonlyMap<string, number>;

/** What each node costs to immunise, by position. */
export function costsOf(graph: Graph, cost: Cost): Float64Array {
  const { nodeCount, offsets, ids } = graph;
  const costs = new Float64Array(nodeCount);
  if (cost === 'unit') return costs.fill(1);
  if (cost === 'degree') return costs.map((_, node) => offsets[node + 1] - offsets[node]);

  const given = typeof cost === 'string' ? fromAttribute(graph, cost) : fromTable(graph, cost);
  return costs.map((_, node) => {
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

function fromAttribute({ attributes }: Graph, cost: string): Given {
  if (!cost.startsWith('attr:')) {
    throw new InputError(`Unknown cost ${quoted(cost)}. Use degree, unit or attr:NAME.`);
  }
  const name = cost.slice('attr:'.length);
  const values = attributes.get(name);
  if (values) return values;
  const hint = printable(suggest(name, attributes.keys()));
  throw new InputError(`No node has an attribute ${quoted(name)}. ${hint}`);
}

/** By id or by label, whichever covers more nodes: labels 1 … n often sit beside ids 0 … n − 1. */
function fromTable(graph: Graph, table: ReadonlyMap<string, number>): Given {
  const exact = graph.ids.map((id) => table.get(id));
  if (!exact.includes(undefined)) return exact;
  const whole = new Map(Array.from(table, ([id, cost]) => [withoutPoint(id), cost]));
  const byId = graph.ids.map((id, node) => exact[node] ?? whole.get(id));
  const byLabel = graph.ids.map((id, node) => {
    const label = graph.labels?.[node];
    if (label === undefined) return table.get(id);
    return hasOwnLabel(graph, node) ? table.get(label) : undefined;
  });
  const gaps = (given: Given): number => given.filter((value) => value === undefined).length;
  return gaps(byLabel) < gaps(byId) ? byLabel : byId;
}
