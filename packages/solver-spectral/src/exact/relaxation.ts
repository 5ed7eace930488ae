import type { Work } from '@eigenshield/core';
import type { Meter } from '../refine/meter.js';
import type { Instance } from './instance.js';
import type { Residue } from './residue.js';

// These set how fast the bound rises, never whether it is valid. They were chosen by node counts.
const STEP = 0.9;
const VECTOR_STEP = 0.55;
const MOMENTUM = 0.35;
const STAY_AVERAGING = 0.5;
const TOLL_AVERAGING = 0.3;
const TOLL = 3;
const LEAST_STAY = 0.03;
/** An entry of x that fell to zero would never grow again. */
const LEAST_X = 0.005;

/**
 * A lower bound on the price still to pay for λ ≤ t, derived in docs/exact.md.
 *
 * For any vector x ≥ 0, the nodes that stay must have xᵀAx − t·xᵀx ≤ 0. Each edge brings 2·w·xᵢ·xⱼ
 * to that sum. The part of it that is counted becomes a load on the edge's ends, and a node sheds
 * its load only by being removed, at its price.
 *
 * `measure` makes the loads, and `boundAt` is valid whatever x, the shares and the triangle
 * amounts are. All else merely steers those towards a high bound, by an augmented Lagrangian whose
 * multipliers say how far each node stays in the fractional optimum.
 */
export class Relaxation {
  /** All that the next sweep starts from, in one array so that it can be saved and put back. */
  readonly state: Float64Array;
  readonly x: Float64Array;
  readonly load: Float64Array;
  /** How far each node stays, from 0 to 1, averaged over recent sweeps. */
  readonly meanStay: Float64Array;
  private readonly stay: Float64Array;
  /** For each open edge, the part counted of what its triangles leave. */
  private readonly share: Float64Array;
  /** For each open edge, the penalty on triangles that take more than it brings; and its mean. */
  private readonly toll: Float64Array;
  private readonly meanToll: Float64Array;
  /** What each triangle takes from each of its three edges. */
  private readonly amount: Float64Array;
  private readonly taken: Float64Array;
  /** How fast a node's `stay` answers to its load. */
  private readonly stiffness: Float64Array;
  /** The stiffness of the nodes that are partly removed, and zero for the others. */
  private readonly give: Float64Array;
  private readonly velocity: Float64Array;
  private readonly pull: Float64Array;
  private readonly reach: Float64Array;
  private readonly curvature: Float64Array;
  private readonly prices: Float64Array;
  private readonly leastX: number;
  /** The sum of all that is counted, and of the sizes of its terms. */
  private counted = 0;
  private magnitude = 0;

  constructor(
    instance: Instance,
    private readonly residue: Residue,
  ) {
    const { prices, lambda, graph } = instance;
    const { nodeCount, edgeCount } = graph;
    this.state = new Float64Array(3 * nodeCount + 3 * edgeCount + residue.triangles.length);
    let used = 0;
    const slice = (length: number): Float64Array => this.state.subarray(used, (used += length));
    [this.x, this.stay, this.meanStay] = [slice(nodeCount), slice(nodeCount), slice(nodeCount)];
    [this.share, this.toll, this.meanToll] = [slice(edgeCount), slice(edgeCount), slice(edgeCount)];
    this.amount = slice(residue.triangles.length);
    this.taken = new Float64Array(edgeCount);
    const byNode = (): Float64Array => new Float64Array(nodeCount);
    [this.load, this.velocity, this.pull] = [byNode(), byNode(), byNode()];
    [this.reach, this.curvature, this.give] = [byNode(), byNode(), byNode()];
    this.prices = prices;
    this.stiffness = prices.map((price) => (price > 0 ? 1 / price : 0));
    this.leastX = LEAST_X * Math.sqrt(instance.typicalPrice / (lambda * nodeCount));
  }

  /** Starts again from a vector, with every edge counted in full. */
  reset(x: Float64Array): void {
    this.state.fill(0);
    this.x.set(x);
    for (const values of [this.stay, this.meanStay, this.share]) values.fill(1);
  }

  /** Takes in new decisions. */
  refresh(): void {
    const { residue, stay, velocity } = this;
    residue.update();
    velocity.fill(0);
    this.give.fill(0);
    for (let at = residue.openNodes; at < residue.liveNodes; at++) stay[residue.nodes[at]] = 1;
    this.measure();
  }

  /** One step towards the best bound for this level of λ. */
  sweep(level: number): void {
    this.updateStays(level);
    this.gatherNeighbours();
    this.updateVector(level);
    this.measure();
  }

