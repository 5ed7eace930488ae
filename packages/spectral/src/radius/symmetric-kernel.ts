import { reverseArcsOf } from '@eigenshield/common';
import type { Plan, Work } from '@eigenshield/core';
import { arcsByItem, type Intervention } from '@eigenshield/graphs';
import { findLargest } from '../kernel/ceiling.js';
import { Lanczos } from '../kernel/lanczos.js';
import { Pace } from '../kernel/pace.js';
import { ACCURACY } from '../kernel/sparse-kernel.js';
import { Subgraph } from '../kernel/subgraph.js';
import { createWorkspace } from '../kernel/workspace.js';
import type { RadiusKernel, Sensitivity } from '../spectral-radius.js';
import { type Arrays, newArrays } from './sensitivity-arrays.js';
import { TakenItems } from './taken-items.js';
import { ESTIMATE } from './tuning.js';

const ITEMS_BETWEEN_PAUSES = 20_000;

/**
 * Any items on an undirected graph. With s the nodes' factors, A·diag(s) has the spectrum of
 * diag(√s)·A·diag(√s), so Lanczos still applies. That matrix has the entries √(Bᵢⱼ·Bⱼᵢ), which is
 * right for edges too. It is laid out once, and a plan changes its entries in place.
 */
export class SymmetricKernel implements RadiusKernel {
  private readonly subgraph: Subgraph;
  private readonly lanczos: Lanczos;
  private readonly taken: TakenItems;
  /** The factor on an entry of which none, one or both of the arcs are taken. */
  private readonly factors: readonly number[];
  private isLaidOut = false;
  /** Items whose entries have yet to be written. */
  private changed: number[] = [];
  private edgesLeft: number;
  /** While λ is over this, the last vector is a safe start. */
  private warmAbove = Infinity;
  private estimated?: Arrays;

  constructor(private readonly intervention: Intervention) {
    const { graph, size, efficacy } = intervention;
    this.subgraph = new Subgraph(createWorkspace(graph, { isWeighted: true }), new Pace());
    this.lanczos = new Lanczos(this.subgraph);
    this.taken = new TakenItems(size);
    this.factors = [1, Math.sqrt(1 - efficacy), 1 - efficacy];
    this.edgesLeft = graph.edgeCount;
  }

  *value(plan: Plan): Work<number> {
    yield* this.moveTo(plan);
    if (this.edgesLeft === 0) return 0;
    this.lanczos.begin({});
    return (yield* findLargest(this.lanczos, this.subgraph.size, ACCURACY)) * this.unit;
  }

  *sensitivity(plan: Plan): Work<Sensitivity> {
    yield* this.moveTo(plan);
    const arrays = newArrays(this.intervention);
    if (this.edgesLeft === 0) return { value: 0, ...arrays };
    return this.answer(yield* this.solveCold(ACCURACY), arrays);
  }

  *estimate(plan: Plan): Work<Sensitivity> {
    yield* this.moveTo(plan);
    if (this.edgesLeft === 0) return { value: 0, ...newArrays(this.intervention) };
    const scaled = (yield* this.solveWarm()) ?? (yield* this.solveCold(ESTIMATE.coldAccuracy));
    return this.answer(scaled, (this.estimated ??= newArrays(this.intervention)));
  }

  /** From the eigenvalue in the workspace's unit, and the vector that is there. */
  private answer(scaled: number, arrays: Arrays): Sensitivity {
    const value = scaled * this.unit;
    this.writeVectors(value, arrays.left, arrays.right);
    this.writeGains(value, arrays.right, arrays.gains);
    return { value, ...arrays };
  }

  private get unit(): number {
    return this.subgraph.workspace.unit;
  }

  private *moveTo(plan: Plan): Work<void> {
    const { subgraph } = this;
    if (!this.isLaidOut) {
      yield* subgraph.keepAllBut([]);
      yield* subgraph.layOut(0, subgraph.componentCount);
      this.isLaidOut = true;
    }
    const { added, dropped } = this.taken.moveTo(plan);
    if (dropped.length > 0) this.warmAbove = Infinity;
    const changed = (this.changed = this.changed.concat(added, dropped));
    while (changed.length > 0) {
      this.writeEntries(changed.splice(-ITEMS_BETWEEN_PAUSES));
      if (changed.length > 0) yield;
    }
  }

