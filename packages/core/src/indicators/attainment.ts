import { InputError } from '../errors.js';
import { type IndicatorAxis, type FrontPoint, valueOf } from './unit-box.js';

/**
 * The empirical attainment curve: the corners of the region that at least `level` of the fronts
 * dominate, best first in the first objective. Level 1 is the best of all runs together, and level
 * `fronts.length` is what every run reached.
 */
export function attainmentCurve(
  fronts: readonly (readonly FrontPoint[])[],
  objectives: readonly IndicatorAxis[],
  level: number,
): FrontPoint[] {
  if (objectives.length !== 2) {
    throw new InputError(`An attainment curve needs two objectives, not ${objectives.length}.`);
  }
  if (!Number.isInteger(level) || level < 1 || level > fronts.length) {
    throw new InputError(`The attainment level must be from 1 to ${fronts.length}, not ${level}.`);
  }
  const [across, up] = objectives.map(({ name }) => name);
  const [signX, signY] = objectives.map(({ sense }) => (sense === 'max' ? -1 : 1));
  const points = fronts
    .flatMap((front, run) =>
      front.map((at) => ({ run, x: signX * valueOf(at, across), y: signY * valueOf(at, up) })),
    )
    .sort((a, b) => a.x - b.x);

  const bestOfRun = new Float64Array(fronts.length).fill(Infinity);
  const curve: FrontPoint[] = [];
  let height = Infinity;
  for (const [at, { run, x, y }] of points.entries()) {
    bestOfRun[run] = Math.min(bestOfRun[run], y);
    if (points[at + 1]?.x === x) continue;
    const attained = bestOfRun.toSorted()[level - 1];
    if (attained >= height) continue;
    height = attained;
    curve.push({ values: { [across]: signX * x, [up]: signY * height } });
  }
  return curve;
}
