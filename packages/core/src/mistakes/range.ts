import { RELATIVE_NOISE } from '@eigenshield/common';
import type { Problem } from '../problem/problem.js';

const NONE: readonly string[] = [];

/** A sentence for each value outside its objective's range. The plans are sound, so a run goes on. */
export function rangeNotes({ objectives }: Problem, values: readonly number[]): readonly string[] {
  let notes = NONE;
  for (let at = 0; at < values.length; at++) {
    const { name, range, tolerance } = objectives[at];
    if (!range) continue;
    const slack = tolerance + RELATIVE_NOISE * (range[1] - range[0]);
    if (values[at] >= range[0] - slack && values[at] <= range[1] + slack) continue;
    notes = notes.concat(
      `The objective "${name}" gave a value ${values[at] < range[0] ? 'below' : 'above'} its ` +
        `declared range, ${range[0]} to ${range[1]}, so hypervolume is wrong. Widen its range to ` +
        'hold every value that it can give.',
    );
  }
  return notes;
}
