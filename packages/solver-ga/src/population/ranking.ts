import type { ScoredPlan } from '@eigenshield/core';
import { comparePoints, dominates, type Member } from './member.js';

type Ranked = { -readonly [Key in keyof Member]: Member[Key] };

/**
 * A non-dominated sorting that is kept up to date as members come and go, without sorting again.
 * Every list is in the order of the points, with equal points from oldest to newest.
 */
export class Ranking {
  readonly members: Member[] = [];
  /** The members of each rank, best first. */
  readonly fronts: Ranked[][] = [];

  add(scored: ScoredPlan, point: readonly number[]): void {
    const { fronts } = this;
    const member = { ...scored, point, rank: this.rankOf(point) };
    insert(this.members, member);

    // The newcomer pushes those that it dominates down one rank, and they do the same in turn.
    let arrivals = [member];
    for (let rank = member.rank; arrivals.length > 0; rank++) {
      const front = (fronts[rank] ??= []);
      const displaced = takeDominated(front, arrivals);
      for (const arrival of arrivals) {
        arrival.rank = rank;
        insert(front, arrival);
      }
      arrivals = displaced;
    }
  }

  /** Only a member of the worst rank can leave without changing the rank of another. */
  removeFromWorst(position: number): void {
    const worst = this.fronts[this.fronts.length - 1];
    const [member] = worst.splice(position, 1);
    if (worst.length === 0) this.fronts.pop();
    this.members.splice(this.members.indexOf(member), 1);
  }

  /** Puts a plan in the place of the member at the same point, if there is one. */
  replace(scored: ScoredPlan, point: readonly number[]): boolean {
    const twin = this.members[countUpTo(this.members, point) - 1];
    if (!twin || comparePoints(twin.point, point) !== 0) return false;
    Object.assign(twin, { foundBy: undefined, isRefined: undefined }, scored);
    return true;
  }

  private rankOf(point: readonly number[]): number {
    let [low, high] = [0, this.fronts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isDominated(point, this.fronts[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function isDominated(point: readonly number[], front: readonly Member[]): boolean {
  for (let at = countUpTo(front, point) - 1; at >= 0; at--) {
    if (dominates(front[at].point, point)) return true;
    // A front of two objectives is a staircase, so the nearest step decides.
    if (point.length <= 2) break;
  }
  return false;
}

/** Removes from a front the members that one of the arrivals dominates, and returns them. */
function takeDominated(front: Ranked[], arrivals: readonly Member[]): Ranked[] {
  const taken: Ranked[] = [];
  let kept = countUpTo(front, arrivals[0].point);
  for (let at = kept; at < front.length; at++) {
    if (isDominated(front[at].point, arrivals)) taken.push(front[at]);
    else front[kept++] = front[at];
  }
  if (taken.length > 0) front.length = kept;
  return taken;
}

function insert(list: Member[], member: Member): void {
  list.splice(countUpTo(list, member.point), 0, member);
}

function countUpTo(list: readonly Member[], point: readonly number[]): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (comparePoints(list[middle].point, point) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
