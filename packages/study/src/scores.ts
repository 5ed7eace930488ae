// What runs are compared on. JSON has no infinity, so a result stores a stand-in for the cost of a
// run that missed its target. Whatever ranks or shows runs takes their scores from here.
import { spreadOf } from './statistics/spread.js';
import type { SolverOutcome, Spread, StudyRun } from './study-result.js';

export function hasMissed({ target }: Pick<StudyRun, 'target'>): boolean {
  return target?.met === false;
}

/** A run's hypervolume, benefit or cost. A target that it missed costs Infinity. */
export function scoreOf(run: StudyRun): number {
  return hasMissed(run) ? Infinity : (run.benefit ?? run.hypervolume);
}

/** The median is finite only if more than half of the runs met their target. */
export function scoreSpread({ runs, statistics }: SolverOutcome): Spread {
  if (runs.some(hasMissed)) return spreadOf(runs.map(scoreOf));
  return statistics.benefit ?? statistics.hypervolume;
}

/** How many of a solver's runs met the target: "3 of 5". */
export function metCount({ runs }: SolverOutcome): string {
  return `${runs.filter((run) => !hasMissed(run)).length} of ${runs.length}`;
}
