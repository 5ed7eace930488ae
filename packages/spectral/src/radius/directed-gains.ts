import { sourcesOf } from '@eigenshield/common';
import { arcsByItem, type Intervention } from '@eigenshield/graphs';
import type { Sensitivity } from '../spectral-radius.js';
import type { TakenItems } from './taken-items.js';

/** Adds up the gain of each item that is not taken, from vectors that are zero but on these nodes. The gains start at 0. */
export function addDirectedGains(
  intervention: Intervention,
  nodes: Int32Array,
  answer: Sensitivity,
): void {
  const { graph, itemOfArc, itemOfNode, efficacy } = intervention;
  const { offsets, neighbours, weights } = graph;
  const { value, left, right, gains } = answer;
  for (let row = 0; row < nodes.length; row++) {
    const node = nodes[row];
    if (itemOfNode) {
      // Over the arcs into a node that is not taken, Σ yᵢ·Aᵢⱼ = λ·yⱼ.
      if (itemOfNode[node] >= 0)
        gains[itemOfNode[node]] += efficacy * value * left[node] * right[node];
      continue;
    }
    const scale = efficacy * left[node];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      gains[itemOfArc[arc]] = scale * (weights ? weights[arc] : 1) * right[neighbours[arc]];
    }
  }
}

/** A taken arc may lead out of the component. Where it does, x is carried one step on, as Bx/λ. */
export function writeGainsOfPlan(
  intervention: Intervention,
  { plan, isTaken }: TakenItems,
  { value, left, right, gains }: Sensitivity,
): void {
  if (plan.length === 0 || value === 0) return;
  const { graph, itemOfArc, efficacy } = intervention;
  const { offsets, neighbours, weights } = graph;
  const { offsets: firstArcs, entries: arcs } = arcsByItem(intervention);
  const sources = sourcesOf(graph);
  const carried = new Map<number, number>();
  const carry = (node: number): number => {
    let sum = 0;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const x = right[neighbours[arc]];
      if (x > 0 && !isTaken[itemOfArc[arc]]) sum += (weights ? weights[arc] : 1) * x;
    }
    carried.set(node, sum / value);
    return sum / value;
  };
  for (const item of plan) {
    let gain = 0;
    // A node's arcs all have one target, so its x is looked up once.
    for (let at = firstArcs[item], target = -1, x = 0; at < firstArcs[item + 1]; at++) {
      const arc = arcs[at];
      const y = left[sources[arc]];
      if (y === 0) continue;
      if (target !== neighbours[arc]) {
        target = neighbours[arc];
        x = right[target] || (carried.get(target) ?? carry(target));
      }
      gain += y * (weights ? weights[arc] : 1) * x;
    }
    gains[item] = efficacy * gain;
  }
}
