import { remembered } from '@eigenshield/common';
import type { Plan, Work } from '@eigenshield/core';
import type { Intervention } from '@eigenshield/graphs';
import type { Instance } from '../../base/instance.js';
import { ITEM_TREE } from '../tuning.js';

/** A double holds one bit for each of so many items. */
const MOST_ITEMS = 52;

const knownOn = remembered<Intervention, Map<number, number>>(() => new Map());

/**
 * A plan's λ. With few items, the trees of different zones and rounds meet the same plans again and
 * again, so the values are kept. They depend on the plan alone, so that changes no result.
 */
export function* lambdaOf({ intervention, kernel }: Instance, plan: Plan): Work<number> {
  if (intervention.size > MOST_ITEMS) return yield* kernel().value(plan);
  const known = knownOn(intervention);
  const key = plan.reduce((bits, item) => bits + 2 ** item, 0);
  const lambda = known.get(key) ?? (yield* kernel().value(plan));
  if (known.size < ITEM_TREE.mostKnown) known.set(key, lambda);
  return lambda;
}
