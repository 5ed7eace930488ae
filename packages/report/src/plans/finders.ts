import type { GraphPlan } from '@eigenshield/graphs';

/** As many as a chart can tell apart. */
const MOST_SERIES = 7;

/** `qp` or `qp batch=2`, but not a solver's name for a part of its own work, such as `region 3`. */
const SOLVER = /^[\w.-]+(?: .+=.+)?(?:#\d+)?$/;

/** The last solver on the stage path: for `auto/refine#2/region 3` it is `refine`. */
export function finderOf({ stage }: Pick<GraphPlan, 'stage'>): string {
  const [root, ...inner] = stage.split('/');
  return inner.findLast((name) => SOLVER.test(name))?.replace(/#\d+$/, '') ?? root;
}

/** Each plan's series in a chart. No solver finds the empty plan, so it has none. */
export function seriesOf(front: readonly GraphPlan[]): (string | undefined)[] {
  const finders = front.map((plan) => (plan.nodes.length === 0 ? undefined : finderOf(plan)));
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
