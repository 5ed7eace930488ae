import { createRandom } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import type { GraphPlan, NetworkSketch } from '@eigenshield/results';

/** Beyond these a drawing is a smudge. */
const WHOLE = { nodes: 500, edges: 4000 };
const REDUCED = { nodes: 320, edges: 900, keyNodes: 80 };
const PLANS_SAMPLED = 24;

/**
 * What a report draws: the whole of a small graph. Of a large one, the nodes that the front's
 * plans hold most often, each with some of its neighbours.
 */
export function sketchNetwork(
  graph: Graph,
  front: readonly Pick<GraphPlan, 'nodes'>[],
  immune: readonly string[] = [],
): NetworkSketch {
  const isImmune = new Set(immune);
  const isSmall = graph.nodeCount <= WHOLE.nodes;
  const kept = isSmall ? [...graph.ids.keys()] : withNeighbours(graph, keyNodes(graph, front));
  return {
    nodes: kept.map((node) => {
      const [id, label] = [graph.ids[node], graph.labels?.[node]];
      return {
        id,
        ...(label !== undefined && label !== id && { label }),
        ...(isImmune.has(id) && { immune: true }),
      };
    }),
    edges: edgesAmong(graph, kept, (isSmall ? WHOLE : REDUCED).edges),
  };
}

/** The nodes in most plans and, among equals, those of highest degree. */
function keyNodes(
  { ids, offsets, neighbours }: Graph,
  front: readonly Pick<GraphPlan, 'nodes'>[],
): number[] {
  const plansWith = new Map<string, number>();
  const stride = Math.ceil(front.length / PLANS_SAMPLED);
  for (let at = front.length - 1; at >= 0; at -= stride) {
    for (const id of front[at].nodes) plansWith.set(id, (plansWith.get(id) ?? 0) + 1);
  }
  const scores = new Float64Array(ids.length);
  for (let node = 0; node < ids.length; node++) {
    const degree = offsets[node + 1] - offsets[node];
    scores[node] = (plansWith.get(ids[node]) ?? 0) + degree / (neighbours.length + 1);
  }
  const least = scores.toSorted()[ids.length - REDUCED.keyNodes];
  const [above, level]: number[][] = [[], []];
  scores.forEach((score, node) => {
    if (score > least) above.push(node);
    else if (score === least && level.length < REDUCED.keyNodes) level.push(node);
  });
  return [...above, ...level].slice(0, REDUCED.keyNodes);
}

/** The key nodes take turns to bring in a neighbour: a random one, so that it is typical. */
function withNeighbours({ offsets, neighbours }: Graph, key: readonly number[]): number[] {
  const random = createRandom(1);
  const kept = new Set(key);
  const around = (node: number): Int32Array =>
    neighbours.subarray(offsets[node], offsets[node + 1]);
  for (let turn = 0; turn < 4 * REDUCED.nodes && kept.size < REDUCED.nodes; turn++) {
    const choices = around(key[turn % key.length]);
    if (choices.length > 0) kept.add(random.pick(choices));
  }
  return [...kept];
}

/** The nodes take turns to keep an edge, heaviest first, so that thinning strands none of them. */
function edgesAmong(graph: Graph, kept: readonly number[], most: number): [number, number][] {
  const { offsets, neighbours, weights } = graph;
  const random = createRandom(1);
  const places = new Map(kept.map((node, place) => [node, place]));
  const lists = kept.map((node) => {
    const links: { to: number; weight: number }[] = [];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const to = places.get(neighbours[at]);
      if (to !== undefined) links.push({ to, weight: weights?.[at] ?? 1 });
    }
    return random.shuffle(links).sort((a, b) => b.weight - a.weight);
  });
  const edges = new Set<number>();
  for (let turn = 0; turn < kept.length && edges.size < most; turn++) {
    for (const [from, links] of lists.entries()) {
      if (turn >= links.length || edges.size === most) continue;
      const { to } = links[turn];
      edges.add(Math.min(from, to) * kept.length + Math.max(from, to));
    }
  }
  return [...edges]
    .sort((a, b) => a - b)
    .map((edge) => [Math.floor(edge / kept.length), edge % kept.length]);
}
