import type { Work } from '@eigenshield/core';
import { proportion, Tally } from './estimate.js';
import type { EpidemicModel } from './experiment.js';
import type { Outbreak } from './outbreak.js';
import type { SimulationOutcome } from './simulation.js';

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
  private readonly infected: Tally[];
  private readonly infections: Tally[];
  private readonly harm: Tally;
  private runs = 0;
  private lasting = 0;

  /** `times` is evenly spaced from zero, with an odd length. */
  constructor(
    private readonly model: EpidemicModel,
    private readonly nodeCount: number,
    private readonly times: readonly number[],
  ) {
    this.infected = times.map(() => new Tally(nodeCount));
    this.infections = times.map(() => new Tally(nodeCount));
    this.harm = new Tally(model === 'sir' ? nodeCount : 1);
  }

  *watch(outbreak: Outbreak): Work<Observation> {
    const { times } = this;
    const [infected, infections, burden]: number[][] = [[], [], []];
    for (const time of times) {
      yield* outbreak.runUntil(time);
      infected.push(outbreak.infected);
      infections.push(outbreak.infections);
      burden.push(outbreak.burdenAt(time));
    }
    if (this.model === 'sir') yield* outbreak.runUntil(Infinity);
    const half = (times.length - 1) / 2;
    const prevalence = (burden[2 * half] - burden[half]) / times[half] / this.nodeCount;
    const harm = this.model === 'sir' ? outbreak.infections : prevalence;
    return { infected, infections, harm, events: outbreak.events };
  }

  count({ infected, infections, harm }: Observation): void {
    for (let at = 0; at < infected.length; at++) {
      this.infected[at].add(infected[at]);
      this.infections[at].add(infections[at]);
    }
    this.harm.add(harm);
    this.runs++;
    if (infected[infected.length - 1] > 0) this.lasting++;
  }

  outcome(): SimulationOutcome {
    const infected = this.infected.map((tally) => tally.estimate());
    const harm = this.harm.estimate();
    if (this.model === 'sis')
      return { prevalence: harm, survival: proportion(this.lasting, this.runs), infected };
    return {
      finalSize: harm,
      infected,
      everInfected: this.infections.map((tally) => tally.estimate()),
    };
  }
}
