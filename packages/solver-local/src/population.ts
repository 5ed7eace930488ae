import type { Random, ScoredPlan } from '@eigenshield/core';
import { beats, type Instance, pointOf } from './instance.js';
import { POPULATION } from './tuning.js';

/**
 * A few good plans that differ from each other. A child competes with the member that is most like it
 * (crowding), so that one plan's offspring cannot take every place.
 */
export class Population {
  /** The best first. */
  members: readonly ScoredPlan[] = [];

  constructor(private readonly instance: Instance) {}

  admit(child: ScoredPlan): void {
    const { members } = this;
    const distances = members.map((member) => distanceBetween(member, child));
    const nearest = Math.min(...distances);
    const isAlike = nearest <= POPULATION.leastDistance;
    const rival = members[isAlike ? distances.indexOf(nearest) : POPULATION.size - 1];
    if (rival && this.compare(rival, child) < 0) return;
    const others = members.filter((member) => member !== rival);
    this.members = [child, ...others].sort((a, b) => this.compare(a, b));
  }

  /** None, for a search from nothing; or the winner of a tournament, perhaps with a mate. */
  drawParents(random: Random): ScoredPlan[] {
    const { members } = this;
    const draw = random.next();
    if (members.length === 0 || draw < POPULATION.freshShare) return [];
    const first = members[Math.min(random.int(members.length), random.int(members.length))];
    const isAlone =
      draw < POPULATION.freshShare + POPULATION.oneParentShare || members.length === 1;
    return isAlone ? [first] : [first, random.pick(members.filter((member) => member !== first))];
  }

  private compare(a: ScoredPlan, b: ScoredPlan): number {
    const { instance } = this;
    const [first, second] = [a, b].map((scored) => pointOf(instance, scored));
    return beats(instance, first, second) ? -1 : Number(beats(instance, second, first));
  }
}

/** The share of the two plans' items that only one of them holds. */
function distanceBetween({ plan: a }: ScoredPlan, { plan: b }: ScoredPlan): number {
  const held = new Set(a);
  const shared = b.filter((item) => held.has(item)).length;
  return 1 - (2 * shared) / (a.length + b.length) || 0;
}
