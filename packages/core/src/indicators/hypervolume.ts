import { dominatedVolume } from '@eigenshield/common';
import { type IndicatorAxis, type FrontPoint, toUnitBox } from './unit-box.js';

/** The share, from 0 to 1, of the box of the objectives' ranges that a front dominates. */
export function hypervolume(
  front: readonly FrontPoint[],
  objectives: readonly IndicatorAxis[],
): number {
  const points = toUnitBox(front, objectives).map((point) => point.map((x) => Math.max(0, x)));
  return dominatedVolume(points, Array<number>(objectives.length).fill(1));
}
