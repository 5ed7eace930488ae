import type { Plan, Work } from '@eigenshield/core';
import type { SearchContext } from './context.js';
import { NEIGHBOURHOOD } from './tuning.js';

/** Solves (tI − A)x = b on the graph less some nodes, by conjugate gradients. λ must be under t. */
export class Resolvent {
  /** The remaining edges, in compressed rows. */
  private readonly offsets: Int32Array;
  private readonly neighbours: Int32Array;
  private readonly weights: Float64Array;
  private readonly absent: Uint8Array;
  /** The nodes that the last solve reached. Every vector is zero elsewhere. */
  private readonly active: Int32Array;
  private readonly isActive: Uint8Array;
  private activeCount = 0;
  /** How many of the active nodes have had their neighbours made active. */
  private expanded = 0;
  private readonly solution: Float64Array;
  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly image: Float64Array;

  constructor(
    private readonly context: SearchContext,
    removed: Plan,
    private readonly threshold: number,
  ) {
    const { nodeCount, offsets, neighbours, weights } = context.graph;
    this.absent = new Uint8Array(nodeCount);
    for (const node of removed) this.absent[node] = 1;
    this.offsets = new Int32Array(nodeCount + 1);
    this.neighbours = new Int32Array(neighbours.length);
    this.weights = new Float64Array(neighbours.length);
    for (let node = 0, count = 0; node < nodeCount; node++) {
      for (let at = offsets[node]; !this.absent[node] && at < offsets[node + 1]; at++) {
        if (this.absent[neighbours[at]]) continue;
        this.neighbours[count] = neighbours[at];
        this.weights[count++] = weights ? weights[at] : 1;
      }
      this.offsets[node + 1] = count;
    }
    this.active = new Int32Array(nodeCount);
    this.isActive = new Uint8Array(nodeCount);
    this.solution = new Float64Array(nodeCount);
    this.residual = new Float64Array(nodeCount);
    this.direction = new Float64Array(nodeCount);
    this.image = new Float64Array(nodeCount);
    context.counter.spent += 3 * neighbours.length + 10 * nodeCount;
  }

  /** b is `values` (by default ones) at `sources`. The answer holds until the next solve. */
  *solve(
    sources: ArrayLike<number>,
    precision: number,
    values?: ArrayLike<number>,
  ): Work<Float64Array> {
    this.clear();
    let squares = 0;
    for (let at = 0; at < sources.length; at++) {
      const [node, value] = [sources[at], values ? values[at] : 1];
      if (this.absent[node]) continue;
      this.activate(node);
      this.residual[node] = this.direction[node] = value;
      squares += value * value;
    }
    const goal = squares * precision ** 2;
    for (let step = 0; step < NEIGHBOURHOOD.mostSteps && squares > goal; step++) {
      this.spread();
      squares = this.iterate(squares);
      if (this.context.counter.isPauseDue()) yield;
    }
    return this.solution;
  }

  private clear(): void {
    for (const node of this.active.subarray(0, this.activeCount)) {
      this.isActive[node] = this.solution[node] = this.residual[node] = this.direction[node] = 0;
    }
    this.activeCount = this.expanded = 0;
  }

  private activate(node: number): void {
    if (this.isActive[node]) return;
    this.isActive[node] = 1;
    this.active[this.activeCount++] = node;
  }

  /** Each product reaches one edge further, so work stays near the sources at first. */
  private spread(): void {
    const { offsets, neighbours, active } = this;
    for (const end = this.activeCount; this.expanded < end; this.expanded++) {
      const node = active[this.expanded];
      for (let at = offsets[node]; at < offsets[node + 1]; at++) this.activate(neighbours[at]);
    }
    if (this.activeCount < active.length / 3 || this.expanded === active.length) return;
    // From here on, going through all the nodes in order is quicker than jumping between these.
    for (let node = 0; node < active.length; node++) active[node] = node;
    this.isActive.fill(1);
    this.activeCount = this.expanded = active.length;
  }

  /** One step. Takes and returns the residual's squared length. */
  private iterate(squares: number): number {
    const { offsets, neighbours, weights, active, activeCount, threshold } = this;
    const { solution, residual, direction, image } = this;
    let curvature = 0;
    let work = 10 * activeCount;
    for (let index = 0; index < activeCount; index++) {
      const node = active[index];
      const end = offsets[node + 1];
      let sum = threshold * direction[node];
      for (let at = offsets[node]; at < end; at++) sum -= weights[at] * direction[neighbours[at]];
      image[node] = sum;
      curvature += sum * direction[node];
      work += end - offsets[node];
    }
    this.context.counter.spent += work;
    if (!(curvature > 0)) return 0;
    const alpha = squares / curvature;
    let next = 0;
    for (let index = 0; index < activeCount; index++) {
      const node = active[index];
      solution[node] += alpha * direction[node];
      residual[node] -= alpha * image[node];
      next += residual[node] * residual[node];
    }
    const beta = next / squares;
    for (let index = 0; index < activeCount; index++) {
      const node = active[index];
      direction[node] = residual[node] + beta * direction[node];
    }
    return next;
  }
}
