import { defineSolver, type SolverContext, type Work, z } from '@eigenshield/core';
import { type Graph, graphOf } from '@eigenshield/graphs';
import { resolutionOption } from './budgets.js';
import { takeGreedily } from './greedy.js';
import { sweep } from './sweep.js';
import {
  ARCS_PER_ESTIMATE,
  ARCS_PER_ORDER,
  GROWTH_PER_ESTIMATE,
  LEAST_SOURCES,
  MOST_SOURCES,
  NODES_BETWEEN_PAUSES,
} from './tuning.js';

export const betweenness = defineSolver({
  name: 'betweenness',
  summary: 'Keeps taking the nodes that lie on most shortest paths among those that are left.',
  options: z.strictObject({ resolution: resolutionOption }),
  *search(context, { resolution }) {
    const { problem } = context;
    const order = yield* removalOrder(context);
    const ranks = new Float64Array(problem.size);
    for (const [at, node] of order.entries()) ranks[node] = order.length - at;
    yield* sweep(context, resolution, (room) => takeGreedily(problem, room, (node) => ranks[node]));
  },
});

/** Takes the leading nodes, estimates betweenness afresh without them, and so on. */
function* removalOrder({ problem, random }: SolverContext): Work<number[]> {
  const graph = graphOf(problem);
  const arcs = graph.nodeCount + graph.neighbours.length;
  const sourceCount = Math.max(
    LEAST_SOURCES,
    Math.min(MOST_SOURCES, Math.floor(ARCS_PER_ESTIMATE / arcs)),
  );
  const isRemoved = new Uint8Array(graph.nodeCount);
  const shuffled = random.shuffle([...isRemoved.keys()]);
  let order: number[] = [];
  for (let work = 0; work < ARCS_PER_ORDER && order.length < (problem.k ?? Infinity);) {
    const sources = shuffled.filter((node) => !isRemoved[node]).slice(0, sourceCount);
    const scores = yield* betweennessFrom(graph, sources, isRemoved);
    work += sourceCount * arcs;
    // The last estimate ranks all that are left.
    const size =
      work < ARCS_PER_ORDER ? Math.ceil(GROWTH_PER_ESTIMATE * (order.length + 1)) : Infinity;
    const room = { size, budget: Infinity, removed: order };
    // No node of a clique lies between others, so any that still has a contact counts a little.
    const scoreOf = (node: number): number =>
      scores[node] + (hasContact(graph, node, isRemoved) ? Number.EPSILON : 0);
    const batch = yield* takeGreedily(problem, room, scoreOf);
    if (batch.length === 0) break;
    for (const node of batch) isRemoved[node] = 1;
    order = order.concat(batch);
  }
  return order;
}

function hasContact({ offsets, neighbours }: Graph, node: number, isRemoved: Uint8Array): boolean {
  const around = neighbours.subarray(offsets[node], offsets[node + 1]);
  return !isRemoved[node] && around.some((other) => !isRemoved[other]);
}

/**
 * For each node, the sum over the sources s and all nodes t of the share of shortest s–t paths that
 * pass through it. Paths count edges, not weights. Brandes's recurrence gives a source's part:
 * δ(v) = Σ σ(v) / σ(w) · (1 + δ(w)) over the neighbours w one step further out, with σ the path counts.
 */
export function* betweennessFrom(
  { nodeCount, offsets, neighbours }: Graph,
  sources: readonly number[],
  isRemoved: Uint8Array,
): Work<Float64Array> {
  const [scores, paths, dependency] = [0, 1, 2].map(() => new Float64Array(nodeCount));
  const distance = new Int32Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  for (const source of sources) {
    distance.fill(-1);
    [distance[source], paths[source], queue[0]] = [0, 1, source];
    let reached = 1;
    for (let head = 0; head < reached; head++) {
      if (head % NODES_BETWEEN_PAUSES === 0) yield;
      const node = queue[head];
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        const next = neighbours[at];
        if (distance[next] < 0 && !isRemoved[next]) {
          distance[next] = distance[node] + 1;
          paths[next] = 0;
          queue[reached++] = next;
        }
        // On a large grid the counts would overflow.
        if (distance[next] > distance[node])
          paths[next] = Math.min(paths[next] + paths[node], 1e300);
      }
    }
    for (let head = reached - 1; head > 0; head--) {
      if (head % NODES_BETWEEN_PAUSES === 0) yield;
      const node = queue[head];
      let perPath = 0;
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        const next = neighbours[at];
        if (distance[next] > distance[node]) perPath += (1 + dependency[next]) / paths[next];
      }
      dependency[node] = paths[node] * perPath;
      scores[node] += dependency[node];
    }
  }
  return scores;
}
