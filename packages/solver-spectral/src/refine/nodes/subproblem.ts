import type { Plan, Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import type { SearchContext } from '../context.js';
import { NEIGHBOURHOOD, WORK } from '../tuning.js';
import { LANES } from './power-matrix.js';
import { resolvent, type Source } from './resolvent.js';

/** The nodes that annealing may move, while the rest of a plan stays as it is. */
export class Subproblem {
  /** By place in `nodes`: each one's cost, and the places of its neighbours. */
  readonly costs: Float64Array;
  readonly links: readonly number[][];
  private readonly outsideCost: number;

  /** `matrix` holds the weights between `nodes`, by rows. `outside` is the rest of the plan. */
  constructor(
    private readonly context: SearchContext,
    readonly nodes: readonly number[],
    readonly matrix: Float64Array,
    private readonly outside: Plan,
  ) {
    const { costs } = context;
    this.costs = Float64Array.from(nodes, (node) => costs[node]);
    const places = [...nodes.keys()];
    this.links = places.map((row) => places.filter((at) => matrix[row * nodes.length + at] > 0));
    this.outsideCost = outside.reduce((sum, node) => sum + costs[node], 0);
  }

  keptBy(plan: Plan): Uint8Array {
    const removed = new Set(plan);
    return Uint8Array.from(this.nodes, (node) => (removed.has(node) ? 0 : 1));
  }

  planOf(kept: Uint8Array): Plan {
    return this.outside.concat(this.nodes.filter((_, at) => !kept[at]));
  }

  costOf(kept: Uint8Array): number {
    let cost = this.outsideCost;
    for (let at = 0; at < kept.length; at++) if (!kept[at]) cost += this.costs[at];
    return cost;
  }

  allows(kept: Uint8Array): boolean {
    return !this.context.isConstrained || this.isAllowed(this.planOf(kept));
  }

  /** A test of whether the constraints let one more node be removed, once `returning` is back. */
  mayRemove(kept: Uint8Array, returning = -1): (place: number) => boolean {
    if (!this.context.isConstrained) return always;
    const plan = this.planOf(kept).filter((node) => node !== this.nodes[returning]);
    if (!this.isAllowed(plan)) return always;
    const canAdd = this.context.problem.canAddTo(plan);
    return (place) => this.costs[place] < Infinity && canAdd(this.nodes[place]);
  }

  private isAllowed(plan: Plan): boolean {
    this.context.counter.spent += WORK.perConstraintCheck(plan.length, this.nodes.length);
    return this.context.problem.allows(plan);
  }
}

const always = (): boolean => true;

/** Every node with an edge, but for those that are always removed. */
export function wholeGraph(context: SearchContext): Subproblem {
  const { graph, costs, alwaysRemoved } = context;
  const nodes = [...costs.keys()].filter(
    (node) => costs[node] > 0 && graph.offsets[node + 1] > graph.offsets[node],
  );
  return new Subproblem(context, nodes, weightsBetween(graph, nodes), alwaysRemoved);
}

/**
 * Some nodes W, with the kept nodes R outside them eliminated: A_WW + A_WR (tI − A_RR)⁻¹ A_RW.
 * By Schur's complement, a plan that differs from `plan` only on W has λ under t in this small
 * matrix exactly when it has in the graph.
 */
export function* schurSubproblem(
  context: SearchContext,
  plan: Plan,
  nodes: readonly number[],
  threshold: number,
): Work<Subproblem> {
  const { graph } = context;
  const size = nodes.length;
  const matrix = weightsBetween(graph, nodes);
  const outsideOf = yield* resolvent(context, [...plan, ...nodes], threshold);
  for (let first = 0; first < size; first += LANES) {
    const sources = nodes.slice(first, first + LANES).map((node) => columnOf(graph, node));
    yield* outsideOf.solve(sources, NEIGHBOURHOOD.weightPrecision);
    for (let row = first; row < first + sources.length; row++) {
      for (let column = 0; column <= row; column++) {
        const throughOutside = Math.max(0, outsideOf.rowTimes(nodes[column], row - first));
        matrix[column * size + row] = matrix[row * size + column] += throughOutside;
      }
    }
  }
  outsideOf.close();
  const inside = new Set(nodes);
  const outside = plan.filter((node) => !inside.has(node));
  return new Subproblem(context, nodes, matrix, outside);
}

function columnOf({ offsets, neighbours, weights }: Graph, node: number): Source {
  const [start, end] = [offsets[node], offsets[node + 1]];
  return { nodes: neighbours.subarray(start, end), values: weights?.subarray(start, end) };
}

function weightsBetween(graph: Graph, nodes: readonly number[]): Float64Array {
  const { offsets, neighbours, weights } = graph;
  const places = new Map(nodes.map((node, place) => [node, place]));
  const matrix = new Float64Array(nodes.length ** 2);
  for (const [row, node] of nodes.entries()) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const column = places.get(neighbours[at]);
      if (column !== undefined) matrix[row * nodes.length + column] = weights ? weights[at] : 1;
    }
  }
  return matrix;
}
