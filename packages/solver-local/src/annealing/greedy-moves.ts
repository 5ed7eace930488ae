import type { Random, Work } from '@eigenshield/core';
import FlatQueue from 'flatqueue';
import { ANNEALING } from '../tuning.js';
import type { TrackedPlan } from './tracked-plan.js';

export interface GreedyRule {
  /** Whether the next item may be toggled. With `change`, the guide's. */
  readonly takes: (item: number, change: number) => boolean;
  readonly isDone: () => boolean;
  readonly onMove: () => void;
}

/**
 * Toggles each of some items at most once, always the one that does best for its cost: a greedy if they are
 * outside the plan, and a backward greedy if they are in it. A move mostly makes the others less attractive,
 * so only the head of the queue is rated afresh (Minoux's lazy greedy). Ties are broken at random.
 */
export function* toggleGreedily(
  plan: TrackedPlan,
  items: readonly number[],
  random: Random,
  { takes, isDone, onMove }: GreedyRule,
): Work<void> {
  const queue = new FlatQueue<number>();
  const rate = (item: number, change: number): number =>
    change / (Math.abs(plan.costChange(item)) || Number.EPSILON);
  let steps = 0;
  for (const item of isDone() ? [] : random.shuffle(items)) {
    queue.push(item, rate(item, plan.guideChange(item)));
    if (++steps % ANNEALING.stepsPerPause > 0) continue;
    yield;
    if (isDone()) return;
  }
  while (queue.length > 0 && !isDone()) {
    const item = queue.pop()!;
    const change = plan.guideChange(item);
    if (rate(item, change) > (queue.peekValue() ?? Infinity)) queue.push(item, rate(item, change));
    else if (takes(item, change) && plan.mayToggle(item)) {
      plan.toggle(item);
      onMove();
    }
    if (++steps % ANNEALING.stepsPerPause === 0) yield;
  }
}
