// Whether SIR's curves show the whole of its outbreaks. SIS need not end, so its curves always do.
import type { Simulation, SimulationOutcome } from './simulation.js';

/** Curves end early if more than this share of all infections comes after them. */
const NEGLIGIBLE_SHARE = 0.01;

type Arms = Pick<Simulation, 'before' | 'after'>;

function laterShare({ everInfected, finalSize }: SimulationOutcome): number {
  if (!everInfected || !finalSize || finalSize.mean === 0) return 0;
  return 1 - everInfected.at(-1)!.mean / finalSize.mean;
}

export function endsEarly({ before, after = before }: Arms): boolean {
  return Math.max(laterShare(before), laterShare(after)) > NEGLIGIBLE_SHARE;
}

/** Empty unless the curves end early. */
export function earlyEndNotes({ before, after }: Arms): string[] {
  if (!endsEarly({ before, after })) return [];
  const percent = (outcome: SimulationOutcome): string =>
    `${Math.round(100 * laterShare(outcome))}%`;
  const arms = after ? ` without the plan, and ${percent(after)} with it` : '';
  return [
    `The curves end before the outbreaks do, and may miss the peak: ${percent(before)} of the ` +
      `infections come later${arms}. The number ever infected counts those too. A longer --duration shows them.`,
  ];
}
