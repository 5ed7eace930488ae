import type { Work } from '@eigenshield/core';
import { proportion, Tally } from './estimate.js';
import type { EpidemicModel } from './experiment.js';
import type { Outbreak } from './outbreak.js';
import type { SimulationOutcome } from './simulation.js';

/** A curve has so many equal steps. It is even, so that SIS's second half starts at one. */
const CURVE_STEPS = 100;

export function curveTimes(duration: number): number[] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => timeAt(step, duration));
}

function timeAt(step: number, duration: number): number {
  return (duration * step) / CURVE_STEPS;
}

/** What one run showed. */
export interface Observation {
  readonly infected: readonly number[];
  readonly infections: readonly number[];
  /** SIR's final size, or SIS's prevalence. */
  readonly harm: number;
  readonly events: number;
}

/** Watches the runs under one plan, and sums them up. */
export class Observer {
  /** By step, as far as the longest run was watched. */
  private readonly infected: Tally[] = [];
  private readonly infections: Tally[] = [];
  /** At any later step of SIR nobody is infected, and the infections so far are `harm`. */
  private readonly nobody: Tally;
  private readonly harm: Tally;
  private runs = 0;
  private lasting = 0;

  /** With `isOpenEnded`, which is for SIR, the steps go on past `duration` while an outbreak does. */
  constructor(
    private readonly model: EpidemicModel,
    private readonly nodeCount: number,
    private readonly duration: number,
    private readonly isOpenEnded: boolean,
  ) {
    this.nobody = new Tally(nodeCount);
    this.harm = new Tally(model === 'sir' ? nodeCount : 1);
  }

  *watch(outbreak: Outbreak): Work<Observation> {
    const [infected, infections, burden]: number[][] = [[], [], []];
    const goesOn = (): boolean => this.isOpenEnded && outbreak.infected > 0;
    for (let step = 0; step <= CURVE_STEPS || goesOn(); step++) {
      const time = timeAt(step, this.duration);
      yield* outbreak.runUntil(time);
      infected.push(outbreak.infected);
      infections.push(outbreak.infections);
      burden.push(outbreak.burdenAt(time));
    }
    if (this.model === 'sir') yield* outbreak.runUntil(Infinity);
    const half = CURVE_STEPS / 2;
    const prevalence =
      (burden[2 * half] - burden[half]) / timeAt(half, this.duration) / this.nodeCount;
    const harm = this.model === 'sir' ? outbreak.infections : prevalence;
    return { infected, infections, harm, events: outbreak.events };
  }

  count({ infected, infections, harm }: Observation): void {
    while (this.infected.length < infected.length) {
      this.infected.push(this.nobody.copy());
      this.infections.push(this.harm.copy());
    }
    for (let step = 0; step < this.infected.length; step++) {
      this.infected[step].add(infected[step] ?? 0);
      this.infections[step].add(infections[step] ?? harm);
    }
    this.nobody.add(0);
    this.harm.add(harm);
    this.runs++;
    if (infected[CURVE_STEPS] > 0) this.lasting++;
  }

  /** The curves run to `stretch` times the duration. That is a whole number, and 1 unless open-ended. */
  outcome(stretch: number): SimulationOutcome {
    const curve = (tallies: readonly Tally[], later: Tally): SimulationOutcome['infected'] =>
      Array.from({ length: CURVE_STEPS + 1 }, (_, at) =>
        (tallies[at * stretch] ?? later).estimate(),
      );
    const infected = curve(this.infected, this.nobody);
    const harm = this.harm.estimate();
    if (this.model === 'sis')
      return { prevalence: harm, survival: proportion(this.lasting, this.runs), infected };
    return { finalSize: harm, infected, everInfected: curve(this.infections, this.harm) };
  }
}
