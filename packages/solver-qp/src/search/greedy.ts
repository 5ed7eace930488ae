import type { Work } from '@eigenshield/core';
import FlatQueue from 'flatqueue';
import { isWithin } from '../model/constraints.js';
import type { Incumbents } from '../model/incumbents.js';
import { fullLoss, gainOf, gainsOf, type Model } from '../model/model.js';
import { PAUSE_AFTER } from '../tuning.js';

/**
 * Keeps choosing the affordable node of the greatest gain / size, and offers each plan on the way.
 * Returns the critical ratio: the last gain / size before a constraint first refused a node.
 */
export function* offerGreedy(
  model: Model,
  incumbents: Incumbents,
  sizeOf: (node: number) => number,
): Work<number> {
  const { budget, count } = incumbents.constraints;
  const priorityOf = (node: number, gain: number): number => (gain > 0 ? -gain / sizeOf(node) : 0);
  const queue = new FlatQueue<number>();
  gainsOf(model).forEach((gain, node) => queue.push(node, priorityOf(node, gain)));

  const isChosen = new Uint8Array(model.size);
  const plan = [...model.chosen];
  let [cost, loss] = [model.fixedCost, fullLoss(model)];
  let [criticalRatio, hasRefused] = [0, false];
  const offer = (length: number): boolean =>
    incumbents.offer(cost, loss, () => plan.slice(0, length));

  offer(plan.length);
  while (queue.length > 0 && plan.length < count) {
    const node = queue.pop()!;
    if (!isWithin(budget, cost + model.costs[node])) {
      hasRefused ||= criticalRatio > 0;
      continue;
    }
    // Lazy greedy: gains only fall, so a node that still leads with a fresh gain is the best.
    const gain = gainOf(model, node, isChosen);
    if (priorityOf(node, gain) > (queue.peekValue() ?? Infinity)) {
      queue.push(node, priorityOf(node, gain));
      continue;
    }
    if (gain === 0) break;
    isChosen[node] = 1;
    plan.push(model.positions[node]);
    cost += model.costs[node];
    loss -= gain;
    if (!hasRefused && sizeOf(node) > 0) criticalRatio = gain / sizeOf(node);
    offer(plan.length);
    if (plan.length % PAUSE_AFTER.states === 0) yield;
  }
  return criticalRatio;
}
