import type { SparseRows } from './sparse-rows.js';

export interface StrongComponents {
  /** Each node's component. An arc never leads to a component with a higher number. */
  readonly componentOf: Int32Array;
  readonly sizes: readonly number[];
}

const STEPS_BETWEEN_PAUSES = 100_000;

/** The largest sets of nodes that can all reach one another. Tarjan's algorithm, without recursion. */
export function* strongComponents({
  offsets,
  neighbours,
}: SparseRows): Generator<undefined, StrongComponents, unknown> {
  const nodeCount = offsets.length - 1;
  const componentOf = new Int32Array(nodeCount).fill(-1);
  const sizes: number[] = [];
  // Nodes are numbered from 1 as they are met. `low` is the least number that a node is known to reach.
  const number = new Int32Array(nodeCount);
  const low = new Int32Array(nodeCount);
  const nextArc = offsets.slice(0, nodeCount);
  const path = new Int32Array(nodeCount);
  const unassigned = new Int32Array(nodeCount);
  let [root, depth, waiting, met] = [0, 0, 0, 0];

  function enter(node: number): void {
    number[node] = low[node] = ++met;
    path[depth++] = unassigned[waiting++] = node;
  }

  /** Goes down to a node's next new neighbour or, if there is none, back up. */
  function step(node: number): void {
    for (let arc = nextArc[node], end = offsets[node + 1]; arc < end; arc++) {
      const next = neighbours[arc];
      if (number[next] === 0) {
        nextArc[node] = arc + 1;
        return enter(next);
      }
      if (componentOf[next] < 0 && number[next] < low[node]) low[node] = number[next];
    }
    if (--depth > 0) low[path[depth - 1]] = Math.min(low[path[depth - 1]], low[node]);
    if (low[node] < number[node]) return;
    const before = waiting;
    while (componentOf[node] < 0) componentOf[unassigned[--waiting]] = sizes.length;
    sizes.push(before - waiting);
  }

  /** Returns whether the search has ended. */
  function search(): boolean {
    for (let steps = 0; steps < STEPS_BETWEEN_PAUSES; steps++) {
      if (depth > 0) step(path[depth - 1]);
      else if (root === nodeCount) return true;
      else if (number[root++] === 0) enter(root - 1);
    }
    return false;
  }

  while (!search()) yield;
  return { componentOf, sizes };
}
