import type { Plan } from '@eigenshield/core';

/** The nodes that a dense search may move, while the rest of a plan stays as it is. */
export class Window {
  /** By place in `nodes`. */
  readonly prices: Float64Array;
  /** The places of each node's neighbours. */
  readonly links: readonly number[][];
  private readonly settledCost: number;

  /**
   * @param nodes Positions in the graph.
   * @param matrix The weights between them, by rows.
   * @param settled The removed nodes outside the window.
   */
  constructor(
    readonly nodes: readonly number[],
    readonly matrix: Float64Array,
    private readonly settled: Plan,
    graphPrices: Float64Array,
  ) {
    this.prices = Float64Array.from(nodes, (node) => graphPrices[node]);
    const places = [...nodes.keys()];
    this.links = places.map((row) => places.filter((at) => matrix[row * nodes.length + at] > 0));
    this.settledCost = settled.reduce((sum, node) => sum + graphPrices[node], 0);
  }

  keptBy(plan: Plan): Uint8Array {
    const removed = new Set(plan);
    return Uint8Array.from(this.nodes, (node) => (removed.has(node) ? 0 : 1));
  }

  planOf(kept: Uint8Array): Plan {
    return this.settled.concat(this.nodes.filter((_, at) => !kept[at]));
  }

  costOf(kept: Uint8Array): number {
    let cost = this.settledCost;
    for (let at = 0; at < kept.length; at++) if (!kept[at]) cost += this.prices[at];
    return cost;
  }
}
