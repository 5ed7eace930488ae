import type { Work } from '@eigenshield/core';
import { nodesOfItem } from '@eigenshield/graphs';
import type { SearchContext } from '../context.js';
import { MOST_LOAD, type Tableau } from '../tableau.js';
import { ITEMS, NUMERICS } from '../tuning.js';
import { DenseInverse } from './dense-inverse.js';

/**
 * The tableau for nodes or edges of any kind, on all the movable items. It needs no symmetry.
 *
 * ρ(B) < t exactly when tI − B is a non-singular M-matrix, and R = (tI − B)⁻¹ is then non-negative.
 * Dropping an item adds c·eⱼᵀ to B, which keeps that so exactly when its load, eⱼᵀ·R·c, is under 1.
 * With G = R for edges and G = R·A for nodes, a load is one entry of G times a weight:
 *
 * - the arc (i, j): efficacy · Aᵢⱼ · G[j][i];
 * - the node j: efficacy · G[j][j];
 * - an undirected edge, which is two arcs: efficacy · Aᵢⱼ · (G[i][j] + √(G[i][i]·G[j][j])).
 */
export class ItemTableau implements Tableau {
  threshold = 0;
  readonly isTaken: Uint8Array;
  logDeterminantChange = 0;
  private readonly inverse: DenseInverse;
  /** The nodes on cycles, which are G's rows. */
  private readonly nodes: readonly number[];
  private readonly rowOf: Int32Array;
  /** For each item: i, j and the weight. */
  private readonly tails: Int32Array;
  private readonly heads: Int32Array;
  private readonly weights: Float64Array;
  private readonly isPair: boolean;
  private readonly toggled: number[] = [];
  /** Of the item that `aimAt` was last given. */
  private readonly row: Float64Array;
  private readonly column: Float64Array;

  constructor(private readonly context: SearchContext) {
    const { intervention, graph, cycles, movable, counter } = context;
    const { itemOfNode, efficacy, itemOfArc } = intervention;
    this.nodes = [...cycles.hasNode.keys()].filter((node) => cycles.hasNode[node]);
    this.rowOf = new Int32Array(graph.nodeCount);
    for (const [row, node] of this.nodes.entries()) this.rowOf[node] = row;
    const ends = movable.map((item) => nodesOfItem(intervention, item));
    this.tails = Int32Array.from(ends, (nodes) => this.rowOf[nodes[0]]);
    this.heads = Int32Array.from(ends, (nodes) => this.rowOf[nodes.at(-1)!]);
    const weightOf = new Float64Array(intervention.size).fill(1);
    if (!itemOfNode) graph.weights?.forEach((weight, arc) => (weightOf[itemOfArc[arc]] = weight));
    this.weights = Float64Array.from(
      movable,
      (item) => cycles.hasItem[item] * efficacy * weightOf[item],
    );
    this.isPair = !itemOfNode && !graph.directed;
    this.isTaken = new Uint8Array(movable.length);
    this.inverse = new DenseInverse(this.nodes.length, counter);
    [this.row, this.column] = [0, 1].map(() => new Float64Array(this.nodes.length));
  }

  get togglesLeft(): number {
    return (ITEMS.mostUpdates - this.inverse.waiting) >> (this.isPair ? 1 : 0);
  }

  get needsReset(): boolean {
    const unit = this.context.intervention.itemOfNode ? 1 : 1 / this.threshold;
    return this.inverse.growth > NUMERICS.mostGrowth * unit;
  }

