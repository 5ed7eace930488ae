import { sourcesOf } from '@eigenshield/common';
import { arcsByItem, type Graph, type Intervention, isWholeNodes } from '@eigenshield/graphs';
import { linksOf } from './links.js';
import type { Sensitivity } from './spectral-radius.js';

/** λ with its left and right vectors. */
export type Eigenvectors = Pick<Sensitivity, 'value' | 'left' | 'right'>;

/**
 * Shield-value as weighted coverage. The links join items, and a plan is worth its items' own values
 * and the weight of each link that it touches.
 */
export interface ShieldValueTerms {
  /** By item. All are 0 for whole nodes. */
  readonly own: Float64Array;
  /** The links in compressed sparse rows, as in a `Graph`. Each stands in the rows of both its items. */
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  readonly weights: Float64Array;
}

/**
 * The coefficients of Shield-value for these vectors, from which to build a model of it.
 *
 * Shield-value is Σ yᵢ·Aᵢⱼ·xⱼ·(1 − fᵢⱼ), with y and x the left and right vectors, and f what
 * the plan leaves of an arc: 1 − efficacy for an edge, and otherwise √(sᵢ·sⱼ). With
 * q = 1 − √(1 − efficacy) and z the plan's indicator, an arc between two items has
 * 1 − f = q(1 − q)·(zᵢ + zⱼ) + q²·[zᵢ or zⱼ]. For whole nodes q = 1, which leaves Chen et al.'s.
 */
export function shieldValueTerms(
  intervention: Intervention,
  { left, right }: Eigenvectors,
): ShieldValueTerms {
  const { graph, itemOfArc, itemOfNode, efficacy, size } = intervention;
  const { nodeCount, offsets, neighbours, weights } = graph;
  if (isWholeNodes(intervention)) return wholeNodeTerms(graph, right);
  const q = 1 - Math.sqrt(1 - efficacy);
  const own = new Float64Array(size);
  const links = linksOf(size, itemOfNode ? neighbours.length : 0, (link) => {
    for (let node = 0; node < nodeCount; node++) {
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const value = left[node] * right[neighbours[arc]] * (weights ? weights[arc] : 1);
        const to = itemOfArc[arc];
        const from = itemOfNode ? itemOfNode[node] : to;
        const isLink = from >= 0 && to >= 0 && from !== to;
        const share = isLink ? q * (1 - q) : from === to ? efficacy / 2 : q;
        if (from >= 0) own[from] += share * value;
        if (to >= 0) own[to] += share * value;
        if (isLink && value > 0) link(from, to, q * q * value);
      }
    }
  });
  return { own, ...links };
}

/** The links are the graph's own edges, each weighing 2·uᵢ·uⱼ·Aᵢⱼ. */
function wholeNodeTerms(graph: Graph, vector: Float64Array): ShieldValueTerms {
  const { nodeCount, offsets, neighbours } = graph;
  const weights = new Float64Array(neighbours.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      weights[at] = 2 * (vector[node] * vector[neighbours[at]]) * (graph.weights?.[at] ?? 1);
    }
  }
  return { own: new Float64Array(nodeCount), offsets, neighbours, weights };
}

/**
 * A function for what an item adds to the Shield-value of a plan, whose items are 1 in `isTaken`.
 * No term is negative, so none cancels.
 */
export function addedShieldValue(
  intervention: Intervention,
  vectors: Eigenvectors,
): (item: number, isTaken: Uint8Array) => number {
  if (isWholeNodes(intervention)) return addedByNode(intervention.graph, vectors.right);
  if (intervention.choose === 'nodes') return addedByPartOfNode(intervention, vectors);
  const { own, offsets, neighbours, weights } = shieldValueTerms(intervention, vectors);
  return (item, isTaken) => {
    let sum = own[item];
    for (let at = offsets[item]; at < offsets[item + 1]; at++) {
      if (!isTaken[neighbours[at]]) sum += weights[at];
    }
    return sum;
  };
}

/** The same without storing the links' weights, which on a large graph take much memory. */
function addedByNode(
  { offsets, neighbours, weights }: Graph,
  vector: Float64Array,
): (node: number, isTaken: Uint8Array) => number {
  return (node, isTaken) => {
    if (vector[node] === 0) return 0;
    let around = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (!isTaken[neighbours[at]]) around += (weights ? weights[at] : 1) * vector[neighbours[at]];
    }
    return 2 * vector[node] * around;
  };
}

/** Likewise with direction or efficacy. An arc gives q of its value, or q(1 − q) once its other end is taken. */
function addedByPartOfNode(
  intervention: Intervention,
  { left, right }: Eigenvectors,
): (node: number, isTaken: Uint8Array) => number {
  const { graph, efficacy } = intervention;
  const { offsets, neighbours, weights, directed } = graph;
  const q = 1 - Math.sqrt(1 - efficacy);
  const into = directed ? arcsByItem(intervention) : undefined;
  const sources = directed ? sourcesOf(graph) : neighbours;
  return (node, isTaken) => {
    let [outward, inward] = [0, 0];
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const other = neighbours[arc];
      const weight = (weights ? weights[arc] : 1) * (1 - q * isTaken[other]);
      outward += weight * right[other];
      if (!into) inward += weight * left[other];
    }
    for (let at = into?.offsets[node] ?? 0; into && at < into.offsets[node + 1]; at++) {
      const arc = into.entries[at];
      inward += (weights ? weights[arc] : 1) * (1 - q * isTaken[sources[arc]]) * left[sources[arc]];
    }
    return q * (left[node] * outward + right[node] * inward);
  };
}
