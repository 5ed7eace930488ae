import { sum } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import { costOf } from '@eigenshield/solver-local';
import type { Instance } from '../../base/instance.js';
import { WorkCounter } from '../../base/work-counter.js';
import { roundingError } from '../safety.js';
import { REMOVED } from '../status.js';
import { COVERS, RELAXATION } from '../tuning.js';
import { CliqueSearch, type FractionalPlan } from './cuts/cliques.js';
import { CoverSearch } from './cuts/covers.js';
import { Cuts } from './cuts/cuts.js';
import { type Arrays, HISTORY, type Loops, type Memory, NODE, SHARE } from './relaxation-memory.js';

/** A copy of all that an iteration starts from. */
export type SavedState = readonly (Float32Array | Float64Array)[];

/**
 * The Lagrangian bound on the cost still to pay for λ ≤ t, raised by the augmented Lagrangian method.
 * docs/exact.md derives it. The loops are in assembly/relaxation, and `bound.ts` there has the formula.
 *
 * Edge capacities and covers both use that λ is at most a **ceiling**, so no bound holds above that.
 */
export class Relaxation {
  /** Each node's status. Call `refresh` after a change. */
  readonly status: Uint8Array;
  private readonly loops: Loops;
  private readonly arrays: Arrays;
  private readonly cuts: Cuts;
  private ceiling = 0;
  /** The lowest ceiling under which a cover was made. */
  private coverCeiling = Infinity;
  /** Where the searches for cuts go on. */
  private readonly nextRoot = { clique: 0, cover: 0 };
  /** Whether the edges' shares have been written to. Until then they take no memory. */
  private hasShares = false;
  /** How often the sums have been scaled since they were made. Each time rounds them again. */
  private rescalings = 0;
  private readonly meanCost: number;
  private readonly greatestWeight: number;
  private readonly leastX: number;
  /** The constant x that loads each node with about its cost. */
  private readonly uniformX: number;
  private readonly counter = new WorkCounter();

  constructor(
    private readonly instance: Instance,
    { loops, arrays }: Memory,
  ) {
    const { costs, lambda, graph, movable } = instance;
    const { nodeCount, neighbours, weights } = graph;
    [this.loops, this.arrays, this.status] = [loops, arrays, arrays.status];
    this.cuts = new Cuts(arrays);
    arrays.costs.set(costs);
    this.meanCost = costOf(instance, movable) / movable.length || 1;
    this.leastX = RELAXATION.leastX * Math.sqrt(this.meanCost / (lambda * nodeCount));
    this.greatestWeight = weights?.reduce((a, b) => Math.max(a, b), 0) ?? 1;
    const totalWeight = weights ? sum(weights) : neighbours.length;
    this.uniformX = Math.sqrt((this.meanCost * nodeCount) / (2 * totalWeight || 1));
  }

  /** Starts again from a vector, by default a constant one, with θ = 1 and no cuts. */
  reset(ceiling: number, x?: Float64Array): void {
    const { nodes, histories, thetas, shares, costs } = this.arrays;
    for (let node = 0; node < costs.length; node++) {
      nodes[NODE.length * node + NODE.x] = x ? x[node] : this.uniformX;
      nodes[NODE.length * node + NODE.primal] = 1;
      nodes[NODE.length * node + NODE.rho] = 1 / (costs[node] || this.meanCost);
      histories[HISTORY.length * node + HISTORY.primalCentre] = 1;
    }
    thetas.fill(1);
    if (this.hasShares) shares.fill(0);
    this.hasShares = false;
    this.cuts.count = 0;
    this.coverCeiling = Infinity;
    this.loops.forgetCuts();
    this.refresh(ceiling);
  }

  /** Takes in new decisions, and a new ceiling. */
  refresh(ceiling: number): void {
    const { nodeCount, edgeCount } = this.instance.graph;
    this.ceiling = ceiling;
    this.loops.listNodes(nodeCount);
    this.loops.listEdges(edgeCount);
    this.loops.listCuts(this.cuts.count);
    this.sumBound();
  }

  /** One step towards the best bound for this level of λ. */
  iterate(level: number): void {
    const { primalRate, kappa, xDamping, momentum, leastPrimal } = RELAXATION;
    this.loops.updatePrimal(level, primalRate);
    this.loops.sumDerivatives(this.ceiling, kappa);
    this.loops.updateVector(level, xDamping, momentum, leastPrimal, this.leastX);
    this.sumBound();
  }

