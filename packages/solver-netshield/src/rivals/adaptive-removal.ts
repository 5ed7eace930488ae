import { CompensatedSum, sumAt } from '@eigenshield/common';
import { type Search, type SolverContext, type Work } from '@eigenshield/core';
import { type Graph, graphOf } from '@eigenshield/graphs';
import FlatQueue from 'flatqueue';
import { spansCosts } from '../budgets.js';
import { sweepOrder } from '../sweep.js';
import { RATINGS_BETWEEN_PAUSES } from '../tuning.js';

/** A graph less the nodes that have been taken. */
export class ResidualGraph {
  readonly isRemoved: Uint8Array;
  /** Each node's neighbours among those that are left. */
  readonly degrees: Int32Array;

  constructor(readonly graph: Graph) {
    const { nodeCount, offsets } = graph;
    this.isRemoved = new Uint8Array(nodeCount);
    this.degrees = new Int32Array(nodeCount).map((_, node) => offsets[node + 1] - offsets[node]);
  }

  remove(node: number): void {
    const { offsets, neighbours } = this.graph;
    this.isRemoved[node] = 1;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) this.degrees[neighbours[arc]]--;
  }
}

export interface Rating {
  readonly score: number;
  /** No further removal lifts the score above this. By default, a score can only fall. */
  readonly ceiling?: number;
}

/** Rates a node in the graph as it is left at that moment. */
export type Centrality = (node: number) => Rating | Work<Rating>;

/**
 * Keeps taking the node of greatest centrality, computed afresh after each removal. Once no node has
 * any, it goes on by the degree that is left, so that a front reaches λ = 0.
 */
export function* removeAdaptively(
  context: SolverContext,
  resolution: number | undefined,
  centralityIn: (residual: ResidualGraph) => Centrality,
): Search {
  const { problem } = context;
  const residual = new ResidualGraph(graphOf(problem));
  const order: number[] = [];
  for (const centrality of [
    centralityIn(residual),
    (node: number) => ({ score: residual.degrees[node] }),
  ]) {
    yield* extendOrder(context, residual, centrality, order);
  }
  yield* sweepOrder(context, resolution, order);
}

/** Lazy greedy: a node is rated again only while its last ceiling could beat the best fresh score. */
function* extendOrder(
  { problem, report }: SolverContext,
  residual: ResidualGraph,
  centrality: Centrality,
  order: number[],
): Search {
  const { costs, candidates, k = Infinity } = problem;
  const byCeiling = new FlatQueue<number>();
  for (const node of candidates) if (!residual.isRemoved[node]) byCeiling.push(node, -Infinity);
  let spent = new CompensatedSum(sumAt(costs, order));
  let [ratings, nextOffer] = [0, 1];
  while (order.length < k) {
    const canAdd = problem.canAddTo(order);
    const rated: { node: number; ceiling: number }[] = [];
    let best = { node: -1, score: 0 };
    while (byCeiling.length > 0 && -byCeiling.peekValue()! > best.score) {
      const node = byCeiling.pop()!;
      if (!problem.affords(spent.value + costs[node]) || !canAdd(node)) continue;
      const rating = centrality(node);
      const { score, ceiling = score } = 'score' in rating ? rating : yield* rating;
      rated.push({ node, ceiling });
      if (score > best.score) best = { node, score };
      if (++ratings % RATINGS_BETWEEN_PAUSES === 0) yield;
    }
    if (best.node < 0) return;
    for (const { node, ceiling } of rated) if (node !== best.node) byCeiling.push(node, -ceiling);
    residual.remove(best.node);
    order.push(best.node);
    spent = spent.plus(costs[best.node]);
    report({ metrics: { nodes: order.length } });
    // So that a run which is cut short has the cheap part of its front.
    if (!spansCosts(problem) || order.length < nextOffer) continue;
    nextOffer = 2 * order.length;
    yield [[...order]];
  }
}
