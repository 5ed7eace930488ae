import { CompensatedSum } from '@eigenshield/common';
import type { Plan, Problem, Work } from '@eigenshield/core';
import { interventionOf, isWholeNodes } from '@eigenshield/graphs';
import { addedShieldValue, type Eigenvectors } from '@eigenshield/spectral';
import { ItemQueue } from './item-queue.js';
import { NODES_BETWEEN_PAUSES } from './tuning.js';

/** What a choice of items must stay within. */
export interface Room {
  /** The most items. */
  readonly size: number;
  /** The most that they may cost together; Infinity if there is no limit. */
  readonly budget: number;
  /** The items taken before, which count towards the constraints and are not taken again. */
  readonly removed?: Plan;
  /** Rank by score for each unit of cost, not by score alone. */
  readonly isPerCost?: boolean;
}

/**
 * Keeps taking the candidate with the highest positive score that still fits, and that the
 * constraints allow; ties go to the earlier item. Scores may fall as items are taken but never rise, so only the head of the queue
 * needs a fresh one: Minoux's lazy greedy.
 */
export function* takeGreedily(
  problem: Problem,
  { size, budget, removed = [], isPerCost }: Room,
  worthOf: (item: number, isTaken: Uint8Array) => number,
  onTake?: (item: number) => void,
): Work<number[]> {
  const { candidates, costs, size: itemCount } = problem;
  const isTaken = new Uint8Array(itemCount);
  const isBefore = new Uint8Array(itemCount);
  for (const item of removed) isBefore[item] = 1;
  const scoreOf = (item: number): number =>
    isPerCost ? perCost(worthOf(item, isTaken), costs[item]) : worthOf(item, isTaken);
  const scores = new Float64Array(itemCount);
  const queue = new ItemQueue();
  let cheapest = Infinity;
  let turns = 0;
  for (const item of candidates) {
    if (++turns % NODES_BETWEEN_PAUSES === 0) yield;
    if (costs[item] > budget || isBefore[item]) continue;
    scores[item] = scoreOf(item);
    if (scores[item] > 0) queue.push(item, scores[item]);
    cheapest = Math.min(cheapest, costs[item]);
  }
  const plan = [...removed];
  let canAdd = problem.canAddTo(plan);
  let spent = new CompensatedSum();
  const fits = (cost: number): boolean => spent.value + cost <= budget;
  while (queue.length > 0 && plan.length - removed.length < size && fits(cheapest)) {
    if (++turns % NODES_BETWEEN_PAUSES === 0) yield;
    const item = queue.pop()!;
    if (!fits(costs[item])) continue;
    const score = scoreOf(item);
    if (score < scores[item]) {
      scores[item] = score;
      if (score > 0) queue.push(item, scores[item]);
      continue;
    }
    if (!canAdd(item)) continue;
    plan.push(item);
    canAdd = problem.canAddTo(plan);
    isTaken[item] = 1;
    onTake?.(item);
    spent = spent.plus(costs[item]);
  }
  return plan.slice(removed.length);
}

/** NetShield: each item taken adds the most Shield-value. It stops when none adds any. */
export function shieldGreedily(
  problem: Problem,
  vectors: Eigenvectors,
  room: Room,
): Work<number[]> {
  return takeGreedily(problem, room, addedShieldValue(interventionOf(problem), vectors));
}

/**
 * Whether to rank by gain per cost, for each pass that a solver makes. On whole nodes, NetShield as
 * published goes by gain alone. On other items with unequal costs neither rule is always the better,
 * so both are tried.
 */
export function perCostRules(problem: Problem): boolean[] {
  const { costs, candidates, k } = problem;
  const isUniform =
    k !== undefined || candidates.every((item) => costs[item] === costs[candidates[0]]);
  return isUniform || isWholeNodes(interventionOf(problem)) ? [false] : [true, false];
}

/** What costs nothing comes first, still in the order of its gain. */
export function perCost(gain: number, cost: number): number {
  return gain / (cost || 1e-200);
}
