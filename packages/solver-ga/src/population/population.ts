import type { Problem, ScoredPlan, Work } from '@eigenshield/core';
import { Contributions } from './contributions.js';
import { crowdingDistances } from './crowding.js';
import type { Member } from './member.js';
import { Ranking } from './ranking.js';

export interface PopulationRules {
  readonly size: number;
  /** What tells members of the worst rank apart: the one with the least of it leaves. */
  readonly survival: 'crowding' | 'hypervolume';
  /** The positions of the objectives that members are ranked on. */
  readonly axes: readonly number[];
  /** Whether two members may have the same values. If not, the newer takes the older's place. */
  readonly duplicates: boolean;
  /** The values that a plan is ranked by, where those are not its own. */
  readonly rankedAs?: (values: readonly number[]) => readonly number[];
}

/** A ranked population of limited size. */
export class Population {
  private readonly ranking = new Ranking();
  private readonly contributions: Contributions;

  constructor(
    private readonly objectives: Problem['objectives'],
    private readonly rules: PopulationRules,
  ) {
    const worst = rules.axes.map((axis) => {
      const { sense, range } = objectives[axis];
      return range && (sense === 'min' ? range[1] : -range[0]);
    });
    this.contributions = new Contributions(worst);
  }

  /** In the order of their points. Adding them in this order rebuilds the same population. */
  get members(): readonly Member[] {
    return this.ranking.members;
  }

  /** Adds plans, and then drops the weakest members one at a time until the rest fit. */
  *admit(plans: readonly ScoredPlan[]): Work<void> {
    const { ranking, rules } = this;
    for (const scored of plans) {
      const point = this.pointOf(scored);
      if (rules.duplicates || !ranking.replace(scored, point)) ranking.add(scored, point);
    }
    while (ranking.members.length > rules.size) {
      const worst = ranking.fronts[ranking.fronts.length - 1];
      ranking.removeFromWorst(worst.length === 1 ? 0 : positionOfLeast(yield* this.worthOf(worst)));
    }
  }

  private *worthOf(front: readonly Member[]): Work<number[]> {
    if (this.rules.survival === 'crowding') return crowdingDistances(front);
    return yield* this.contributions.of(front);
  }

  /** Rounded to each objective's tolerance, so that noise cannot save a dominated plan. */
  private pointOf(scored: ScoredPlan): number[] {
    const values = this.rules.rankedAs?.(scored.values) ?? scored.values;
    return this.rules.axes.map((axis) => {
      const { sense, tolerance } = this.objectives[axis];
      const value = tolerance > 0 ? Math.round(values[axis] / tolerance) * tolerance : values[axis];
      return sense === 'max' ? -value : value;
    });
  }
}

function positionOfLeast(values: readonly number[]): number {
  let least = 0;
  for (let at = 1; at < values.length; at++) if (values[at] < values[least]) least = at;
  return least;
}
