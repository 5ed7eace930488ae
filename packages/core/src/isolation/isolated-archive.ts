import type { Archive } from '../archive/archive.js';
import { PluginError } from '../errors.js';
import type { ScoredPlan } from '../problem/problem.js';
import { PlanCopies } from './plan-copies.js';

/** Lets a plugin's archive choose among the plans, but not change them or make any up. */
export function isolatedArchive(archive: Archive): Archive {
  const copies = new PlanCopies();
  /** What it may hold: its last answer, and what it has kept since. */
  let held: ScoredPlan[] = [];

  const originalOf = (copy: ScoredPlan): ScoredPlan => {
    const original =
      copies.originalOf(copy) ?? held.find(({ plan }) => String(plan) === String(copy.plan));
    if (original) return original;
    throw new PluginError(
      `The archive holds a plan that it was not offered: [${String(copy.plan)}].`,
    );
  };

  return {
    offer(scored) {
      const isKept = archive.offer(copies.copyOf(scored));
      if (isKept) held.push(scored);
      return isKept;
    },
    plans() {
      held = archive.plans().map(originalOf);
      return [...held];
    },
  };
}
