import type { Plan, Work } from '@eigenshield/core';
import { Resolvent } from './resolvent.js';
import type { Terrain } from './terrain.js';
import { Window } from './window.js';

const PRECISION = 1e-5;

/** The window that holds every node with an edge, but for the free ones. */
export function wholeWindow(terrain: Terrain): Window {
  const { graph, prices, free } = terrain;
  const nodes = [...prices.keys()].filter(
    (node) => prices[node] > 0 && graph.offsets[node + 1] > graph.offsets[node],
  );
  return new Window(nodes, weightsBetween(terrain, nodes), free, prices);
}

/**
 * A window on some nodes W, with the kept nodes R outside it folded into its weights:
 * A_WW + A_WR (tI − A_RR)⁻¹ A_RW. By Schur's complement, a plan that differs from `plan` only on W
 * has λ under t in this small matrix exactly when it has in the graph.
 */
export function* foldedWindow(
  terrain: Terrain,
  plan: Plan,
  nodes: readonly number[],
  threshold: number,
): Work<Window> {
  const { offsets, neighbours, weights } = terrain.graph;
  const size = nodes.length;
  const matrix = weightsBetween(terrain, nodes);
  const resolvent = new Resolvent(terrain, [...plan, ...nodes], threshold);
  for (const [row, node] of nodes.entries()) {
    const [start, end] = [offsets[node], offsets[node + 1]];
    const reach = yield* resolvent.solve(
      neighbours.subarray(start, end),
      weights?.subarray(start, end),
      PRECISION,
    );
    for (let column = 0; column <= row; column++) {
      let sum = 0;
      for (let at = offsets[nodes[column]]; at < offsets[nodes[column] + 1]; at++) {
        sum += (weights ? weights[at] : 1) * reach[neighbours[at]];
      }
      matrix[column * size + row] = matrix[row * size + column] += Math.max(0, sum);
    }
  }
  const inside = new Set(nodes);
  const settled = plan.filter((node) => !inside.has(node));
  return new Window(nodes, matrix, settled, terrain.prices);
}

function weightsBetween({ graph }: Terrain, nodes: readonly number[]): Float64Array {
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
