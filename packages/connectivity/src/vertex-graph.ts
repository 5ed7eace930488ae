import { type Intervention, type ItemLists, nodesOfItem } from '@eigenshield/graphs';

/**
 * An undirected graph in which every item is a set of vertices, so that taking one always means removing
 * vertices. The network's nodes come first. Where the items are edges, each edge is subdivided by a vertex of its own.
 */
export interface VertexGraph {
  readonly vertexCount: number;
  /** Vertex v's neighbours are `neighbours[offsets[v]]` up to `neighbours[offsets[v + 1] − 1]`. */
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  /** What a vertex adds to its component's size: 1 for a node, and 0 for an edge or an immune node. */
  readonly weights: Uint8Array;
  readonly verticesByItem: ItemLists;
  /** −1 for a vertex that no item removes. */
  readonly itemOfVertex: Int32Array;
}

export function vertexGraphOf(intervention: Intervention): VertexGraph {
  const { graph, size, choose, itemOfNode } = intervention;
  const { nodeCount } = graph;
  const vertexCount = choose === 'edges' ? nodeCount + size : nodeCount;
  const weights = new Uint8Array(vertexCount).fill(1, 0, nodeCount);
  for (const node of graph.immune ?? []) weights[node] = 0;
  const itemOfVertex =
    itemOfNode ?? new Int32Array(vertexCount).map((_, vertex) => Math.max(-1, vertex - nodeCount));
  const verticesByItem = listsOf(size, (add) =>
    itemOfVertex.forEach((item, vertex) => item >= 0 && add(item, vertex)),
  );
  const { offsets, entries: neighbours } =
    choose === 'edges' || graph.directed
      ? listsOf(vertexCount, (add) => forEachEdge(intervention, (a, b) => (add(a, b), add(b, a))))
      : { offsets: graph.offsets, entries: graph.neighbours };
  return { vertexCount, offsets, neighbours, weights, verticesByItem, itemOfVertex };
}

function forEachEdge(intervention: Intervention, visit: (a: number, b: number) => void): void {
  const { nodeCount, offsets, neighbours } = intervention.graph;
  if (intervention.choose === 'edges') {
    for (let item = 0; item < intervention.size; item++) {
      for (const end of nodesOfItem(intervention, item)) visit(nodeCount + item, end);
    }
    return;
  }
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) visit(node, neighbours[arc]);
  }
}

/** A counting sort: `fill` is called once to count each list's entries, and once to place them. */
function listsOf(
  count: number,
  fill: (add: (list: number, entry: number) => void) => void,
): ItemLists {
  const offsets = new Int32Array(count + 1);
  fill((list) => offsets[list + 1]++);
  for (let list = 0; list < count; list++) offsets[list + 1] += offsets[list];
  const entries = new Int32Array(offsets[count]);
  const free = offsets.slice(0, count);
  fill((list, entry) => (entries[free[list]++] = entry));
  return { offsets, entries };
}
