import { sum } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import { costOf, type Instance } from '../base/instance.js';
import { WorkCounter } from '../base/work-counter.js';
import type { EdgeLists } from './edge-lists.js';
import { ResidualGraph } from './residual-graph.js';
import { RELAXATION, SAFETY } from './tuning.js';

/**
 * The Lagrangian bound on the cost still to pay for λ ≤ t. docs/exact.md derives it, in these symbols:
 *
 *     cost ≥ Σp + 2·Σq − Σo − t·Σxᵢ² + Σ over open nodes of min(0, costᵢ + t·xᵢ² − loadᵢ)
 *
 * rᵢ is 1 if node i is removed, and yᵢⱼ is 1 if both ends of an edge are kept.
 * An edge has the capacity b = 2·wᵢⱼ·xᵢ·xⱼ, of which its triangles leave ℓ = b − Σq. Then
 * p = θ·max(0, ℓ) and o = max(0, −ℓ), and a node's load is the sum of the p and q at it.
 *
 * The bound holds for any x ≥ 0, q ≥ 0 and 0 ≤ θ ≤ 1. So validity rests on the `accumulate` methods,
 * `rescale`, `boundAt` and `reducedCost` alone. The rest raises the bound, by the augmented Lagrangian method.
 */
export class Relaxation {
  readonly residual: ResidualGraph;
  /** All that the next iteration starts from, in one array so that it can be saved and put back. */
  readonly state: Float64Array;
  readonly x: Float64Array;
  readonly load: Float64Array;
  /** θ for each open edge, q for each triangle, and for each edge the sum of its triangles' q. */
  private readonly theta: Float64Array;
  private readonly q: Float64Array;
  private readonly qOnEdge: Float64Array;
  /** The fractional primal s = 1 − r, which is 1 for a kept node; and its proximal centre s̄. */
  private readonly primal: Float64Array;
  readonly primalCentre: Float64Array;
  /** For each open edge, the multiplier μ of ℓ ≥ 0; and its proximal centre μ̄. */
  private readonly mu: Float64Array;
  private readonly muCentre: Float64Array;
  /** The penalty parameter ρ = 1 / cost; and the same where s < 1, with 0 elsewhere. */
  private readonly rho: Float64Array;
  private readonly activeRho: Float64Array;
  /** For each xᵢ: its last step, and its edges' terms in the gradient, ∂loadᵢ/∂xᵢ and the curvature. */
  private readonly velocity: Float64Array;
  private readonly gradient: Float64Array;
  private readonly loadSlope: Float64Array;
  private readonly curvature: Float64Array;
  private readonly costs: Float64Array;
  private readonly leastX: number;
  /** The constant x that loads each node with about its cost. */
  private readonly uniformX: number;
  private readonly counter = new WorkCounter();
  /** The Lagrangian's constant Σp + 2·Σq − Σo, and the sum of the sizes of its terms. */
  private constant = 0;
  private magnitude = 0;

  constructor(instance: Instance, lists: EdgeLists, status: Uint8Array) {
    const { costs, lambda, graph, movable } = instance;
    const { nodeCount, edgeCount } = graph;
    this.residual = new ResidualGraph(lists, status);
    const triangleCount = this.residual.triangles.length;
    this.state = new Float64Array(3 * nodeCount + 3 * edgeCount + triangleCount);
    let used = 0;
    const slice = (length: number): Float64Array => this.state.subarray(used, (used += length));
    [this.x, this.primal, this.primalCentre] = [nodeCount, nodeCount, nodeCount].map(slice);
    [this.theta, this.mu, this.muCentre] = [edgeCount, edgeCount, edgeCount].map(slice);
    this.q = slice(triangleCount);
    this.qOnEdge = new Float64Array(edgeCount);
    const byNode = (): Float64Array => new Float64Array(nodeCount);
    [this.load, this.velocity, this.gradient] = [byNode(), byNode(), byNode()];
    [this.loadSlope, this.curvature, this.activeRho] = [byNode(), byNode(), byNode()];
    this.costs = costs;
    const meanCost = costOf(instance, movable) / movable.length || 1;
    this.rho = costs.map((cost) => 1 / (cost || meanCost));
    this.leastX = RELAXATION.leastX * Math.sqrt(meanCost / (lambda * nodeCount));
    this.uniformX = Math.sqrt((meanCost * nodeCount) / (4 * sum(lists.weights) || 1));
  }

  /** Starts again from a vector, by default a constant one, with θ = 1 and q = 0. */
  reset(x?: Float64Array): void {
    this.state.fill(0);
    if (x) this.x.set(x);
    else this.x.fill(this.uniformX);
    for (const values of [this.primal, this.primalCentre, this.theta]) values.fill(1);
    this.refresh();
  }

  /** Takes in new decisions. */
  refresh(): void {
    const { residual, primal, velocity } = this;
    residual.update();
    velocity.fill(0);
    this.activeRho.fill(0);
    for (let at = residual.openNodes; at < residual.nodeCount; at++) primal[residual.nodes[at]] = 1;
    this.accumulate();
  }

