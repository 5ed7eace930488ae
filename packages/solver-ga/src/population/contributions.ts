import { dominatedVolume } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import { comparePoints, dominates, type Member } from './member.js';

type Point = readonly number[];

/** The region that one member alone dominates. */
interface Region {
  readonly volume: number;
  /** Where other members' regions begin to overlap it, with the member that sets each corner. */
  readonly corners: readonly { readonly corner: Point; readonly owner: Member }[];
}

/** Measures the hypervolume that would be lost with each member of a front. */
export class Contributions {
  private regions = new Map<Member, Region>();
  private reference: Point = [];

  /** `worst` holds each coordinate's worst possible value, where that is known. */
  constructor(private readonly worst: readonly (number | undefined)[]) {}

  /** The front must be in the order of its points. */
  *of(front: readonly Member[]): Work<number[]> {
    const reference = this.worst.map((worst, axis) => referenceOn(axis, front, worst));
    if (reference.length === 2) return staircaseAreas(front, reference);

    // One child changes few regions, so the others are kept from the last call.
    const known = this.regions;
    if (comparePoints(reference, this.reference) !== 0) known.clear();
    const present = new Set(front);
    const newcomers = front.filter((member) => !known.has(member));
    const regions = new Map<Member, Region>();
    for (const member of front) {
      const region = known.get(member);
      const stands =
        region?.corners.every(({ owner }) => present.has(owner)) &&
        newcomers.every(({ point }) => isCovered(overlap(member.point, point), region));
      regions.set(member, region && stands ? region : regionOf(member, front, reference));
      if (!stands) yield;
    }
    [this.regions, this.reference] = [regions, reference];
    return [...regions.values()].map(({ volume }) => volume);
  }
}

/** With no known worst value, it stands well back, or the front would shed its ends one by one. */
function referenceOn(axis: number, front: readonly Member[], worst: number | undefined): number {
  let low = Infinity;
  let high = -Infinity;
  for (const { point } of front) {
    low = Math.min(low, point[axis]);
    high = Math.max(high, point[axis]);
  }
  return worst === undefined ? high + (high - low || 1) : Math.max(worst, high) + 1;
}

function staircaseAreas(front: readonly Member[], reference: Point): number[] {
  const areas: number[] = [];
  for (let at = 0; at < front.length; at++) {
    const { point } = front[at];
    const right = at + 1 < front.length ? front[at + 1].point[0] : reference[0];
    const top = at > 0 ? front[at - 1].point[1] : reference[1];
    areas.push((right - point[0]) * (top - point[1]));
  }
  return areas;
}

function regionOf(member: Member, front: readonly Member[], reference: Point): Region {
  let corners: { corner: Point; owner: Member }[] = [];
  for (const owner of front) {
    if (owner === member) continue;
    const corner = overlap(member.point, owner.point);
    if (isCovered(corner, { corners })) continue;
    corners = corners.filter((other) => !dominates(corner, other.corner));
    corners.push({ corner, owner });
  }
  // In a fixed order, so that rounding cannot depend on when the region was measured.
  const shared = corners.map(({ corner }) => corner).sort(comparePoints);
  const volume = dominatedVolume([member.point], reference) - dominatedVolume(shared, reference);
  return { volume, corners };
}

function overlap(a: Point, b: Point): Point {
  return a.map((x, axis) => Math.max(x, b[axis]));
}

function isCovered(point: Point, { corners }: Pick<Region, 'corners'>): boolean {
  return corners.some(({ corner }) => corner.every((x, axis) => x <= point[axis]));
}
