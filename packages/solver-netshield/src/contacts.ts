// The degree of an item of any kind. It takes no account of direction.
import { sourcesOf } from '@eigenshield/common';
import {
  arcsByItem,
  type Graph,
  type Intervention,
  nodesOfItem,
  undirectedOf,
} from '@eigenshield/graphs';

export interface Contacts {
  /** With `isTaken`, of what those items leave. */
  readonly scoreOf: (item: number, isTaken?: Uint8Array) => number;
  /** To be told of each item as it is taken, if the scores are to follow. */
  readonly onTake?: (item: number) => void;
}

/**
 * A node scores its degree, or the total weight of its edges, and a group the sum of its members'.
 * An edge scores its weight times the product of its ends'.
 */
export function contactsOf(intervention: Intervention): Contacts {
  const { itemOfNode, efficacy } = intervention;
  if (!itemOfNode) return edgeContacts(intervention);
  const graph = undirectedOf(intervention.graph);
  const strengthOf = (node: number, isTaken?: Uint8Array): number => {
    if (!isTaken && !graph.weights) return graph.offsets[node + 1] - graph.offsets[node];
    return sumOverEdges(graph, node, (other, weight) =>
      isTaken?.[itemOfNode[other]] ? (1 - efficacy) * weight : weight,
    );
  };
  if (intervention.choose === 'nodes') return { scoreOf: strengthOf };
  return {
    scoreOf: (group, isTaken) =>
      nodesOfItem(intervention, group).reduce((sum, node) => sum + strengthOf(node, isTaken), 0),
  };
}

function edgeContacts(intervention: Intervention): Contacts {
  const { graph, efficacy, size } = intervention;
  const { offsets, entries: arcs } = arcsByItem(intervention);
  const [sources, targets] = [sourcesOf(graph), graph.neighbours];
  const strengths = new Float64Array(graph.nodeCount);
  const addToEnds = (edge: number, share: number): void => {
    const arc = arcs[offsets[edge]];
    const change = share * (graph.weights?.[arc] ?? 1);
    strengths[sources[arc]] += change;
    strengths[targets[arc]] += change;
  };
  for (let edge = 0; edge < size; edge++) addToEnds(edge, 1);
  return {
    scoreOf(edge) {
      const arc = arcs[offsets[edge]];
      return (graph.weights?.[arc] ?? 1) * strengths[sources[arc]] * strengths[targets[arc]];
    },
    onTake: (edge) => addToEnds(edge, -efficacy),
  };
}

export function sumOverEdges(
  { offsets, neighbours, weights }: Graph,
  node: number,
  term: (neighbour: number, weight: number) => number,
): number {
  let sum = 0;
  for (let at = offsets[node]; at < offsets[node + 1]; at++) {
    sum += term(neighbours[at], weights?.[at] ?? 1);
  }
  return sum;
}