  /** One step towards the best bound for this level of λ. */
  iterate(level: number): void {
    this.updatePrimal(level);
    this.sumDerivatives();
    this.updateVector(level);
    this.accumulate();
  }

  /** Many iterations from a cold start, when the scale of x may still be far off. */
  *optimise(level: number, iterations: number): Work<void> {
    for (let left = iterations; left > 0; left--) {
      this.iterate(level);
      if (left % 16 === 0 && left > 16) this.rescale(level);
      if (this.isPauseDue()) yield;
    }
  }

  /** To be asked once for each iteration, whose work it counts. */
  isPauseDue(): boolean {
    this.counter.spent += 10 * this.residual.size + 4 * this.qOnEdge.length;
    return this.counter.isPauseDue();
  }

  /** Getting λ down to `level` costs at least this much more. */
  boundAt(level: number): number {
    const { x, load, costs } = this;
    const { nodes, openNodes, nodeCount, size } = this.residual;
    let squares = 0;
    let savings = 0;
    for (let at = 0; at < nodeCount; at++) {
      const node = nodes[at];
      const square = level * x[node] * x[node];
      squares += square;
      if (at >= openNodes) continue;
      savings += positive(load[node] - square - costs[node]);
    }
    const relativeError = SAFETY.roundingFactor * (size + 8) * Number.EPSILON;
    return this.constant - squares - savings - relativeError * (this.magnitude + squares);
  }

  /** If positive, what removing the node adds to the bound; if negative, what keeping it adds. */
  reducedCost(node: number, level: number): number {
    return this.costs[node] - (this.load[node] - level * this.x[node] * this.x[node]);
  }

  /** Scales x² and q by the best factor for this level. The bound is concave in it, so it bisects. */
  rescale(level: number): void {
    const { x, load, costs, q } = this;
    const { nodes, openNodes, nodeCount } = this.residual;
    let surplus = this.constant;
    for (let at = 0; at < nodeCount; at++) surplus -= level * x[nodes[at]] ** 2;
    if (!(surplus > 0)) return;
    let factor = 1;
    for (let step = 16; step > 0.01; step /= 2) {
      let slope = surplus;
      for (let at = 0; at < openNodes; at++) {
        const node = nodes[at];
        const gain = load[node] - level * x[node] * x[node];
        if (factor * gain > costs[node]) slope -= gain;
      }
      factor *= 2 ** (slope > 0 ? step : -step);
    }
    for (let node = 0; node < x.length; node++) {
      x[node] *= Math.sqrt(factor);
      load[node] *= factor;
    }
    for (let at = 0; at < q.length; at++) q[at] *= factor;
    this.constant *= factor;
    this.magnitude *= factor;
  }

  /** Steps in q and θ, and sums the loads and the constant. An edge with a kept end has p = b. */
  private accumulate(): void {
    const { x, load } = this;
    const { keptEdges, keptEdgeCount, lists } = this.residual;
    const { ends, weights } = lists;
    load.fill(0);
    let constant = 0;
    for (let at = 0; at < keptEdgeCount; at++) {
      const edge = keptEdges[at];
      const a = ends[2 * edge];
      const b = ends[2 * edge + 1];
      const capacity = 2 * weights[edge] * x[a] * x[b];
      load[a] += capacity;
      load[b] += capacity;
      constant += capacity;
    }
    this.constant = this.magnitude = constant;
    this.accumulateTriangles();
    this.accumulateOpenEdges();
  }

  /** By yᵢⱼ + yᵢₖ + yⱼₖ ≥ 2 − rᵢ − rⱼ − rₖ, a triangle adds 2q to the constant and q to each load. */
  private accumulateTriangles(): void {
    const { load, primal, theta, mu, q, qOnEdge, rho } = this;
    const { triangles, triangleCount } = this.residual;
    const parts = this.residual.lists.triangles;
    const { damping, kappa } = RELAXATION;
    let total = 0;
    for (let at = 0; at < triangleCount; at++) {
      const triangle = triangles[at];
      const a = parts[6 * triangle];
      const b = parts[6 * triangle + 1];
      const c = parts[6 * triangle + 2];
      const bc = parts[6 * triangle + 3];
      const ac = parts[6 * triangle + 4];
      const ab = parts[6 * triangle + 5];
      // ∂load/∂q at each node: q itself, less what the p of its two edges lose.
      const onA = 1 - theta[ab] - theta[ac];
      const onB = 1 - theta[ab] - theta[bc];
      const onC = 1 - theta[ac] - theta[bc];
      const gain = theta[ab] + theta[ac] + theta[bc] - 1 - mu[ab] - mu[ac] - mu[bc];
      const slope = gain + onA * primal[a] + onB * primal[b] + onC * primal[c];
      const step = (damping * slope) / ((1 + 2 * kappa) * (rho[a] + rho[b] + rho[c]));
      const change = Math.max(step, -q[triangle]);
      const next = (q[triangle] += change);
      if (next === 0 && change === 0) continue;
      primal[a] -= rho[a] * onA * change;
      primal[b] -= rho[b] * onB * change;
      primal[c] -= rho[c] * onC * change;
      mu[ab] += kappa * (rho[a] + rho[b]) * change;
      mu[ac] += kappa * (rho[a] + rho[c]) * change;
      mu[bc] += kappa * (rho[b] + rho[c]) * change;
      load[a] += next;
      load[b] += next;
      load[c] += next;
      qOnEdge[ab] += next;
      qOnEdge[ac] += next;
      qOnEdge[bc] += next;
      total += next;
    }
    this.constant += 2 * total;
    this.magnitude += 3 * total;
  }

