import type { Plan } from '@eigenshield/core';

/** The plan itself if it is ascending; otherwise an ascending copy without repeats. */
export function ascending(plan: Plan): Plan {
  for (let at = 1; at < plan.length; at++) {
    if (plan[at] <= plan[at - 1]) return Array.from(Float64Array.from(new Set(plan)).sort());
  }
  return plan;
}

/** How many items of an ascending plan are less than this one. */
export function countBelow(plan: Plan, item: number): number {
  let [low, high] = [0, plan.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (plan[middle] < item) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function holds(plan: Plan, item: number): boolean {
  return plan[countBelow(plan, item)] === item;
}

/** An ascending plan with the item taken out if it is there, and put in if it is not. */
export function toggled(plan: Plan, item: number): Plan {
  const at = countBelow(plan, item);
  return plan[at] === item ? plan.toSpliced(at, 1) : plan.toSpliced(at, 0, item);
}

/** Goes through the items of two ascending plans in order, and gives those that `keeps` accepts. */
export function merge(first: Plan, second: Plan, keeps: (isShared: boolean) => boolean): Plan {
  const merged: number[] = [];
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const order = i === first.length ? 1 : j === second.length ? -1 : first[i] - second[j];
    if (keeps(order === 0)) merged.push(order < 0 ? first[i] : second[j]);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return merged;
}
