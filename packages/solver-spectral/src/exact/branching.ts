import type { Graph } from '@eigenshield/graphs';
import { OPEN, REMOVED } from './status.js';
import type { Instance } from './instance.js';
import type { Relaxation } from './relaxation.js';

/** Picks the node to branch on, and finds the nodes whose fate follows from keeping it. */
export class Brancher {
  private readonly graph: Graph;
  private readonly prices: Float64Array;
  private readonly weightTo: Float64Array;

  constructor(
    { graph, prices }: Instance,
    private readonly status: Uint8Array,
  ) {
    this.graph = graph;
    this.prices = prices;
    this.weightTo = new Float64Array(graph.nodeCount);
  }

  /** The open node that is most loaded, costly, half removed in the relaxation and hard to keep. */
  choose({ load, meanStay }: Relaxation, pivots: Float64Array): number | undefined {
    const { status, prices } = this;
    let chosen: number | undefined;
    let best = 0;
    for (let node = 0; node < status.length; node++) {
      if (status[node] !== OPEN) continue;
      const doubt = (meanStay[node] + 0.4) * (1.04 - meanStay[node]);
      const score = (load[node] * prices[node] * doubt) / pivots[node];
      if (chosen !== undefined && !(score > best)) continue;
      chosen = node;
      best = score;
    }
    return chosen;
  }

  /**
   * The open nodes that cost no less than `leader` and have no edge that it lacks, such as its
   * twins. A plan that removes one of them and keeps the leader does no better than the reverse.
   */
  dominatedBy(leader: number): number[] {
    const { status, prices, weightTo } = this;
    const { nodeCount, offsets, neighbours, weights } = this.graph;
    for (let arc = offsets[leader]; arc < offsets[leader + 1]; arc++) {
      weightTo[neighbours[arc]] = weights ? weights[arc] : 1;
    }
    weightTo[leader] = Infinity;
    const dominated: number[] = [];
    for (let node = 0; node < nodeCount; node++) {
      if (status[node] !== OPEN || node === leader || prices[node] < prices[leader]) continue;
      if (this.isCovered(node)) dominated.push(node);
    }
    for (let arc = offsets[leader]; arc < offsets[leader + 1]; arc++) weightTo[neighbours[arc]] = 0;
    weightTo[leader] = 0;
    return dominated;
  }

  private isCovered(node: number): boolean {
    const { offsets, neighbours, weights } = this.graph;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const other = neighbours[arc];
      if (this.status[other] === REMOVED) continue;
      if (this.weightTo[other] < (weights ? weights[arc] : 1)) return false;
    }
    return true;
  }
}
