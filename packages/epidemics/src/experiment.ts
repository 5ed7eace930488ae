import { createRandom, type Plan, type Work } from '@eigenshield/core';
import { type Graph, positionsOf } from '@eigenshield/graphs';
import { type Outbreak, type Rates, Sample } from './outbreak.js';
import { Sir } from './sir.js';
import { Sis } from './sis.js';

export type EpidemicModel = 'sir' | 'sis';

export interface Conditions extends Rates {
  readonly model: EpidemicModel;
  readonly runs: number;
  readonly seed: number;
  /** Ids. By default SIR starts from one random node a run, and SIS from every node. */
  readonly infected?: readonly string[];
  /** The ids of the nodes that are immune already, with the plan and without it. */
  readonly immune?: readonly string[];
}

/** How long SIS runs by default, in mean infectious periods. */
export const SIS_PERIODS = 20;

/** A fixed set of runs, to which any number of plans can be put. */
export class Experiment {
  private readonly outbreak: Outbreak;
  private readonly firstInfected: Plan | undefined;
  private readonly immune: Plan;

  constructor(
    private readonly graph: Graph,
    private readonly conditions: Conditions,
  ) {
    const { model, infected, immune = [] } = conditions;
    this.immune = graph.immune ?? positionsOf(graph, immune);
    this.outbreak = model === 'sir' ? new Sir(graph, conditions) : new Sis(graph, conditions);
    if (infected) this.firstInfected = positionsOf(graph, infected);
    else if (model === 'sis') this.firstInfected = [...graph.ids.keys()];
  }

  /** Each run in turn, at its start. */
  *runs(plan: Plan): Generator<Outbreak> {
    const immunised = [...plan, ...this.immune];
    const random = createRandom(this.conditions.seed);
    for (let run = 0; run < this.conditions.runs; run++) {
      const sample = new Sample(random.int(2 ** 32) | 0);
      const first = this.firstInfected ?? [random.int(this.graph.nodeCount)];
      this.outbreak.start(sample, first, immunised);
      yield this.outbreak;
    }
  }

  /** The mean over the runs of what `measure` finds. */
  *mean(immunised: Plan, measure: (outbreak: Outbreak) => Work<number>): Work<number> {
    let sum = 0;
    for (const outbreak of this.runs(immunised)) sum += yield* measure(outbreak);
    return sum / this.conditions.runs;
  }
}
