import type { Plan, Random } from '@eigenshield/core';
import { countBelow } from '../plans.js';

/** Takes each item with the same chance, in time that grows with the number taken. */
export function sampleEach(items: Plan, chance: number, random: Random): number[] {
  if (chance <= 0) return [];
  const scale = 1 / Math.log1p(-Math.min(1, chance));
  const taken: number[] = [];
  for (let at = 0; ; at++) {
    // The number of items passed over before the next one taken is geometric.
    at += Math.floor(Math.log(1 - random.next()) * scale);
    if (at >= items.length) return taken;
    taken.push(items[at]);
  }
}

/** Takes exactly `count` items, or all if there are fewer, and keeps their order. */
export function sampleExactly(items: Plan, count: number, random: Random): number[] {
  const taken: number[] = [];
  for (let at = 0; at < items.length && taken.length < count; at++) {
    if (random.int(items.length - at) < count - taken.length) taken.push(items[at]);
  }
  return taken;
}

/** A random candidate that the plan does not hold, if there is one. */
export function sampleOutside(plan: Plan, candidates: Plan, random: Random): number | undefined {
  if (plan.length >= candidates.length) return undefined;
  // Bisect for the candidate with this many outsiders before it: guessing is slow on a full plan.
  const outsiders = random.int(candidates.length - plan.length);
  let [low, high] = [outsiders, outsiders + plan.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (middle - countBelow(plan, candidates[middle] + 1) < outsiders) low = middle + 1;
    else high = middle;
  }
  return candidates[low];
}
