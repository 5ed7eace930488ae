import { type Axis, type FrontPoint, toUnitBox } from './unit-box.js';

type Gap = (point: readonly number[], target: readonly number[]) => number;

/**
 * IGD+ (Ishibuchi et al.): the mean distance from a reference point to the region that the front
 * dominates, with each objective's range as its unit. 0 is best.
 */
export function igdPlus(
  front: readonly FrontPoint[],
  reference: readonly FrontPoint[],
  objectives: readonly Axis[],
): number {
  const squares = leastGaps(front, reference, objectives, (point, target) =>
    point.reduce((sum, x, axis) => sum + Math.max(0, x - target[axis]) ** 2, 0),
  );
  return squares.reduce((mean, square) => mean + Math.sqrt(square) / squares.length, 0);
}

/**
 * How far the front must move, in every objective at once, to cover the reference, with each
 * objective's range as its unit. At most 0 when it covers the reference already.
 */
export function additiveEpsilon(
  front: readonly FrontPoint[],
  reference: readonly FrontPoint[],
  objectives: readonly Axis[],
): number {
  return leastGaps(front, reference, objectives, (point, target) =>
    point.reduce((most, x, axis) => Math.max(most, x - target[axis]), -Infinity),
  ).reduce((most, gap) => Math.max(most, gap), -Infinity);
}

/** For each reference point, its gap to the nearest point of the front. */
function leastGaps(
  front: readonly FrontPoint[],
  reference: readonly FrontPoint[],
  objectives: readonly Axis[],
  gap: Gap,
): number[] {
  const points = toUnitBox(front, objectives);
  return toUnitBox(reference, objectives).map((target) =>
    points.reduce((least, point) => Math.min(least, gap(point, target)), Infinity),
  );
}
