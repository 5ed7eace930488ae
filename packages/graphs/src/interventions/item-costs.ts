import { arcBetween, CompensatedSum } from '@eigenshield/common';
import { InputError, roundCost, suggest } from '@eigenshield/core';
import type { Graph } from '../graph.js';
import { type Cost, costsOf } from '../nodes/costs.js';
import { namesNode, positionsOf } from '../nodes/positions.js';
import { printable, quoted } from '../wording.js';
import { choiceOf, groupsByName } from './choice.js';
import type { Intervention, ItemKind } from './intervention.js';

/** Edges by the ids of their ends, each with its cost. */
export type EdgeCosts = readonly (readonly [source: string, target: string, cost: number])[];

export interface CostOptions {
  /**
   * What each node costs, `degree` by default; a group costs what its members do. An edge costs 1 by
   * default, and `attr:NAME` is then one of the graph's `edgeAttributes`.
   */
  readonly cost?: Cost;
  /** What each edge costs, in place of `cost`. */
  readonly edgeCosts?: EdgeCosts;
}

export function defaultCost(choose: ItemKind | undefined): 'unit' | 'degree' {
  return choose === 'edges' ? 'unit' : 'degree';
}

/** Each item's cost. `whole` is the graph with the edges of the immune, by which degrees go. */
export function itemCosts(
  intervention: Intervention,
  whole: Graph,
  { cost = defaultCost(intervention.choose), edgeCosts }: CostOptions,
): Float64Array {
  const { choose } = intervention;
  if (edgeCosts && choose !== 'edges') {
    throw new InputError('Costs for edges need plans of edges: --choose edges.');
  }
  if (choose === 'nodes') return costsOf(whole, cost);
  if (choose === 'groups') return groupCosts(intervention, whole, cost);
  return edgeCosts ? listedCosts(intervention, edgeCosts) : edgeCostsBy(intervention, cost);
}

function groupCosts(intervention: Intervention, whole: Graph, cost: Cost): Float64Array {
  const { groups = [], itemOfNode, size } = intervention;
  if (typeof cost === 'object' && namesGroups(intervention, cost)) {
    return Float64Array.from(groups, (name) => checked(cost.get(name), `Group ${quoted(name)}`));
  }
  const sums = Array.from({ length: size }, () => new CompensatedSum());
  const isMember = (node: number): boolean => itemOfNode![node] >= 0;
  costsOf(whole, cost, isMember).forEach((own, node) => {
    if (isMember(node)) sums[itemOfNode![node]] = sums[itemOfNode![node]].plus(own);
  });
  return Float64Array.from(sums, ({ value }) => roundCost(value));
}

/** Groups and nodes may both be numbered, so a table is by group if it covers a larger share of those. */
function namesGroups(intervention: Intervention, table: ReadonlyMap<string, number>): boolean {
  const { graph, size } = intervention;
  const names = [...table.keys()];
  const groups = names.filter((name) => groupsByName(intervention).has(name)).length;
  const nodes = names.filter((name) => namesNode(graph, name)).length;
  return groups >= nodes && groups / size > nodes / graph.nodeCount;
}

function edgeCostsBy({ graph, size, itemOfArc }: Intervention, cost: Cost): Float64Array {
  const costs = new Float64Array(size);
  if (cost === 'unit') return costs.fill(1);
  if (typeof cost === 'object' || !cost.startsWith('attr:')) {
    throw new InputError(
      'The cost of an edge is unit, attr:NAME, or a table of source, target and cost (in code, ' +
        `edgeCosts), not ${typeof cost === 'object' ? 'a table of nodes' : quoted(cost)}.`,
    );
  }
  const name = cost.slice('attr:'.length);
  const values = graph.edgeAttributes?.get(name) ?? (name === 'weight' ? graph.weights : undefined);
  if (!values) {
    const kept = graph.edgeAttributes
      ? ` ${printable(suggest(name, graph.edgeAttributes.keys()))}`
      : '';
    throw new InputError(
      `The graph has no edge attribute ${quoted(name)}.${kept} To keep one, read the graph with ` +
        `edgeAttributes: [${quoted(name)}].`,
    );
  }
  values.forEach((value, arc) => (costs[itemOfArc[arc]] = value));
  return costs;
}

/** The list may name edges that the graph does not have, as a list of nodes may. */
function listedCosts(intervention: Intervention, list: EdgeCosts): Float64Array {
  const { graph, size, itemOfArc } = intervention;
  const title = (item: number): string => {
    const [source, target] = choiceOf(intervention, [item]).edges![0].map(quoted);
    return `The edge from ${source} to ${target}`;
  };
  const costs = new Float64Array(size).fill(NaN);
  for (const [source, target, cost] of list) {
    if (!namesNode(graph, String(source)) || !namesNode(graph, String(target))) continue;
    const [from, to] = positionsOf(graph, [source, target]);
    const item = itemOfArc[arcBetween(graph, from, to)] as number | undefined;
    if (item === undefined) continue;
    if (!isCost(cost)) checked(cost, title(item));
    if (costs[item] >= 0 && costs[item] !== cost) {
      throw new InputError(`${title(item)} has two costs: ${costs[item]} and ${cost}.`);
    }
    costs[item] = cost;
  }
  const lacking = costs.findIndex(Number.isNaN);
  if (lacking >= 0) checked(undefined, title(lacking));
  return costs;
}

function isCost(cost: unknown): cost is number {
  return typeof cost === 'number' && cost >= 0 && cost < Infinity;
}

function checked(cost: number | undefined, title: string): number {
  if (cost === undefined) throw new InputError(`${title} has no cost.`);
  if (isCost(cost)) return cost;
  throw new InputError(`${title} must cost a finite number, 0 or more, not ${String(cost)}.`);
}
