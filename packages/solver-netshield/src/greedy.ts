import type { Plan, Problem, Work } from '@eigenshield/core';
import { type Graph, graphOf } from '@eigenshield/graphs';
import type { Eigenpair } from '@eigenshield/spectral';
import { NodeQueue } from './node-queue.js';
import { NODES_BETWEEN_PAUSES } from './tuning.js';

/** What a choice of nodes must stay within. */
export interface Room {
  /** The most nodes. */
  readonly size: number;
  /** The most that they may cost together; Infinity if there is no limit. */
  readonly budget: number;
  /** The nodes taken before, which count towards the constraints. */
  readonly removed?: Plan;
}

/**
 * Keeps taking the candidate with the highest positive score that still fits, and that the
 * constraints allow; ties go to the earlier node. Scores may fall as nodes are taken but never rise, so only the head of the queue
 * needs a fresh one: Minoux's lazy greedy.
 */
export function* takeGreedily(
  problem: Problem,
  { size, budget, removed = [] }: Room,
  scoreOf: (node: number, isTaken: Uint8Array) => number,
): Work<number[]> {
  const { candidates, costs, size: nodeCount } = problem;
  const isTaken = new Uint8Array(nodeCount);
  const scores = new Float64Array(nodeCount);
  const queue = new NodeQueue();
  let cheapest = Infinity;
  let turns = 0;
  for (const node of candidates) {
    if (++turns % NODES_BETWEEN_PAUSES === 0) yield;
    if (costs[node] > budget) continue;
    scores[node] = scoreOf(node, isTaken);
    if (scores[node] > 0) queue.push(node, scores[node]);
    cheapest = Math.min(cheapest, costs[node]);
  }
  const plan = [...removed];
  let canAdd = problem.canAddTo(plan);
  let spent = 0;
  while (queue.length > 0 && plan.length - removed.length < size && spent + cheapest <= budget) {
    if (++turns % NODES_BETWEEN_PAUSES === 0) yield;
    const node = queue.pop()!;
    if (spent + costs[node] > budget) continue;
    const score = scoreOf(node, isTaken);
    if (score < scores[node]) {
      scores[node] = score;
      if (score > 0) queue.push(node, scores[node]);
      continue;
    }
    if (!canAdd(node)) continue;
    plan.push(node);
    canAdd = problem.canAddTo(plan);
    isTaken[node] = 1;
    spent += costs[node];
  }
  return plan.slice(removed.length);
}

/** NetShield: each node taken adds the most Shield-value. It stops when none adds any. */
export function shieldGreedily(problem: Problem, pair: Eigenpair, room: Room): Work<number[]> {
  const graph = graphOf(problem);
  return takeGreedily(problem, room, (node, isTaken) => gainOf(graph, pair.vector, node, isTaken));
}

/** Half the Shield-value of the node's edges that no taken node covers. */
function gainOf(graph: Graph, vector: Float64Array, node: number, isTaken: Uint8Array): number {
  if (vector[node] === 0) return 0;
  const { offsets, neighbours, weights } = graph;
  let around = 0;
  for (let at = offsets[node]; at < offsets[node + 1]; at++) {
    if (!isTaken[neighbours[at]]) around += (weights ? weights[at] : 1) * vector[neighbours[at]];
  }
  return vector[node] * around;
}
