import { type IndicatorAxis, type FrontPoint, toUnitBox } from './unit-box.js';

type Gap = (point: readonly number[], target: readonly number[]) => number;

/**
 * IGD+ (Ishibuchi et al.): the mean distance from a reference point to the region that the front
 * dominates, with each objective's range as its unit. 0 is best.
 */
export function igdPlus(
  front: readonly FrontPoint[],
  reference: readonly FrontPoint[],
  objectives: readonly IndicatorAxis[],
): number {
  const squares = leastGaps(front, reference, objectives, squaredShortfall);
  return squares.reduce((mean, square) => mean + Math.sqrt(square) / squares.length, 0);
}

/**
 * How far the front must move, in every objective at once, to cover the reference, with each
 * objective's range as its unit. At most 0 when it covers the reference already.
 */
export function additiveEpsilon(
  front: readonly FrontPoint[],
  reference: readonly FrontPoint[],
  objectives: readonly IndicatorAxis[],
): number {
  return leastGaps(front, reference, objectives, widestShortfall).reduce(
    (most, gap) => Math.max(most, gap),
    -Infinity,
  );
}

function squaredShortfall(point: readonly number[], target: readonly number[]): number {
  let sum = 0;
  for (let axis = 0; axis < point.length; axis++) {
    const shortfall = point[axis] - target[axis];
    if (shortfall > 0) sum += shortfall * shortfall;
  }
  return sum;
}

function widestShortfall(point: readonly number[], target: readonly number[]): number {
  let widest = -Infinity;
  for (let axis = 0; axis < point.length; axis++) {
    widest = Math.max(widest, point[axis] - target[axis]);
  }
  return widest;
}

/** For each reference point, its gap to the nearest point of the front. */
function leastGaps(
  front: readonly FrontPoint[],
  reference: readonly FrontPoint[],
  objectives: readonly IndicatorAxis[],
  gap: Gap,
): number[] {
  const points = toUnitBox(front, objectives);
  return toUnitBox(reference, objectives).map((target) => {
    let least = Infinity;
    for (const point of points) least = Math.min(least, gap(point, target));
    return least;
  });
}