  /** Starts afresh from a plan, given by item. Returns false if its λ is not under the threshold. */
  *reset(isInPlan: Uint8Array, threshold: number): Work<boolean> {
    const { context, nodes, rowOf, inverse } = this;
    const { graph, intervention, cycles, movable } = context;
    const { itemOfArc, itemOfNode, efficacy } = intervention;
    const arcs: [from: number, to: number, weight: number][] = [];
    const matrix = inverse.clear();
    for (const [row, node] of nodes.entries()) {
      matrix[row * nodes.length + row] = threshold;
      for (let arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
        if (!cycles.hasArc(node, graph.neighbours[arc])) continue;
        const [column, weight] = [rowOf[graph.neighbours[arc]], graph.weights?.[arc] ?? 1];
        matrix[row * nodes.length + column] = -weight * (1 - efficacy * isInPlan[itemOfArc[arc]]);
        if (itemOfNode) arcs.push([row, column, weight]);
      }
    }
    this.threshold = threshold;
    this.toggled.length = this.logDeterminantChange = 0;
    for (const [place, item] of movable.entries()) this.isTaken[place] = isInPlan[item];
    if (!(yield* inverse.invert(NUMERICS.leastPivot * threshold * 0.01))) return false;
    if (itemOfNode) inverse.multiplyBy(arcs);
    inverse.start(nodes.map((node) => (itemOfNode ? 1 - efficacy * isInPlan[node] : 1)));
    return true;
  }

  load(place: number): number {
    const { inverse } = this;
    const [i, j] = [this.tails[place], this.heads[place]];
    const entry = i === j ? inverse.diagonal[j] : inverse.entry(j, i);
    const across = this.isPair ? Math.sqrt(inverse.diagonal[i] * inverse.diagonal[j]) : 0;
    return this.weights[place] * (entry + across);
  }

  toggle(place: number): void {
    const { inverse } = this;
    const [i, j] = [this.tails[place], this.heads[place]];
    const change = this.isTaken[place] ? this.weights[place] : -this.weights[place];
    let pivots = inverse.update(j, i, change);
    if (this.isPair) pivots *= inverse.update(i, j, change);
    if (i === j) inverse.changeFactor(j, change);
    this.logDeterminantChange += Math.log(pivots);
    this.isTaken[place] ^= 1;
    this.toggled.push(place);
  }

  commit(): void {
    this.inverse.commit();
    this.toggled.length = this.logDeterminantChange = 0;
  }

  rollBack(): void {
    this.inverse.rollBack();
    for (const place of this.toggled) this.isTaken[place] ^= 1;
    this.toggled.length = this.logDeterminantChange = 0;
  }

  improveGuess(): void {
    this.inverse.improveGuess();
  }

  /** A rough λ, which is usually too low. R has the eigenvalue 1/(t − λ), and R·B has λ/(t − λ). */
  estimateLambda(): number {
    const { threshold, context } = this;
    const largest = this.inverse.estimateLargest();
    return context.intervention.itemOfNode
      ? (threshold * largest) / (1 + largest)
      : threshold - 1 / largest;
  }

  aimAt(place: number): number {
    const { inverse, row, column } = this;
    const [i, j, weight] = [this.tails[place], this.heads[place], this.weights[place]];
    inverse.readRow(j, row);
    if (this.isPair) {
      // The load is the least of weight · pᵀRp over p = (α·eᵢ + eⱼ/α)/√2.
      inverse.readRow(i, column);
      const alpha = (inverse.diagonal[j] / inverse.diagonal[i]) ** 0.25;
      const scale = Math.sqrt(weight / 2);
      for (let at = 0; at < row.length; at++)
        row[at] = scale * (alpha * column[at] + row[at] / alpha);
      for (let at = 0; at < row.length; at++) column[at] = 2 * row[at];
    } else {
      inverse.readColumn(i, column);
      for (let at = 0; at < row.length; at++) row[at] *= weight;
    }
    return this.load(place) - MOST_LOAD;
  }

  /** The first-order term of `relief`. */
  mostRelief(place: number): number {
    return this.weights[place] * this.row[this.tails[place]] * this.column[this.heads[place]];
  }

  /** By the Sherman–Morrison–Woodbury formula. */
  relief(place: number): number {
    if (!this.isPair) return this.mostRelief(place) / (1 + this.load(place));
    const { inverse, row } = this;
    const [a, b] = [this.tails[place], this.heads[place]];
    const [aa, bb] = [inverse.diagonal[a], inverse.diagonal[b]];
    const ab = inverse.entry(a, b) + 1 / this.weights[place];
    return (2 * ab * row[a] * row[b] - bb * row[a] ** 2 - aa * row[b] ** 2) / (ab ** 2 - aa * bb);
  }
}
