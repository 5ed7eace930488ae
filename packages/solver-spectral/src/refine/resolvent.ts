import type { Plan, Work } from '@eigenshield/core';
import type { SearchContext } from './context.js';
import { NEIGHBOURHOOD } from './tuning.js';

/** b is `values` (by default ones) at `sources`. The answer holds until the next solve. */
type Solve = (
  sources: ArrayLike<number>,
  precision: number,
  values?: ArrayLike<number>,
) => Work<Float64Array>;

/** Solves (tI − A)x = b on the graph less some nodes, by conjugate gradients. λ must be under t. */
export function resolvent(
  { graph, counter }: SearchContext,
  removed: Plan,
  threshold: number,
): Solve {
  const { nodeCount } = graph;
  const absent = new Uint8Array(nodeCount);
  for (const node of removed) absent[node] = 1;
  // The remaining edges, in compressed rows.
  const offsets = new Int32Array(nodeCount + 1);
  const neighbours = new Int32Array(graph.neighbours.length);
  const weights = new Float64Array(neighbours.length);
  for (let node = 0, count = 0; node < nodeCount; node++) {
    for (let at = graph.offsets[node]; !absent[node] && at < graph.offsets[node + 1]; at++) {
      if (absent[graph.neighbours[at]]) continue;
      neighbours[count] = graph.neighbours[at];
      weights[count++] = graph.weights ? graph.weights[at] : 1;
    }
    offsets[node + 1] = count;
  }
  counter.spent += 3 * neighbours.length + 10 * nodeCount;

  /** The nodes that the last solve reached. Every vector is zero elsewhere. */
  const active = new Int32Array(nodeCount);
  const isActive = new Uint8Array(nodeCount);
  let activeCount = 0;
  /** How many of the active nodes have had their neighbours made active. */
  let expanded = 0;
  const solution = new Float64Array(nodeCount);
  const residual = new Float64Array(nodeCount);
  const direction = new Float64Array(nodeCount);
  const image = new Float64Array(nodeCount);

  return function* (sources, precision, values) {
    clear();
    let squares = 0;
    for (let at = 0; at < sources.length; at++) {
      const [node, value] = [sources[at], values ? values[at] : 1];
      if (absent[node]) continue;
      activate(node);
      residual[node] = direction[node] = value;
      squares += value * value;
    }
    const goal = squares * precision ** 2;
    for (let step = 0; step < NEIGHBOURHOOD.mostSteps && squares > goal; step++) {
      spread();
      squares = iterate(squares);
      if (counter.isPauseDue()) yield;
    }
    return solution;
  };

  function clear(): void {
    for (const node of active.subarray(0, activeCount)) {
      isActive[node] = solution[node] = residual[node] = direction[node] = 0;
    }
    activeCount = expanded = 0;
  }

  function activate(node: number): void {
    if (isActive[node]) return;
    isActive[node] = 1;
    active[activeCount++] = node;
  }

  /** Each product reaches one edge further, so work stays near the sources at first. */
  function spread(): void {
    for (const end = activeCount; expanded < end; expanded++) {
      const node = active[expanded];
      for (let at = offsets[node]; at < offsets[node + 1]; at++) activate(neighbours[at]);
    }
    if (activeCount < active.length / 3 || expanded === active.length) return;
    // From here on, going through all the nodes in order is quicker than jumping between these.
    for (let node = 0; node < active.length; node++) active[node] = node;
    isActive.fill(1);
    activeCount = expanded = active.length;
  }

  /** One step. Takes and returns the residual's squared length. */
  function iterate(squares: number): number {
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
    counter.spent += work;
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
