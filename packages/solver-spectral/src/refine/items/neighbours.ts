import type { Plan, Work } from '@eigenshield/core';
import type { Front, Point } from '../../base/front.js';
import type { SearchContext } from '../context.js';
import { ITEMS } from '../tuning.js';

/**
 * The plans that differ from a point's by one item and that, to first order, would join the front:
 * those that promise most first. A better plan at one cost often makes a better one at the next.
 */
export function* promisingNeighbours(
  { kernel, movable, costs }: SearchContext,
  front: Front,
  { plan, cost, loss }: Point,
): Work<Plan[]> {
  const { gains } = yield* kernel().estimate(plan);
  const held = new Set(plan);
  const moves: { item: number; margin: number }[] = [];
  for (const item of movable) {
    const sign = held.has(item) ? -1 : 1;
    const margin =
      front.lossToBeat((cost + sign * costs[item]) * (1 + 1e-12)) - (loss - sign * gains[item]);
    if (margin > 0) moves.push({ item, margin });
  }
  moves.sort((a, b) => b.margin - a.margin);
  const [drops, takes] = [true, false].map((isHeld) =>
    moves.filter(({ item }) => held.has(item) === isHeld).slice(0, ITEMS.neighbours),
  );
  return [
    ...drops.map(({ item }) => plan.filter((other) => other !== item)),
    ...takes.map(({ item }) => [...plan, item]),
  ];
}
