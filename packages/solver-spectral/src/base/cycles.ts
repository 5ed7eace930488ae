import { strongComponents } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import type { Intervention } from '@eigenshield/graphs';

/** What lies on a cycle, and so can bear on λ. An undirected edge is a cycle of two arcs. */
export interface Cycles {
  readonly hasNode: Uint8Array;
  readonly hasItem: Uint8Array;
  /** Whether the arc between two nodes does. */
  readonly hasArc: (source: number, target: number) => boolean;
}

export function* cyclesOf({ graph, size, itemOfArc }: Intervention): Work<Cycles> {
  const { nodeCount, offsets, neighbours, directed } = graph;
  const componentOf = directed ? (yield* strongComponents(graph)).componentOf : undefined;
  const hasArc = (source: number, target: number): boolean =>
    !componentOf || componentOf[source] === componentOf[target];
  const hasNode = new Uint8Array(nodeCount);
  const hasItem = new Uint8Array(size);
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (!hasArc(node, neighbours[arc])) continue;
      hasNode[node] = 1;
      if (itemOfArc[arc] >= 0) hasItem[itemOfArc[arc]] = 1;
    }
  }
  return { hasNode, hasItem, hasArc };
}
