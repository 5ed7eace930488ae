import type { GraphPlan } from '@eigenshield/results';
import { itemCount } from './items.js';

/** As many as a chart can tell apart. */
const MOST_SERIES = 7;

/** Results that were stored before plans had `foundBy` end their paths in these parts of a solver. */
const UNDECLARED_PARTS = /(?:\/(?:region \d+|round \d+ part \d+|batch=\d+)(?:#\d+)?)+$/;

/** The solver that found a plan, by its name in the pipeline. */
export function finderOf({ stage, foundBy }: Pick<GraphPlan, 'stage' | 'foundBy'>): string {
  const path = stage.replace(UNDECLARED_PARTS, '');
  return foundBy ?? path.slice(path.lastIndexOf('/') + 1).replace(/#\d+$/, '');
}

/** Each plan's series in a chart. No solver finds the empty plan, so it has none. */
export function seriesOf(front: readonly GraphPlan[]): (string | undefined)[] {
  const finders = front.map((plan) => (itemCount(plan) === 0 ? undefined : finderOf(plan)));
  if (byFrequency(finders).length <= MOST_SERIES) return finders;
  // Variants of one solver are named `solver option=value`.
  const solvers = finders.map((name) => name?.split(' ')[0]);
  const ranked = byFrequency(solvers);
  if (ranked.length <= MOST_SERIES) return solvers;
  const rare = new Set<string | undefined>(ranked.slice(MOST_SERIES - 1));
  return solvers.map((name) => (rare.has(name) ? 'others' : name));
}

/** The distinct names, the commonest first. */
export function byFrequency(names: readonly (string | undefined)[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
}