  private writeEntries(items: readonly number[]): void {
    const { intervention, subgraph, factors } = this;
    const { graph, itemOfArc } = intervention;
    const { weights, entries } = subgraph.workspace.arrays;
    const { isTaken } = this.taken;
    const { offsets, entries: arcs } = arcsByItem(intervention);
    const reverse = reverseArcsOf(graph);
    for (const item of items) {
      for (let at = offsets[item]; at < offsets[item + 1]; at++) {
        const arc = arcs[at];
        const back = reverse[arc];
        const count = isTaken[item] + (itemOfArc[back] < 0 ? 0 : isTaken[itemOfArc[back]]);
        const place = subgraph.entryOf(graph.neighbours[back], arc);
        const entry = weights[arc] * factors[count];
        this.edgesLeft += Math.sign(entry) - Math.sign(entries[place]);
        entries[place] = entries[subgraph.entryOf(graph.neighbours[arc], back)] = entry;
      }
    }
  }

  /** From the uniform vector. It leaves the eigenvector in the workspace. */
  private *solveCold(accuracy: number): Work<number> {
    const { lanczos } = this;
    const { matrix } = lanczos;
    this.warmAbove = Infinity;
    lanczos.begin({ keepsBasis: true });
    const value = yield* findLargest(lanczos, this.subgraph.size, accuracy);
    const second = matrix.secondValue(value);
    yield* lanczos.writeLeading(matrix.leadingVector(value));
    this.warmAbove = second + ESTIMATE.gapShare * (value - second);
    return value;
  }

  /**
   * From the last vector, which may miss another part of the graph that has come to lead. The last
   * cold start saw no such part over its second Ritz value, and taking items only lowers them.
   */
  private *solveWarm(): Work<number | undefined> {
    const { lanczos, warmAbove } = this;
    const { matrix } = lanczos;
    if (warmAbove === Infinity) return undefined;
    this.warmAbove = Infinity;
    lanczos.begin({ from: this.subgraph.workspace.arrays.leading, keepsBasis: true });
    while (matrix.size < ESTIMATE.mostWarmSteps) {
      yield* lanczos.step() ?? [];
      const value = matrix.largestValue();
      if (!(value > warmAbove)) return undefined;
      const coefficients = matrix.leadingVector(value);
      const residual = Math.abs(matrix.couplings[matrix.size - 1] * coefficients[matrix.size - 1]);
      if (residual > ESTIMATE.residual * value) continue;
      yield* lanczos.writeLeading(coefficients);
      this.warmAbove = warmAbove;
      return value;
    }
    return undefined;
  }

  /** With u the symmetric matrix's vector, y = √s·u and x = Ay/λ, which is u where s = 1. */
  private writeVectors(value: number, left: Float64Array, right: Float64Array): void {
    const { graph, itemOfNode } = this.intervention;
    const { offsets, neighbours, weights, nodeCount } = graph;
    const { size, workspace } = this.subgraph;
    const { nodes, leading } = workspace.arrays;
    for (let row = 0; row < size; row++) right[nodes[row]] = Math.abs(leading[row]);
    left.set(right);
    if (!itemOfNode) return;
    const { isTaken } = this.taken;
    const taken: number[] = [];
    for (let node = 0; node < nodeCount; node++) {
      if (itemOfNode[node] >= 0 && isTaken[itemOfNode[node]]) taken.push(node);
    }
    for (const node of taken) left[node] *= this.factors[1];
    for (const node of taken) {
      let sum = 0;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        sum += (weights ? weights[arc] : 1) * left[neighbours[arc]];
      }
      right[node] = sum / value;
    }
  }

  /** Over the arcs into a node, Σ yᵢ·Aᵢⱼ·xⱼ = λ·xⱼ². For an edge, y = x. */
  private writeGains(value: number, right: Float64Array, gains: Float64Array): void {
    const { graph, itemOfNode, efficacy } = this.intervention;
    const { neighbours, weights, nodeCount } = graph;
    if (itemOfNode) {
      gains.fill(0);
      for (let node = 0; node < nodeCount; node++) {
        if (itemOfNode[node] >= 0) gains[itemOfNode[node]] += efficacy * value * right[node] ** 2;
      }
      return;
    }
    const { entries: arcs } = arcsByItem(this.intervention);
    for (let edge = 0; edge < gains.length; edge++) {
      const arc = arcs[2 * edge];
      const ends = right[neighbours[arc]] * right[neighbours[arcs[2 * edge + 1]]];
      gains[edge] = 2 * efficacy * (weights ? weights[arc] : 1) * ends;
    }
  }
}