  /** Many sweeps from a cold start, when the scale of x may still be far off. */
  *settle(level: number, sweeps: number, meter: Meter): Work<void> {
    for (let left = sweeps; left > 0; left--) {
      this.sweep(level);
      if (left % 16 === 0 && left > 16) this.rescale(level);
      meter.spent += 10 * this.residue.size;
      if (meter.isPauseDue()) yield;
    }
  }

  /** Getting λ down to `level` costs at least this much more. */
  boundAt(level: number): number {
    const { x, load, prices } = this;
    const { nodes, openNodes, liveNodes, size } = this.residue;
    let squares = 0;
    let shed = 0;
    for (let at = 0; at < liveNodes; at++) {
      const node = nodes[at];
      const square = level * x[node] * x[node];
      squares += square;
      if (at >= openNodes) continue;
      const excess = load[node] - square - prices[node];
      shed += excess + Math.abs(excess);
    }
    const rounding = 8 * (size + 8) * Number.EPSILON * (this.magnitude + squares);
    return this.counted - squares - shed / 2 - rounding;
  }

  /** If positive, what keeping the node adds to the bound; if negative, what removing it adds. */
  excessAt(node: number, level: number): number {
    return this.load[node] - level * this.x[node] * this.x[node] - this.prices[node];
  }

  /** Scales x, and all that grows with it, to give the best bound at this level. */
  rescale(level: number): void {
    const { x, load, prices, amount } = this;
    const { nodes, openNodes, liveNodes } = this.residue;
    let surplus = this.counted;
    for (let at = 0; at < liveNodes; at++) surplus -= level * x[nodes[at]] ** 2;
    if (!(surplus > 0)) return;
    let factor = 1;
    for (let step = 16; step > 0.01; step /= 2) {
      let slope = surplus;
      for (let at = 0; at < openNodes; at++) {
        const node = nodes[at];
        const gain = load[node] - level * x[node] * x[node];
        if (factor * gain > prices[node]) slope -= gain;
      }
      factor *= 2 ** (slope > 0 ? step : -step);
    }
    for (let node = 0; node < x.length; node++) {
      x[node] *= Math.sqrt(factor);
      load[node] *= factor;
    }
    for (let at = 0; at < amount.length; at++) amount[at] *= factor;
    this.counted *= factor;
    this.magnitude *= factor;
  }

  private measure(): void {
    const { x, load } = this;
    const { heldEdges, heldEdgeCount, mesh } = this.residue;
    const { ends, weights } = mesh;
    load.fill(0);
    let counted = 0;
    for (let at = 0; at < heldEdgeCount; at++) {
      const edge = heldEdges[at];
      const a = ends[2 * edge];
      const b = ends[2 * edge + 1];
      const brought = 2 * weights[edge] * x[a] * x[b];
      load[a] += brought;
      load[b] += brought;
      counted += brought;
    }
    this.counted = this.magnitude = counted;
    this.countTriangles();
    this.countOpenEdges();
  }

  /** A triangle has 3 edges whole, 1 without a node and 0 without more: at least 2 − the removed. */
  private countTriangles(): void {
    const { load, stay, share, toll, amount, taken, stiffness } = this;
    const { triangles, triangleCount } = this.residue;
    const parts = this.residue.mesh.triangles;
    let total = 0;
    for (let at = 0; at < triangleCount; at++) {
      const triangle = triangles[at];
      const a = parts[6 * triangle];
      const b = parts[6 * triangle + 1];
      const c = parts[6 * triangle + 2];
      const bc = parts[6 * triangle + 3];
      const ac = parts[6 * triangle + 4];
      const ab = parts[6 * triangle + 5];
      // The triangle loads a corner once, and takes the load of two edges off it.
      const onA = 1 - share[ab] - share[ac];
      const onB = 1 - share[ab] - share[bc];
      const onC = 1 - share[ac] - share[bc];
      const gain = share[ab] + share[ac] + share[bc] - 1 - toll[ab] - toll[ac] - toll[bc];
      const slope = gain + onA * stay[a] + onB * stay[b] + onC * stay[c];
      const step = (STEP * slope) / ((1 + 2 * TOLL) * (stiffness[a] + stiffness[b] + stiffness[c]));
      const change = Math.max(step, -amount[triangle]);
      const next = (amount[triangle] += change);
      if (next === 0 && change === 0) continue;
      stay[a] -= stiffness[a] * onA * change;
      stay[b] -= stiffness[b] * onB * change;
      stay[c] -= stiffness[c] * onC * change;
      toll[ab] += TOLL * (stiffness[a] + stiffness[b]) * change;
      toll[ac] += TOLL * (stiffness[a] + stiffness[c]) * change;
      toll[bc] += TOLL * (stiffness[b] + stiffness[c]) * change;
      load[a] += next;
      load[b] += next;
      load[c] += next;
      taken[ab] += next;
      taken[ac] += next;
      taken[bc] += next;
      total += next;
    }
    this.counted += 2 * total;
    this.magnitude += 3 * total;
  }

