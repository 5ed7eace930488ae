import { type Intervention, nodesOfItem, undirectedOf } from '@eigenshield/graphs';

/** What lies around an item in the network. */
export interface Surroundings {
  /** The weight of the contacts at its nodes that no held item covers. */
  readonly openAround: (item: number) => number;
  /** The items of those contacts, held or not. One may come more than once. */
  readonly itemsBeside: (item: number) => Int32Array;
}

export function surroundingsOf(intervention: Intervention, isHeld: Uint8Array): Surroundings {
  const { itemOfNode } = intervention;
  // An arc into a node belongs to that node, so nodes and groups look both ways.
  const graph = itemOfNode ? undirectedOf(intervention.graph) : intervention.graph;
  const { offsets, neighbours, weights } = graph;
  const itemOf =
    graph === intervention.graph
      ? intervention.itemOfArc
      : neighbours.map((node) => itemOfNode![node]);
  const openAt = (node: number): number => {
    let open = 0;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (!isHeld[itemOf[arc]]) open += weights ? weights[arc] : 1;
    }
    return open;
  };
  const itemsAt = (node: number): Int32Array => itemOf.subarray(offsets[node], offsets[node + 1]);
  if (intervention.choose === 'nodes') return { openAround: openAt, itemsBeside: itemsAt };
  return {
    openAround: (item) =>
      nodesOfItem(intervention, item).reduce((sum, node) => sum + openAt(node), 0),
    itemsBeside: (item) =>
      new Int32Array(nodesOfItem(intervention, item).flatMap((node) => [...itemsAt(node)])),
  };
}
