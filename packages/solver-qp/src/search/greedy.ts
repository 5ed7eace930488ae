import type { Work } from '@eigenshield/core';
import FlatQueue from 'flatqueue';
import type { Incumbents } from './incumbents.js';
import { fullLoss, gainsOf, type Model } from './model.js';

const PAUSE_EVERY = 4096;

/**
 * Every node with its gain, best gain for its price first. Each is taken as chosen before the
 * next is picked, unless `admits` refuses it.
 */
function* bestFirst(
  model: Model,
  priceOf: (node: number) => number,
  admits: (node: number) => boolean,
): Generator<[node: number, gain: number]> {
  const { size, offsets, neighbours, weights, ownLoss } = model;
  const isChosen = new Uint8Array(size);
  const rank = (node: number, gain: number): number => (gain > 0 ? -gain / priceOf(node) : 0);
  const queue = new FlatQueue<number>();
  gainsOf(model).forEach((gain, node) => queue.push(node, rank(node, gain)));

  // Gains only fall, so a node that still leads once brought up to date is the best.
  for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
    if (!admits(node)) continue;
    let gain = ownLoss[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (!isChosen[neighbours[at]]) gain += weights[at];
    }
    if (rank(node, gain) > (queue.peekValue() ?? Infinity)) queue.push(node, rank(node, gain));
    else {
      isChosen[node] = 1;
      yield [node, gain];
    }
  }
}

/** Offers the greedy plans. Returns the gain for its price at which a limit first got in the way. */
export function* offerGreedy(
  model: Model,
  incumbents: Incumbents,
  priceOf: (node: number) => number,
): Work<number> {
  const plan = [...model.chosen];
  let [cost, loss, rate] = [model.settledCost, fullLoss(model), 0];
  const offer = (length: number): void => incumbents.offer(cost, loss, () => plan.slice(0, length));
  let isLimited = false;
  const fits = (node: number): boolean => {
    const isAffordable = incumbents.affords(cost + model.costs[node]);
    isLimited ||= !isAffordable && rate > 0;
    return isAffordable;
  };

  offer(plan.length);
  for (const [node, gain] of bestFirst(model, priceOf, fits)) {
    if (gain === 0 || plan.length >= incumbents.question.count) break;
    plan.push(model.positions[node]);
    cost += model.costs[node];
    loss -= gain;
    if (!isLimited && priceOf(node) > 0) rate = gain / priceOf(node);
    offer(plan.length);
    if (plan.length % PAUSE_EVERY === 0) yield;
  }
  return rate;
}
