import type { Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { SAFETY } from '../../safety.js';
import { COVERS } from '../../tuning.js';
import type { Cuts } from './cuts.js';

/** The pivot of a candidate that has joined the set. */
const JOINED = Infinity;

/**
 * Looks for connected sets of nodes whose own λ is over t, and of which a fractional plan removes less
 * than one node in all. A set grows by the neighbour that raises λ most for the part of it that is removed.
 * The Cholesky factor of tI − A grows with it, and a negative pivot shows that λ has passed t.
 */
export class CoverSearch {
  private readonly threshold: number;
  /** The set's nodes and their neighbours, and each node's place among those, or −1. */
  private readonly candidates: number[] = [];
  private readonly placeOf: Int32Array;
  /** By place: its row of the factor, its pivot, and its weight to the node that has just joined. */
  private readonly rows = new Float64Array(COVERS.mostCandidates * COVERS.mostNodes);
  private readonly pivots = new Float64Array(COVERS.mostCandidates);
  private readonly couplings = new Float64Array(COVERS.mostCandidates);
  private work = 0;

  /** `s` is how far each node is kept. It is changed. */
  constructor(
    private readonly graph: Graph,
    private readonly s: Float64Array,
    level: number,
    private readonly cuts: Cuts,
  ) {
    // A part whose λ is the level itself is allowed, and must not stop the growth with a pivot of 0.
    this.threshold = level * (1 + SAFETY.coverMargin);
    this.placeOf = new Int32Array(graph.nodeCount).fill(-1);
  }

  /** Tries the nodes in turn, as far as its work allows. Returns the node to go on from. */
  *run(first: number): Work<number> {
    const { s, graph, candidates, placeOf } = this;
    for (let turn = 0; turn < graph.nodeCount; turn++) {
      const root = (first + turn) % graph.nodeCount;
      if (this.work > COVERS.work(graph.edgeCount)) return root;
      if (s[root] < COVERS.leastPrimal || s[root] > COVERS.mostPrimal) continue;
      this.growFrom(root);
      for (const node of candidates.splice(0)) placeOf[node] = -1;
      if (turn % 256 === 0) yield;
    }
    return first;
  }

  private growFrom(root: number): void {
    const { s, pivots, candidates } = this;
    const nodes: number[] = [];
    /** One less the sum of 1 − s: what the cut would be violated by. */
    let violation = 1;
    for (let place = this.addCandidate(root); place >= 0;) {
      nodes.push(candidates[place]);
      violation -= 1 - s[candidates[place]];
      if (pivots[place] < 0) return this.addCover(nodes, violation);
      if (nodes.length === COVERS.mostNodes) return;
      const room = violation - COVERS.leastViolation;
      this.eliminate(place, nodes.length - 1, room);
      place = this.bestCandidate(room);
    }
  }

  private addCover(nodes: readonly number[], violation: number): void {
    const { s } = this;
    this.cuts.addCover(nodes);
    // As if the cut were half met, so that the next roots lead to other covers.
    const fractional = nodes.filter((node) => s[node] < 1);
    for (const node of fractional) s[node] -= violation / 2 / fractional.length;
  }

  /** Writes one column of the factor. Only nodes with 1 − s under `room` can still join. */
  private eliminate(place: number, column: number, room: number): void {
    const { s, rows, pivots, couplings, candidates, placeOf } = this;
    const { offsets, neighbours, weights } = this.graph;
    const node = candidates[place];
    const scale = 1 / Math.sqrt(pivots[place]);
    pivots[place] = JOINED;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const other = neighbours[arc];
      if (1 - s[other] >= room) continue;
      const at = placeOf[other] >= 0 ? placeOf[other] : this.addCandidate(other);
      if (at >= 0) couplings[at] = weights ? weights[arc] : 1;
    }
    const own = place * COVERS.mostNodes;
    for (let at = 0; at < candidates.length; at++) {
      const row = at * COVERS.mostNodes;
      let entry = couplings[at];
      couplings[at] = 0;
      if (pivots[at] === JOINED || 1 - s[candidates[at]] >= room) continue;
      for (let index = 0; index < column; index++) entry += rows[row + index] * rows[own + index];
      rows[row + column] = entry * scale;
      pivots[at] -= (entry * scale) ** 2;
    }
    this.work += candidates.length * (column + 4) + offsets[node + 1] - offsets[node];
  }

  /** A pivot too near 0 is passed over: its sign is in doubt, and dividing by it would lose digits. */
  private bestCandidate(room: number): number {
    const { s, pivots, candidates, threshold } = this;
    let [best, bestScore] = [-1, 0];
    for (let at = 0; at < candidates.length; at++) {
      const removed = 1 - s[candidates[at]];
      const pivot = pivots[at] / threshold;
      if (pivot === JOINED || removed >= room || Math.abs(pivot) < SAFETY.coverMargin) continue;
      const score = pivot < 0 ? 1e6 - removed : -Math.log(pivot) / (removed + COVERS.perNode);
      if (score <= bestScore) continue;
      best = at;
      bestScore = score;
    }
    return best;
  }

  /** Returns its place, or −1 if there is no room. */
  private addCandidate(node: number): number {
    const place = this.candidates.length;
    if (place === COVERS.mostCandidates) return -1;
    this.candidates.push(node);
    this.placeOf[node] = place;
    this.pivots[place] = this.threshold;
    this.rows.fill(0, place * COVERS.mostNodes, (place + 1) * COVERS.mostNodes);
    return place;
  }
}