  /** Many iterations. After a cold start the scale of x may be far off, so it is fitted too. */
  *optimise(level: number, iterations: number): Work<void> {
    for (let left = iterations; left > 0; left--) {
      this.iterate(level);
      if (left % 16 === 0 && left > 16) this.rescale(level);
      if (this.isPauseDue()) yield;
    }
  }

  /** Adds cuts that the fractional plan violates, in place of those that are of no use. */
  *separate(): Work<void> {
    const { cuts, ceiling, nextRoot } = this;
    const { graph } = this.instance;
    const plan = this.fractionalPlan();
    cuts.dropUnused();
    nextRoot.clique = yield* new CliqueSearch(this.arrays.ends, plan, cuts).run(nextRoot.clique);
    // A set needs more than t / (its greatest weight) nodes to exceed t, and long covers are weak.
    if (ceiling <= COVERS.mostLevel * this.greatestWeight) {
      nextRoot.cover = yield* new CoverSearch(graph, plan.s, ceiling, cuts).run(nextRoot.cover);
      this.coverCeiling = Math.min(this.coverCeiling, ceiling);
    }
    this.hasShares ||= cuts.count > 0;
    this.loops.listCuts(cuts.count);
  }

  /** To be asked once for each iteration, whose work it counts. */
  isPauseDue(): boolean {
    this.counter.spent += 6 * this.loops.countTerms() + 500;
    return this.counter.isPauseDue();
  }

  /** Getting λ down to `level` costs at least this much more. */
  boundAt(level: number): number {
    if (level > this.ceiling || level > this.coverCeiling) return -Infinity;
    return this.loops.boundAt(level, roundingError(this.loops.countTerms() + this.rescalings));
  }

  /** Scales x² and q by the best factor for this level. The bound is concave in it, so it bisects. */
  rescale(level: number): void {
    const { loops } = this;
    if (!(loops.slopeInScale(level, 0) > 0)) return;
    let factor = 1;
    for (let step = 16; step > 0.01; step /= 2) {
      factor *= 2 ** (loops.slopeInScale(level, factor) > 0 ? step : -step);
    }
    loops.scale(factor);
    this.rescalings++;
  }

  /** The nodes that were open at the last `refresh`. */
  openNodes(): Int32Array {
    return this.arrays.liveNodes.subarray(0, this.loops.countOpenNodes());
  }

  x(node: number): number {
    return this.arrays.nodes[NODE.length * node + NODE.x];
  }

  load(node: number): number {
    return this.arrays.nodes[NODE.length * node + NODE.load];
  }

  /** How far the fractional plan has lately kept an open node: s̄. */
  primal(node: number): number {
    return this.arrays.histories[HISTORY.length * node + HISTORY.primalCentre];
  }

  /** If positive, what removing the node adds to the bound; if negative, what keeping it adds. */
  reducedCost(node: number, level: number): number {
    return this.arrays.costs[node] - (this.load(node) - level * this.x(node) ** 2);
  }

  /** The arrays that an iteration starts from. They stay the same until the cuts change. */
  state(): SavedState {
    const { nodes, histories, thetas, shares, multipliers } = this.arrays;
    const ofCuts = this.hasShares ? [shares, multipliers.subarray(0, this.cuts.count)] : [];
    return [nodes, histories, thetas, ...ofCuts];
  }

  private sumBound(): void {
    const { damping, kappa, multiplierRate } = RELAXATION;
    this.rescalings = 0;
    this.loops.sumKeptEdges();
    this.loops.sumCuts(damping, kappa);
    this.loops.sumOpenEdges(this.ceiling, damping, kappa, multiplierRate);
  }

  /** From the proximal centres, which swing less: y = θ·(s₁ + s₂ − 1) + μ. */
  private fractionalPlan(): FractionalPlan {
    const { status, ends, thetas, shares } = this.arrays;
    const s = new Float64Array(status.length).map((_, node) =>
      status[node] === REMOVED ? 0 : this.primal(node),
    );
    const y = thetas.map((theta, edge) => {
      const mu = this.hasShares ? shares[SHARE.length * edge + SHARE.muCentre] : 0;
      return Math.max(0, theta * (s[ends[2 * edge]] + s[ends[2 * edge + 1]] - 1) + mu);
    });
    return { s, y };
  }
}
