import type { Work } from '@eigenshield/core';
import { gainsOf, type Model } from './model.js';

/** What the search needs to know when it decides a node. */
export interface Level {
  /** A bit for each node, up to this one, that a later decision still depends on. */
  readonly boundary: Int32Array;
  /** Whether states that differed may now agree on the boundary. */
  readonly merges: boolean;
  /** Earlier nodes that are at least as good a choice: this one is chosen only if they all are. */
  readonly betters: readonly number[];
  /** Earlier nodes that this one is as good as: it is kept only if they all are. */
  readonly lessers: readonly number[];
}

/** Each node is compared with this many earlier ones at most. */
const RIVALS = 32;

/** `slack` is the loss that all exchanges of a node for a better one may add together. */
export function* levelsOf(model: Model, slack: number): Work<Level[]> {
  const { size, offsets, neighbours } = model;
  const isBetter = exchangeTest(model, slack / size ** 2);
  const lastNeed = new Int32Array(size);
  for (let node = 0; node < size; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) lastNeed[neighbours[at]] = node;
  }

  const levels: Level[] = [];
  let live: number[] = [];
  for (let node = 0; node < size; node++) {
    // Only boundary nodes are compared, so states that merge also agree on what the rules allow.
    const rivals = live.slice(-RIVALS);
    const before = live.length;
    live = [...live, node].filter((other) => lastNeed[other] > node);
    const boundary = new Int32Array((node >>> 5) + 1);
    for (const other of live) boundary[other >>> 5] |= 1 << (other & 31);
    levels.push({
      boundary,
      merges: live.length <= before,
      betters: rivals.filter((other) => isBetter(other, node)),
      lessers: rivals.filter((other) => isBetter(node, other)),
    });
    if (node % 64 === 63) yield;
  }
  return levels;
}

/** Whether choosing one node in place of another never costs more, nor loses `slack` more. */
function exchangeTest(model: Model, slack: number): (better: number, lesser: number) => boolean {
  const { size, offsets, neighbours, weights, costs, ownLoss } = model;
  const gains = gainsOf(model);
  const weightTo = new Float64Array(size);
  return (better, lesser) => {
    // A strict order, so that no chain of exchanges goes round in a circle.
    const lead = costs[lesser] - costs[better] || gains[better] - gains[lesser] || lesser - better;
    if (lead < 0 || gains[better] < gains[lesser] - slack) return false;

    const end = offsets[better + 1];
    for (let at = offsets[better]; at < end; at++) weightTo[neighbours[at]] = weights[at];
    let risk = ownLoss[lesser] - ownLoss[better];
    for (let at = offsets[lesser]; at < offsets[lesser + 1]; at++) {
      if (neighbours[at] !== better) risk += Math.max(0, weights[at] - weightTo[neighbours[at]]);
    }
    for (let at = offsets[better]; at < end; at++) weightTo[neighbours[at]] = 0;
    return risk <= slack;
  };
}