  /** By yᵢⱼ ≥ 1 − rᵢ − rⱼ, an edge adds p − o to the constant and p to the load of each end. */
  private accumulateOpenEdges(): void {
    const { damping, kappa, multiplierRate } = RELAXATION;
    const { x, load, primal, theta, mu, muCentre, qOnEdge, rho } = this;
    const { openEdges, openEdgeCount, lists } = this.residual;
    const { ends, weights } = lists;
    let constant = 0;
    let magnitude = 0;
    for (let at = 0; at < openEdgeCount; at++) {
      const edge = openEdges[at];
      const a = ends[2 * edge];
      const b = ends[2 * edge + 1];
      const capacity = 2 * weights[edge] * x[a] * x[b];
      const left = capacity - qOnEdge[edge];
      const rhoSum = rho[a] + rho[b];
      qOnEdge[edge] = 0;
      const step = (damping * (primal[a] + primal[b] - 1)) / (rhoSum * capacity + 1e-9);
      const next = clamp(theta[edge] + step);
      // s follows at once, or all of a node's edges would make the same correction.
      const change = (next - theta[edge]) * positive(left);
      primal[a] -= rho[a] * change;
      primal[b] -= rho[b] * change;
      theta[edge] = next;
      mu[edge] = positive(muCentre[edge] - kappa * rhoSum * left);
      muCentre[edge] += multiplierRate * (mu[edge] - muCentre[edge]);
      const p = theta[edge] * positive(left);
      load[a] += p;
      load[b] += p;
      constant += p - positive(-left);
      magnitude += capacity;
    }
    this.constant += constant;
    this.magnitude += magnitude;
  }

  /** s = clamp(s̄ + ρ · reduced cost) minimises the augmented Lagrangian. */
  private updatePrimal(level: number): void {
    const { primal, primalCentre, rho, activeRho } = this;
    const { nodes, openNodes } = this.residual;
    for (let at = 0; at < openNodes; at++) {
      const node = nodes[at];
      primal[node] = clamp(primalCentre[node] + rho[node] * this.reducedCost(node, level));
      primalCentre[node] += RELAXATION.primalRate * (primal[node] - primalCentre[node]);
      activeRho[node] = primal[node] < 1 ? rho[node] : 0;
    }
  }

  /** Sums, for each node, what its edges add to the derivatives in its x. */
  private sumDerivatives(): void {
    const { x, primal, theta, mu, rho, activeRho, gradient, loadSlope, curvature } = this;
    const { openEdges, openEdgeCount, keptEdges, keptEdgeCount, lists } = this.residual;
    const { ends, weights } = lists;
    for (let at = 0; at < openEdgeCount + keptEdgeCount; at++) {
      const edge = at < openEdgeCount ? openEdges[at] : keptEdges[at - openEdgeCount];
      const a = ends[2 * edge];
      const b = ends[2 * edge + 1];
      const fromA = weights[edge] * x[a];
      const fromB = weights[edge] * x[b];
      let coefficient = primal[a] + primal[b] - 1;
      let part = 1;
      let sigma = 0;
      if (at < openEdgeCount) {
        part = theta[edge];
        coefficient = part * coefficient + mu[edge];
        if (mu[edge] > 0) sigma = RELAXATION.kappa * (rho[a] + rho[b]);
      }
      gradient[a] += coefficient * fromB;
      gradient[b] += coefficient * fromA;
      loadSlope[a] += part * fromB;
      loadSlope[b] += part * fromA;
      curvature[a] += (sigma + activeRho[b]) * fromB * fromB;
      curvature[b] += (sigma + activeRho[a]) * fromA * fromA;
    }
  }

  /** A damped Newton step with momentum on each entry of x. With all nodes kept, a power step. */
  private updateVector(level: number): void {
    const { x, primal, rho, velocity, gradient, loadSlope, curvature, leastX } = this;
    const { nodes, openNodes, nodeCount } = this.residual;
    const { xDamping, momentum, leastPrimal } = RELAXATION;
    for (let at = 0; at < nodeCount; at++) {
      const node = nodes[at];
      const ownSlope = at < openNodes ? loadSlope[node] - level * x[node] : 0;
      const penaltyCurvature = curvature[node] + rho[node] * ownSlope * ownSlope;
      const slope = gradient[node] - level * primal[node] * x[node];
      const step =
        (xDamping * slope) / (level * (primal[node] + leastPrimal) + 2 * penaltyCurvature);
      const least = x[node] / 2 + leastX;
      const next = least + positive(x[node] + step + momentum * velocity[node] - least);
      velocity[node] = next - x[node];
      x[node] = next;
      gradient[node] = loadSlope[node] = curvature[node] = 0;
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
