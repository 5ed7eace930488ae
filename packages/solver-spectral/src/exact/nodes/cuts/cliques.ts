import type { Work } from '@eigenshield/core';
import { CLIQUES } from '../../tuning.js';
import type { Cuts } from './cuts.js';

/** The relaxation's solution: how far each node is kept, and each edge survives. */
export interface FractionalPlan {
  readonly s: Float64Array;
  readonly y: Float32Array;
}

/**
 * Looks for clique inequalities that a fractional plan violates. With S = Σsᵢ, the best j is ⌊S⌋, and
 * the violation is at least S(S − 1)/2 − Σy = Σ over pairs of (sᵢsⱼ − yᵢⱼ) − Σ sᵢ(1 − sᵢ)/2. So a clique
 * grows from an edge by the node that adds most to that, and is cut back to where it was best.
 */
export class CliqueSearch {
  /** The edges between nodes that are neither quite kept nor quite removed, in compressed rows. */
  private readonly offsets: Int32Array;
  private readonly neighbours: Int32Array;
  private readonly edges: Int32Array;
  /** The edge from the current root to each node, or −1; and what each candidate would add. */
  private readonly edgeFromRoot: Int32Array;
  private readonly gains: Float64Array;
  private work = 0;

  /** `ends` lists each edge's lower node first, in ascending order, so the rows come out sorted. */
  constructor(
    private readonly ends: Int32Array,
    private readonly plan: FractionalPlan,
    private readonly cuts: Cuts,
  ) {
    const { s } = plan;
    const isFractional = (node: number): boolean =>
      s[node] > CLIQUES.leastPrimal && s[node] < CLIQUES.mostPrimal;
    const chosen: number[] = [];
    for (let edge = 0; 2 * edge < ends.length; edge++) {
      if (isFractional(ends[2 * edge]) && isFractional(ends[2 * edge + 1])) chosen.push(edge);
    }
    // Each row's start is counted one place ahead, and moves to its own as the row is filled.
    const offsets = (this.offsets = new Int32Array(s.length + 2));
    for (const edge of chosen) {
      offsets[ends[2 * edge] + 2]++;
      offsets[ends[2 * edge + 1] + 2]++;
    }
    for (let node = 2; node < offsets.length; node++) offsets[node] += offsets[node - 1];
    [this.neighbours, this.edges] = [0, 1].map(() => new Int32Array(2 * chosen.length));
    for (const edge of chosen) {
      for (let side = 0; side < 2; side++) {
        const arc = offsets[ends[2 * edge + side] + 1]++;
        this.neighbours[arc] = ends[2 * edge + 1 - side];
        this.edges[arc] = edge;
      }
    }
    this.edgeFromRoot = new Int32Array(s.length).fill(-1);
    this.gains = new Float64Array(s.length);
  }

  /** Tries the nodes in turn, as far as its work allows. Returns the node to go on from. */
  *run(first: number): Work<number> {
    const { length } = this.gains;
    const edgeCount = this.ends.length / 2;
    const mostSize = this.cuts.size + CLIQUES.mostAdded(edgeCount);
    let nextPause = 0;
    for (let turn = 0; turn < length; turn++) {
      const root = (first + turn) % length;
      if (this.work > CLIQUES.work(edgeCount) || this.cuts.size > mostSize) return root;
      this.searchFrom(root);
      if (this.work < nextPause) continue;
      nextPause = this.work + 1e6;
      yield;
    }
    return first;
  }

  private searchFrom(root: number): void {
    const { offsets, neighbours, edges, edgeFromRoot } = this;
    const { s, y } = this.plan;
    const [start, end] = [offsets[root], offsets[root + 1]];
    for (let arc = start; arc < end; arc++) edgeFromRoot[neighbours[arc]] = edges[arc];
    for (let arc = start; arc < end; arc++) {
      const other = neighbours[arc];
      // An edge is tried from the end with more neighbours, as the other's are then scanned.
      if (offsets[other + 1] - offsets[other] > end - start) continue;
      if (s[root] * s[other] - y[edges[arc]] > CLIQUES.leastDeficit) this.grow(root, other);
    }
    for (let arc = start; arc < end; arc++) edgeFromRoot[neighbours[arc]] = -1;
  }

  private grow(root: number, second: number): void {
    const { gains } = this;
    const { s, y } = this.plan;
    let candidates = this.commonNeighbours(root, second);
    if (candidates.length === 0) return;
    const nodes = [root, second];
    const edges = [this.edgeFromRoot[second]];
    let [kept, surviving] = [s[root] + s[second], y[edges[0]]];
    let best = { score: CLIQUES.leastViolation, size: 0, j: 0, violation: 0 };
    while (candidates.length > 0) {
      const next = candidates.reduce((one, other) => (gains[other] > gains[one] ? other : one));
      for (const node of nodes) {
        edges.push(this.edgeBetween(next, node));
        surviving += y[edges[edges.length - 1]];
      }
      nodes.push(next);
      kept += s[next];
      const j = Math.max(1, Math.floor(kept));
      const violation = j * kept - (j * (j + 1)) / 2 - surviving;
      // The distance from the plan to the inequality, as far as its edges go.
      const score = violation / Math.sqrt(edges.length);
      if (score > best.score) best = { score, size: nodes.length, j, violation };
      this.work += 6 * (candidates.length + nodes.length);
      candidates = this.joinedTo(next, candidates);
    }
    if (best.size === 0) return;
    nodes.length = best.size;
    edges.length = (best.size * (best.size - 1)) / 2;
    this.cuts.addClique(nodes, edges, best.j);
    // As if the cut were met, so that the next edges lead to other cliques.
    for (const edge of edges) y[edge] += best.violation / edges.length;
  }

  private commonNeighbours(root: number, second: number): number[] {
    const { offsets, neighbours, edges, edgeFromRoot, gains } = this;
    const { s, y } = this.plan;
    const common: number[] = [];
    for (let arc = offsets[second]; arc < offsets[second + 1]; arc++) {
      const node = neighbours[arc];
      if (edgeFromRoot[node] < 0) continue;
      common.push(node);
      gains[node] =
        s[node] * (s[root] + s[second] - (1 - s[node]) / 2) - y[edgeFromRoot[node]] - y[edges[arc]];
    }
    this.work += offsets[second + 1] - offsets[second];
    return common;
  }

  /** The candidates that are left once a node has joined the clique, with their gains updated. */
  private joinedTo(member: number, candidates: readonly number[]): number[] {
    const { s, y } = this.plan;
    const left: number[] = [];
    for (const node of candidates) {
      const edge = this.edgeBetween(member, node);
      if (edge < 0) continue;
      this.gains[node] += s[node] * s[member] - y[edge];
      left.push(node);
    }
    return left;
  }

  /** By bisection; −1 if there is none. */
  private edgeBetween(node: number, other: number): number {
    const { offsets, neighbours } = this;
    let low = offsets[node];
    for (let high = offsets[node + 1]; low < high;) {
      const middle = (low + high) >> 1;
      if (neighbours[middle] < other) low = middle + 1;
      else high = middle;
    }
    return low < offsets[node + 1] && neighbours[low] === other ? this.edges[low] : -1;
  }
}
