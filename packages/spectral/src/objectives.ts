import { defineObjective, type Objective, type Plan } from '@eigenshield/core';
import { type Graph, graphOf } from '@eigenshield/graphs';
import { type EigenKernel, type Eigenpair, EigenSolver, leadingPair } from './eigen-solver.js';
import { ACCURACY } from './kernel/sparse-kernel.js';

export const eigenDrop = defineObjective({
  name: 'eigen-drop',
  summary: 'How far the largest eigenvalue falls when the nodes are removed.',
  sense: 'max',
  needs: { eigen: EigenSolver },
  *create({ problem, services: { eigen } }) {
    const graph = graphOf(problem);
    const { value: lambda } = yield* leadingPair(eigen, graph);
    // A kernel does one thing at a time, so an evaluation that overlaps another gets its own.
    const idle: EigenKernel[] = [];
    return {
      ...scaleOf(lambda),
      *evaluate(plan) {
        if (plan.length === 0) return 0;
        const kernel = idle.pop() ?? eigen.open(graph);
        const drop = lambda - (yield* kernel.value(plan));
        idle.push(kernel);
        return drop > ACCURACY * lambda ? drop : 0;
      },
    };
  },
});

export const shieldValue = defineObjective({
  name: 'shield-value',
  summary: "NetShield's quadratic stand-in for the eigen-drop, and an upper bound on it.",
  sense: 'max',
  needs: { eigen: EigenSolver },
  *create({ problem, services: { eigen } }) {
    const graph = graphOf(problem);
    const pair = yield* leadingPair(eigen, graph);
    return { ...scaleOf(pair.value), evaluate: shieldValueOn(graph, pair) };
  },
});

function scaleOf(lambda: number): Omit<Objective, 'evaluate'> {
  return { range: [0, lambda], tolerance: 5 * ACCURACY * lambda };
}

/** Sums 2·uᵢ·uⱼ·Aᵢⱼ over the edges that a plan touches. No term is negative, so none cancels. */
function shieldValueOn(graph: Graph, { value, vector }: Eigenpair): (plan: Plan) => number {
  const { offsets, neighbours, weights } = graph;
  const isCounted = new Uint8Array(graph.nodeCount);
  return (plan) => {
    let total = 0;
    for (const node of plan) {
      let around = 0;
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (!isCounted[neighbours[at]]) around += (weights?.[at] ?? 1) * vector[neighbours[at]];
      }
      total += 2 * vector[node] * around;
      isCounted[node] = 1;
    }
    for (const node of plan) isCounted[node] = 0;
    return Math.min(total, value);
  };
}
