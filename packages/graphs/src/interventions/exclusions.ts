import { InputError, suggest } from '@eigenshield/core';
import { namesNode, positionsOf } from '../nodes/positions.js';
import { printable, quoted } from '../wording.js';
import { type Edge, groupsByName, planOf } from './choice.js';
import type { Intervention } from './intervention.js';

export interface Exclusions {
  /**
   * The ids of nodes that must be left alone. Their group then cannot be chosen, nor any of their
   * edges. Where plans are made of groups, a group's name will do too.
   */
  readonly exclude?: readonly string[];
  /** Edges that cannot be chosen. */
  readonly excludeEdges?: readonly Edge[];
}

/** The items that no plan may hold: those that are excluded, those with only immune nodes, and the known cases. */
export function excludedItems(
  intervention: Intervention,
  { exclude = [], excludeEdges = [] }: Exclusions,
): number[] {
  const { graph, choose } = intervention;
  if (excludeEdges.length > 0 && choose !== 'edges') {
    throw new InputError('Excluding edges needs plans of edges: --choose edges.');
  }
  const items = {
    nodes: () => [
      ...positionsOf(graph, exclude),
      ...(graph.immune ?? []),
      ...(graph.infected ?? []),
    ],
    edges: () => [
      ...edgesAt(intervention, exclude),
      ...planOf(intervention, { edges: excludeEdges }),
    ],
    groups: () => [...groupsNamed(intervention, exclude), ...emptyGroups(intervention)],
  };
  return [...new Set(items[choose]())];
}

function edgesAt({ graph, itemOfArc }: Intervention, ids: readonly string[]): number[] {
  const { nodeCount, offsets, neighbours } = graph;
  const named = new Set(positionsOf(graph, ids));
  const items: number[] = [];
  for (let node = 0; node < nodeCount && named.size > 0; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (named.has(node) || named.has(neighbours[arc])) items.push(itemOfArc[arc]);
    }
  }
  return items;
}

function groupsNamed(intervention: Intervention, names: readonly string[]): number[] {
  const { graph, itemOfNode } = intervention;
  const byName = groupsByName(intervention);
  const itemOf = (name: string): number => {
    if (byName.has(name)) return byName.get(name)!;
    if (namesNode(graph, name)) return itemOfNode![positionsOf(graph, [name])[0]];
    const hint = printable(suggest(name, byName.keys()));
    throw new InputError(`There is no group or node ${quoted(name)} to exclude. ${hint}`);
  };
  return names.map((name) => itemOf(String(name))).filter((item) => item >= 0);
}

function emptyGroups({ size, itemOfNode }: Intervention): number[] {
  const inUse = new Set(itemOfNode);
  return [...Array(size).keys()].filter((item) => !inUse.has(item));
}
