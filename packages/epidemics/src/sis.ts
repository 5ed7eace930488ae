import { scramble } from '@eigenshield/common';
import type { Intervention } from '@eigenshield/graphs';
import { INFECTED, Outbreak, type Rates, SUSCEPTIBLE, toUniform } from './outbreak.js';

const MARKS_PER_WINDOW = 3;
/** Any constant will do that parts this draw from the mark's other two. */
const THINNING = 0x5bd1e995;
const STREAM_STEP = 0x9e3779b9 | 0;

/**
 * SIS by Harris's graphical construction. A sample gives each node a Poisson stream of marks, each
 * "recover" or "infect this neighbour", which act only while the node is infected. A plan thins the
 * marks on its arcs, so taking more items never makes a run worse. Time is cut into windows with a seed each, so that a node's
 * marks can be picked up at any moment without making those before.
 *
 * An event is a node's next mark.
 */
export class Sis extends Outbreak {
  /** For each arc, the rate of infection along it and its node's earlier arcs. */
  private readonly cumulativeRates: Float64Array;
  private readonly markRates: Float64Array;
  private readonly windows: Float64Array;
  private readonly streams: Int32Array;

  constructor(intervention: Intervention, rates: Rates) {
    super(intervention, rates);
    const { nodeCount, offsets, weights } = this.graph;
    this.cumulativeRates = new Float64Array(offsets[nodeCount]);
    this.markRates = new Float64Array(nodeCount);
    this.windows = new Float64Array(nodeCount);
    this.streams = new Int32Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      let sum = 0;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        this.cumulativeRates[arc] = sum += rates.beta * (weights?.[arc] ?? 1);
      }
      this.markRates[node] = sum + rates.gamma;
    }
  }

  protected expose(node: number): void {
    this.infect(node, 0);
  }

  protected handle(node: number, time: number): void {
    const draw = toUniform(scramble(~this.streams[node])) * this.markRates[node] - this.rates.gamma;
    if (draw < 0) return this.change(node, SUSCEPTIBLE, time);
    const arc = this.arcAt(node, draw);
    const target = this.graph.neighbours[arc];
    if (this.states[target] === SUSCEPTIBLE && this.passes(node, arc)) this.infect(target, time);
    this.queue.push(node, this.markAfter(node, time));
  }

  /** Whether the node's current mark survives the thinning of its arc. */
  private passes(node: number, arc: number): boolean {
    const factor = this.factorOn(arc);
    return factor === 1 || toUniform(scramble(this.streams[node] ^ THINNING)) < factor;
  }

  private infect(node: number, time: number): void {
    this.change(node, INFECTED, time);
    let mark = this.openWindow(node, Math.floor((time * this.markRates[node]) / MARKS_PER_WINDOW));
    do mark = this.markAfter(node, mark);
    while (mark <= time);
    this.queue.push(node, mark);
  }

  /** Moves the node's stream on from the mark, or the start of the window, at `time`. */
  private markAfter(node: number, time: number): number {
    const rate = this.markRates[node];
    for (;;) {
      time -= Math.log(toUniform(scramble((this.streams[node] += STREAM_STEP)))) / rate;
      const nextWindow = this.windows[node] + 1;
      if (time < (nextWindow * MARKS_PER_WINDOW) / rate) return time;
      time = this.openWindow(node, nextWindow);
    }
  }

  /** Returns the time at which the window starts. */
  private openWindow(node: number, window: number): number {
    this.windows[node] = window;
    this.streams[node] = this.sample.bits(window + 1, node);
    return (window * MARKS_PER_WINDOW) / this.markRates[node];
  }

  private arcAt(node: number, rate: number): number {
    const { offsets, weights } = this.graph;
    let low = offsets[node];
    let high = offsets[node + 1] - 1;
    if (!weights) return Math.min(high, low + Math.floor(rate / this.rates.beta));
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.cumulativeRates[middle] > rate) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
