import { sourcesOf } from '@eigenshield/common';
import type { Plan, Work } from '@eigenshield/core';
import { arcsByItem, undirectedOf } from '@eigenshield/graphs';
import type { SearchContext } from '../context.js';
import { type PowerHeuristic, type Ramp, thresholdOn } from '../power-heuristic.js';
import { ITEMS, POWER } from '../tuning.js';

/**
 * The power heuristic for any items, with y ← Bᵀ·y / t beside x. An item's gain is Σ yᵢ·Aᵢⱼ·xⱼ over its
 * arcs. It gets ever harder to drop an item, which ends the oscillation as cooling does.
 */
export function* itemPowerHeuristic(context: SearchContext): Work<PowerHeuristic> {
  const { intervention, graph, cycles, costs, alwaysRemoved, movable, counter } = context;
  const { nodeCount, offsets, neighbours } = graph;
  const { efficacy, itemOfNode } = intervention;
  const { offsets: firstArcs, entries: arcs } = arcsByItem(intervention);
  const sources = sourcesOf(graph);
  /** A, without the arcs that are on no cycle. */
  const weights = new Float64Array(neighbours.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (cycles.hasArc(node, neighbours[arc])) weights[arc] = graph.weights?.[arc] ?? 1;
    }
  }
  /** B. */
  const entries = weights.slice();
  const isTaken = new Uint8Array(intervention.size);
  const [x, y, nextY] = [0, 1, 2].map(() => new Float64Array(nodeCount));
  for (const item of alwaysRemoved) toggle(item, Infinity);
  const share = POWER.leastShare(context.random.next());
  const leastX = leastXOf(context, ITEMS.leastXPart * share);
  const mostX = POWER.mostX * leastX.reduce((most, least) => Math.max(most, least / share), 0);
  const order = new Int32Array(movable);
  counter.spent += 10 * context.productWork;
  yield;

  function* run([ramp]: readonly Ramp[], passes: number): Work<Plan[]> {
    for (let count = 1; count <= passes; count++) {
      const done = count / passes;
      pass(thresholdOn(ramp, done), 1 - done);
      if (counter.isPauseDue()) yield;
    }
    // No item is dropped now, so the parts that are still over t grow until they lose one.
    for (let count = 0, quiet = 0; count < 4 * passes && quiet < passes / 4; count++) {
      quiet = pass(ramp.to, 0) > 0 ? 0 : quiet + 1;
      if (counter.isPauseDue()) yield;
    }
    const plan: number[] = [];
    for (let item = 0; item < isTaken.length; item++) if (isTaken[item]) plan.push(item);
    return [plan];
  }

  /** Returns how many items it took. With a `returnShare` of 0 it drops none. */
  function pass(threshold: number, returnShare: number): number {
    multiply(threshold);
    // Over the arcs into a node the sum is t·xⱼ², so dividing by t keeps x's scale as t moves.
    const scale = itemOfNode ? 1 / threshold : 1;
    const dropShare = returnShare ** 2;
    let taken = 0;
    for (const item of order) {
      if (isTaken[item] && returnShare === 0) continue;
      let gain = 0;
      for (let at = firstArcs[item]; at < firstArcs[item + 1]; at++) {
        const arc = arcs[at];
        gain += y[sources[arc]] * weights[arc] * x[neighbours[arc]];
      }
      if (isTaken[item] ? scale * gain >= dropShare * costs[item] : scale * gain < costs[item])
        continue;
      toggle(item, threshold);
      taken += isTaken[item];
    }
    counter.spent += 5 * neighbours.length + 12 * nodeCount + 4 * order.length;
    return taken;
  }

  /** Both products in one sweep, in place as in Gauss–Seidel. `nextY` gathers until a node's turn. */
  function multiply(threshold: number): void {
    for (let node = 0; node < nodeCount; node++) {
      const own = y[node];
      let sum = 0;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        sum += entries[arc] * x[neighbours[arc]];
        nextY[neighbours[arc]] += entries[arc] * own;
      }
      x[node] = Math.min(mostX, Math.max(sum / threshold, leastX[node]));
      const factor = itemOfNode && isTaken[itemOfNode[node]] ? 1 - efficacy : 1;
      y[node] = Math.min(mostX, Math.max(nextY[node] / threshold, factor * leastX[node]));
      nextY[node] = 0;
    }
  }

  /** x and y follow at once, so that items with the same nodes are not all taken in one pass. */
  function toggle(item: number, threshold: number): void {
    isTaken[item] ^= 1;
    const factor = isTaken[item] ? 1 - efficacy : 1;
    for (let at = firstArcs[item]; at < firstArcs[item + 1]; at++) {
      const arc = arcs[at];
      const [source, target] = [sources[arc], neighbours[arc]];
      const change = (factor * weights[arc] - entries[arc]) / threshold;
      entries[arc] = factor * weights[arc];
      x[source] = Math.max(0, x[source] + change * x[target]);
      y[target] = Math.max(0, y[target] + change * y[source]);
    }
  }

  return { lanes: 1, run };
}

/**
 * The least x has the shape of a star's eigenvector, so that leaves alone never take an item at a hub
 * whose star has λ under t.
 */
function leastXOf({ intervention, graph, costs }: SearchContext, share: number): Float64Array {
  const { itemOfNode, itemOfArc, size } = intervention;
  const members = new Float64Array(size);
  for (const item of itemOfNode ?? []) if (item >= 0) members[item]++;
  const takingX = new Float64Array(graph.nodeCount).fill(Infinity);
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let arc = graph.offsets[node]; arc < graph.offsets[node + 1]; arc++) {
      const [item, target] = [itemOfArc[arc], graph.neighbours[arc]];
      if (!(costs[item] > 0)) continue;
      const x = Math.sqrt(costs[item] / (itemOfNode ? members[item] : (graph.weights?.[arc] ?? 1)));
      takingX[target] = Math.min(takingX[target], x);
      if (!itemOfNode) takingX[node] = Math.min(takingX[node], x);
    }
  }
  const { offsets, neighbours, weights } = undirectedOf(graph);
  // A node's gain has its own x twice, and an edge's has it once.
  const power = itemOfNode ? 1 / 2 : 1 / 4;
  const star = takingX.map((_, node) => {
    let squares = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) squares += (weights?.[at] ?? 1) ** 2;
    return squares ** power;
  });
  return takingX.map((own, node) => {
    let least = own;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      least = Math.min(least, (takingX[neighbours[at]] * star[node]) / star[neighbours[at]]);
    }
    return least < Infinity ? share * least : 0;
  });
}
