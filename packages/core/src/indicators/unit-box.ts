import { InputError } from '../errors.js';
import type { ObjectiveInfo } from '../problem/problem.js';

/** A plan's values by objective name, as the entries of a result's front hold them. */
export interface FrontPoint {
  readonly values: Readonly<Record<string, number>>;
}

/** What an indicator needs to know of an objective. A result's `objectives` will do. */
export type IndicatorAxis = Pick<ObjectiveInfo, 'name' | 'sense' | 'range'>;

export function valueOf({ values }: FrontPoint, name: string): number {
  const value = values[name];
  if (Number.isFinite(value)) return value;
  throw new InputError(`A point of the front has no value for "${name}".`);
}

/** Scales each objective's range so that its best end is 0 and its worst is 1. */
export function toUnitBox(
  front: readonly FrontPoint[],
  objectives: readonly IndicatorAxis[],
): number[][] {
  const scales = objectives.map(({ name, sense, range }) => {
    if (!range) throw new InputError(`The objective "${name}" has no range to measure a front in.`);
    const [best, worst] = sense === 'min' ? range : [range[1], range[0]];
    return (point: FrontPoint): number =>
      best === worst ? 0 : (valueOf(point, name) - best) / (worst - best);
  });
  return front.map((point) => scales.map((scale) => scale(point)));
}
