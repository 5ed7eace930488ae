import { CostFront, type CostPoint } from '@eigenshield/common';
import { minimised } from '../problem/objective.js';
import type { ObjectiveInfo, ScoredPlan } from '../problem/problem.js';
import type { Archive } from './archive.js';

/**
 * The non-dominated plans, best first in the first objective. Values within an objective's
 * tolerance count as equal, and of two equal plans the earlier stays.
 */
export function paretoArchive(objectives: readonly ObjectiveInfo[]): Archive {
  return objectives.length === 2 ? archiveInTwo(objectives) : archiveInAny(objectives);
}

function archiveInTwo(objectives: readonly ObjectiveInfo[]): Archive {
  const [first, second] = objectives;
  const front = new CostFront<CostPoint & { scored: ScoredPlan }>(
    second.tolerance,
    first.tolerance,
  );
  return {
    offer(scored) {
      const [cost, loss] = minimised(scored.values, objectives);
      return front.offer({ cost, loss, scored }) !== undefined;
    },
    plans: () => front.points.map(({ scored }) => scored),
  };
}

function archiveInAny(objectives: readonly ObjectiveInfo[]): Archive {
  const covers = (a: readonly number[], b: readonly number[]): boolean =>
    objectives.every(({ tolerance }, index) => a[index] <= b[index] + tolerance);
  let members: { readonly scored: ScoredPlan; readonly point: readonly number[] }[] = [];
  return {
    offer(scored) {
      const point = minimised(scored.values, objectives);
      // The members nearest in the first objective are the likeliest to dominate it.
      const last = members.findLastIndex(
        (member) => member.point[0] <= point[0] + objectives[0].tolerance,
      );
      for (let at = last; at >= 0; at--) if (covers(members[at].point, point)) return false;
      members = members.filter((member) => !covers(point, member.point));
      const before = members.findLastIndex((member) => member.point[0] <= point[0]);
      members.splice(before + 1, 0, { scored, point });
      return true;
    },
    plans: () => members.map(({ scored }) => scored),
  };
}
