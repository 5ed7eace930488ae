import { minimised, type ObjectiveInfo } from '../problem/objective.js';
import type { ScoredPlan } from '../problem/problem.js';

interface Member {
  readonly scored: ScoredPlan;
  readonly point: readonly number[];
}

/**
 * The non-dominated plans, best first in the first objective. Values within an objective's
 * tolerance count as equal, and of two equal plans the earlier stays.
 */
export class ParetoArchive {
  private readonly members: Member[] = [];

  constructor(private readonly objectives: readonly ObjectiveInfo[]) {}

  offer(scored: ScoredPlan): boolean {
    const { members, objectives } = this;
    const point = minimised(scored.values, objectives);
    const { tolerance } = objectives[0];
    // With two objectives the second falls as the first rises, so only neighbours can matter.
    const isStaircase = objectives.length <= 2;

    for (let at = this.countUpTo(point[0] + tolerance) - 1; at >= 0; at--) {
      if (this.covers(members[at].point, point)) return false;
      if (isStaircase) break;
    }

    let start = this.countUpTo(point[0]);
    while (start > 0 && members[start - 1].point[0] >= point[0] - tolerance) start--;
    for (let at = start; at < members.length;) {
      if (this.covers(point, members[at].point)) members.splice(at, 1);
      else if (isStaircase) break;
      else at++;
    }
    members.splice(this.countUpTo(point[0]), 0, { scored, point });
    return true;
  }

  plans(): readonly ScoredPlan[] {
    return this.members.map(({ scored }) => scored);
  }

  private covers(a: readonly number[], b: readonly number[]): boolean {
    return this.objectives.every(({ tolerance }, index) => a[index] <= b[index] + tolerance);
  }

  private countUpTo(firstValue: number): number {
    let [low, high] = [0, this.members.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.members[middle].point[0] <= firstValue) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
