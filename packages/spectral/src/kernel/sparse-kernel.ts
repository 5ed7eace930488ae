import type { Plan, Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import {
  type EigenKernel,
  type Eigenpair,
  type EigenSolver,
  edgelessPair,
} from '../eigen-solver.js';
import { ACCURACY, Lanczos } from './lanczos.js';
import { Pace } from './pace.js';
import { Subgraph } from './subgraph.js';
import { normalise } from './tridiagonal.js';

export const sparseSolver: EigenSolver = { open: (graph) => new SparseKernel(graph) };

/**
 * Lanczos on each component that could lead. It always starts from the uniform vector, on which
 * its stopping rule rests, so it has no use for a guess. Warm starts are the tracker's job.
 */
class SparseKernel implements EigenKernel {
  private readonly subgraph: Subgraph;
  private readonly lanczos: Lanczos;

  constructor(private readonly graph: Graph) {
    const pace = new Pace();
    this.subgraph = new Subgraph(graph, pace);
    this.lanczos = new Lanczos(this.subgraph, pace);
  }

  value(removed: Plan): Work<number> {
    return this.search(removed);
  }

  *pair(removed: Plan): Work<Eigenpair> {
    const { graph, subgraph, lanczos } = this;
    let leader: { component: number; coefficients: Float64Array } | undefined;
    const value = yield* this.search(removed, (component, found) => {
      leader = { component, coefficients: lanczos.coefficients(found) };
    });
    if (!leader) return edgelessPair(graph, removed);
    const entries = normalise(yield* lanczos.combine(leader.component, leader.coefficients));
    const nodes = subgraph.nodes.subarray(subgraph.starts[leader.component]);
    const vector = new Float64Array(graph.nodeCount);
    for (let row = 0; row < entries.length; row++) vector[nodes[row]] = Math.abs(entries[row]);
    return { value, vector };
  }

  private *search(
    removed: Plan,
    onLead?: (component: number, value: number) => void,
  ): Work<number> {
    const { subgraph, lanczos } = this;
    yield* subgraph.keepAllBut(removed);
    const { bounds, componentCount } = subgraph;
    // The likeliest leader goes first, so that its value rules out most of the others unseen.
    let favourite = 0;
    for (let component = 1; component < componentCount; component++) {
      if (bounds[component] > bounds[favourite]) favourite = component;
    }
    let largest = 0;
    for (let turn = 0; turn < componentCount; turn++) {
      const component = (favourite + turn) % componentCount;
      if (bounds[component] <= largest * (1 + ACCURACY)) continue;
      const value = yield* lanczos.largestValue(component, largest);
      if (value <= largest) continue;
      largest = value;
      onLead?.(component, value);
    }
    return largest * subgraph.unit;
  }
}
