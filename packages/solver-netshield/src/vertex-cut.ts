import type { Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';

const UNSEEN = -2;
const SOURCE = -1;

/**
 * Minimum vertex cuts within a part of a graph, by Edmonds and Karp's maximum flow. The node at place
 * i becomes an arc from 2i to 2i + 1, with its cost as the capacity. Edges have no limit.
 */
export class FlowNetwork {
  /** The arcs looked at so far. */
  work = 0;
  /** Arc a's reverse is a ^ 1. Each vertex's arcs form a list through `next`. */
  private readonly heads: number[] = [];
  private readonly capacities: number[] = [];
  private readonly next: number[] = [];
  private readonly first: Int32Array;

  /** `nodes` must hold all the neighbours of its nodes that are not removed. */
  constructor(
    { offsets, neighbours }: Graph,
    private readonly nodes: readonly number[],
    costOf: (node: number) => number,
  ) {
    this.first = new Int32Array(2 * nodes.length).fill(-1);
    const places = new Map(nodes.map((node, place) => [node, place]));
    for (const [place, node] of nodes.entries()) {
      this.connect(2 * place, 2 * place + 1, costOf(node));
      for (const other of neighbours.subarray(offsets[node], offsets[node + 1])) {
        if (places.has(other)) this.connect(2 * place + 1, 2 * places.get(other)!, Infinity);
      }
    }
  }

  /**
   * The cheapest nodes that part the sources from the sinks, both given by place. It gives up when the
   * flow, which is a lower bound on their cost, reaches `mostCost`, or when `work` passes `mostWork`.
   */
  *cut(
    sources: readonly number[],
    sinks: readonly number[],
    { mostCost, mostWork }: { mostCost: number; mostWork: number },
  ): Work<number[] | undefined> {
    const { heads } = this;
    const residual = Float64Array.from(this.capacities);
    const isSink = new Uint8Array(this.first.length);
    for (const place of sinks) isSink[2 * place + 1] = 1;
    for (let flow = 0; flow < mostCost && this.work < mostWork;) {
      const { arcTo, sink } = this.shortestPath(sources, isSink, residual);
      if (sink === undefined) {
        return this.nodes.filter(
          (_, at) => arcTo[2 * at] !== UNSEEN && arcTo[2 * at + 1] === UNSEEN,
        );
      }
      const path: number[] = [];
      for (let at = sink; arcTo[at] !== SOURCE; at = heads[arcTo[at] ^ 1]) path.push(arcTo[at]);
      const amount = path.reduce((least, arc) => Math.min(least, residual[arc]), Infinity);
      for (const arc of path) {
        residual[arc] -= amount;
        residual[arc ^ 1] += amount;
      }
      flow += amount;
      yield;
    }
    return undefined;
  }

  /** Breadth-first search on the arcs that have capacity left, until it meets a sink. */
  private shortestPath(
    sources: readonly number[],
    isSink: Uint8Array,
    residual: Float64Array,
  ): { arcTo: Int32Array; sink?: number } {
    const { heads, next, first } = this;
    const arcTo = new Int32Array(first.length).fill(UNSEEN);
    const queue = sources.map((place) => 2 * place);
    for (const vertex of queue) arcTo[vertex] = SOURCE;
    for (const vertex of queue) {
      if (isSink[vertex]) return { arcTo, sink: vertex };
      for (let arc = first[vertex]; arc >= 0; arc = next[arc]) {
        this.work++;
        if (residual[arc] === 0 || arcTo[heads[arc]] !== UNSEEN) continue;
        arcTo[heads[arc]] = arc;
        queue.push(heads[arc]);
      }
    }
    return { arcTo };
  }

  private connect(from: number, to: number, capacity: number): void {
    this.heads.push(to, from);
    this.capacities.push(capacity, 0);
    this.first[from] = this.next.push(this.first[from]) - 1;
    this.first[to] = this.next.push(this.first[to]) - 1;
  }
}
