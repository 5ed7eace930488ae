import { remembered, sourcesOf } from '@eigenshield/common';
import type { Intervention } from './intervention.js';

/** Item i's list is `entries[offsets[i]]` up to `entries[offsets[i + 1] − 1]`, ascending. */
export interface ItemLists {
  readonly offsets: Int32Array;
  readonly entries: Int32Array;
}

/** The arcs that each item scales. */
export const arcsByItem = remembered(({ itemOfArc, size }: Intervention) =>
  inverted(itemOfArc, size),
);

const membersByItem = remembered(({ itemOfNode, size }: Intervention) =>
  inverted(itemOfNode!, size),
);

/** The nodes of an item: the node itself, a group's members, or an edge's source and target. */
export function nodesOfItem(intervention: Intervention, item: number): number[] {
  const { graph, choose } = intervention;
  if (choose === 'nodes') return [item];
  const { offsets, entries } = (choose === 'groups' ? membersByItem : arcsByItem)(intervention);
  if (choose === 'groups') return Array.from(entries.subarray(offsets[item], offsets[item + 1]));
  const arc = entries[offsets[item]];
  return [sourcesOf(graph)[arc], graph.neighbours[arc]];
}

/** A counting sort of positions by their item. */
function inverted(itemOf: Int32Array, size: number): ItemLists {
  const offsets = new Int32Array(size + 1);
  for (let at = 0; at < itemOf.length; at++) if (itemOf[at] >= 0) offsets[itemOf[at] + 1]++;
  for (let item = 0; item < size; item++) offsets[item + 1] += offsets[item];
  const entries = new Int32Array(offsets[size]);
  const free = offsets.slice(0, size);
  for (let at = 0; at < itemOf.length; at++) if (itemOf[at] >= 0) entries[free[itemOf[at]]++] = at;
  return { offsets, entries };
}
