import { sum } from '@eigenshield/common';
import type { Plan } from '@eigenshield/core';
import type { QpProblem } from '../backend.js';

/**
 * The problem over the free nodes, numbered from 0. With xᵢ = 1 for a chosen node, it minimises
 * loss(x) = fixedLoss + Σ ℓᵢ(1 − xᵢ) + Σ wᵢⱼ(1 − xᵢ)(1 − xⱼ), at cost(x) = fixedCost + Σ cᵢxᵢ.
 */
export interface Model extends Pick<QpProblem, 'offsets' | 'neighbours' | 'weights' | 'costs'> {
  readonly size: number;
  /** ℓᵢ: the weight of a node's edges to nodes that are fixed at 0. */
  readonly linear: Float64Array;
  /** Each free node's position in the graph. */
  readonly positions: readonly number[];
  /** The positions that are fixed at 1. */
  readonly chosen: readonly number[];
  readonly fixedCost: number;
  readonly fixedLoss: number;
}

export function modelOf({ offsets, neighbours, weights, costs }: QpProblem): Model {
  const size = costs.length;
  const linear = new Float64Array(size);
  const nothingFixed = { positions: [...costs.keys()], chosen: [], fixedCost: 0, fixedLoss: 0 };
  return { size, offsets, neighbours, weights, costs, linear, ...nothingFixed };
}

export function nodesOf({ size }: Model): number[] {
  return Array.from({ length: size }, (_, node) => node);
}

/** The plan, in the graph's positions, that chooses these free nodes. */
export function planOf({ chosen, positions }: Model, nodes: readonly number[]): number[] {
  return [...chosen, ...nodes.map((node) => positions[node])];
}

export function costOf({ costs, fixedCost }: Model, nodes: readonly number[]): number {
  return nodes.reduce((cost, node) => cost + costs[node], fixedCost);
}

/** The inverse of `planOf`: it finds the free nodes in a plan. */
export function freeNodeFinder({ positions }: Model): (plan: Plan) => number[] {
  const nodeAt = new Map(positions.map((position, node) => [position, node]));
  return (plan) => plan.flatMap((position) => nodeAt.get(position) ?? []);
}

/** The gain gᵢ(x) = ℓᵢ + Σⱼ wᵢⱼ(1 − xⱼ): how much lower the loss is with xᵢ = 1 than with 0. */
export function gainOf(model: Model, node: number, isChosen: Uint8Array): number {
  const { offsets, neighbours, weights, linear } = model;
  let gain = linear[node];
  for (let at = offsets[node]; at < offsets[node + 1]; at++) {
    if (!isChosen[neighbours[at]]) gain += weights[at];
  }
  return gain;
}

/** Every node's gain; by default gᵢ(0), which is its greatest. */
export function gainsOf(model: Model, isChosen = new Uint8Array(model.size)): Float64Array {
  return model.linear.map((_, node) => gainOf(model, node, isChosen));
}

/** loss(0), where no free node is chosen. */
export function fullLoss({ weights, linear, fixedLoss }: Model): number {
  return fixedLoss + sum(linear) + sum(weights) / 2;
}

const AT_ZERO = -1;
const AT_ONE = -2;

/** Leaves the `free` nodes free, in that order, and fixes the `chosen` at 1 and the rest at 0. */
export function restrict(model: Model, free: number[], chosen: readonly number[] = []): Model {
  const indexOf = new Int32Array(model.size).fill(AT_ZERO);
  for (const node of chosen) indexOf[node] = AT_ONE;
  free.forEach((node, index) => (indexOf[node] = index));

  let { fixedLoss } = model;
  for (let node = 0; node < model.size; node++) {
    if (indexOf[node] !== AT_ZERO) continue;
    fixedLoss += model.linear[node];
    for (let at = model.offsets[node]; at < model.offsets[node + 1]; at++) {
      if (indexOf[model.neighbours[at]] === AT_ZERO) fixedLoss += model.weights[at] / 2;
    }
  }

  const offsets = new Int32Array(free.length + 1);
  const neighbours = new Int32Array(model.neighbours.length);
  const weights = new Float64Array(model.neighbours.length);
  const linear = new Float64Array(free.map((node) => model.linear[node]));
  let end = 0;
  free.forEach((node, index) => {
    for (let at = model.offsets[node]; at < model.offsets[node + 1]; at++) {
      const other = indexOf[model.neighbours[at]];
      if (other === AT_ZERO) linear[index] += model.weights[at];
      if (other < 0 || model.weights[at] === 0) continue;
      neighbours[end] = other;
      weights[end++] = model.weights[at];
    }
    offsets[index + 1] = end;
  });

  return {
    size: free.length,
    offsets,
    neighbours: neighbours.subarray(0, end),
    weights: weights.subarray(0, end),
    costs: new Float64Array(free.map((node) => model.costs[node])),
    linear,
    positions: free.map((node) => model.positions[node]),
    chosen: planOf(model, chosen),
    fixedCost: costOf(model, chosen),
    fixedLoss,
  };
}