  private countOpenEdges(): void {
    const { x, load, stay, share, toll, meanToll, taken, stiffness } = this;
    const { openEdges, openEdgeCount, mesh } = this.residue;
    const { ends, weights } = mesh;
    let counted = 0;
    let magnitude = 0;
    for (let at = 0; at < openEdgeCount; at++) {
      const edge = openEdges[at];
      const a = ends[2 * edge];
      const b = ends[2 * edge + 1];
      const brought = 2 * weights[edge] * x[a] * x[b];
      const left = brought - taken[edge];
      const both = stiffness[a] + stiffness[b];
      taken[edge] = 0;
      const step = (STEP * (stay[a] + stay[b] - 1)) / (both * brought + 1e-9);
      const next = clamp(share[edge] + step);
      // The ends answer at once, or all of a node's edges would make the same correction.
      const change = (next - share[edge]) * positive(left);
      stay[a] -= stiffness[a] * change;
      stay[b] -= stiffness[b] * change;
      share[edge] = next;
      toll[edge] = positive(meanToll[edge] - TOLL * both * left);
      meanToll[edge] += TOLL_AVERAGING * (toll[edge] - meanToll[edge]);
      // What triangles took beyond the edge's worth is paid back in full.
      const part = share[edge] * positive(left);
      load[a] += part;
      load[b] += part;
      counted += part - positive(-left);
      magnitude += brought;
    }
    this.counted += counted;
    this.magnitude += magnitude;
  }

  private updateStays(level: number): void {
    const { stay, meanStay, stiffness, give } = this;
    const { nodes, openNodes } = this.residue;
    for (let at = 0; at < openNodes; at++) {
      const node = nodes[at];
      stay[node] = clamp(meanStay[node] - stiffness[node] * this.excessAt(node, level));
      meanStay[node] += STAY_AVERAGING * (stay[node] - meanStay[node]);
      give[node] = stay[node] < 1 ? stiffness[node] : 0;
    }
  }

  /** Sums, for each node, what its neighbours add to the slope and curvature in its x. */
  private gatherNeighbours(): void {
    const { x, stay, share, toll, stiffness, give, pull, reach, curvature } = this;
    const { openEdges, openEdgeCount, heldEdges, heldEdgeCount, mesh } = this.residue;
    const { ends, weights } = mesh;
    for (let at = 0; at < openEdgeCount + heldEdgeCount; at++) {
      const edge = at < openEdgeCount ? openEdges[at] : heldEdges[at - openEdgeCount];
      const a = ends[2 * edge];
      const b = ends[2 * edge + 1];
      const fromA = weights[edge] * x[a];
      const fromB = weights[edge] * x[b];
      let presence = stay[a] + stay[b] - 1;
      let part = 1;
      let tolled = 0;
      if (at < openEdgeCount) {
        part = share[edge];
        presence = part * presence + toll[edge];
        if (toll[edge] > 0) tolled = TOLL * (stiffness[a] + stiffness[b]);
      }
      pull[a] += presence * fromB;
      pull[b] += presence * fromA;
      reach[a] += part * fromB;
      reach[b] += part * fromA;
      curvature[a] += (tolled + give[b]) * fromB * fromB;
      curvature[b] += (tolled + give[a]) * fromA * fromA;
    }
  }

  /** A damped Newton step with momentum on each entry of x. With all nodes kept, a power step. */
  private updateVector(level: number): void {
    const { x, stay, stiffness, velocity, pull, reach, curvature, leastX } = this;
    const { nodes, openNodes, liveNodes } = this.residue;
    for (let at = 0; at < liveNodes; at++) {
      const node = nodes[at];
      const lean = at < openNodes ? reach[node] - level * x[node] : 0;
      const bend = curvature[node] + stiffness[node] * lean * lean;
      const slope = pull[node] - level * stay[node] * x[node];
      const step = (VECTOR_STEP * slope) / (level * (stay[node] + LEAST_STAY) + 2 * bend);
      const least = x[node] / 2 + leastX;
      const next = least + positive(x[node] + step + MOMENTUM * velocity[node] - least);
      velocity[node] = next - x[node];
      x[node] = next;
      pull[node] = reach[node] = curvature[node] = 0;
    }
  }
}

/** max(0, value) without a branch, which the processor could not predict. It is exact. */
function positive(value: number): number {
  return (value + Math.abs(value)) / 2;
}

function clamp(value: number): number {
  return value > 1 ? 1 : positive(value);
}
