import { createRandom, type Plan, type Work } from '@eigenshield/core';
import { type Intervention, nodesOfItem, positionsOf } from '@eigenshield/graphs';
import { type Outbreak, type Protection, type Rates, Sample } from './outbreak.js';
import { Sir } from './sir.js';
import { Sis } from './sis.js';

export type EpidemicModel = 'sir' | 'sis';

export interface Conditions extends Rates {
  readonly model: EpidemicModel;
  readonly runs: number;
  readonly seed: number;
  /** Ids. By default SIR starts from one random node a run, and SIS from every node. */
  readonly infected?: readonly string[];
  /** The `infected` are known cases, so a plan that immunises one comes too late for it. */
  readonly areKnownCases?: boolean;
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
  private readonly knownCases: ReadonlySet<number>;

  constructor(
    private readonly intervention: Intervention,
    private readonly conditions: Conditions,
  ) {
    const { graph } = intervention;
    const { model, infected, immune = [] } = conditions;
    this.immune = graph.immune ?? positionsOf(graph, immune);
    this.outbreak =
      model === 'sir' ? new Sir(intervention, conditions) : new Sis(intervention, conditions);
    if (infected) this.firstInfected = positionsOf(graph, infected);
    else if (model === 'sis') this.firstInfected = [...graph.ids.keys()];
    this.knownCases = new Set(infected && conditions.areKnownCases ? this.firstInfected : []);
  }

  /** Each run in turn, at its start. */
  *runs(plan: Plan): Generator<Outbreak> {
    const protection = this.protectionBy(plan);
    const random = createRandom(this.conditions.seed);
    for (let run = 0; run < this.conditions.runs; run++) {
      const sample = new Sample(random.int(2 ** 32) | 0);
      const first = this.firstInfected ?? [random.int(this.intervention.graph.nodeCount)];
      this.outbreak.start(sample, first, protection);
      yield this.outbreak;
    }
  }

  /** The mean over the runs of what `measure` finds. */
  *mean(plan: Plan, measure: (outbreak: Outbreak) => Work<number>): Work<number> {
    let sum = 0;
    for (const outbreak of this.runs(plan)) sum += yield* measure(outbreak);
    return sum / this.conditions.runs;
  }

  protectionBy(plan: Plan): Protection {
    const { intervention, immune } = this;
    if (intervention.itemOfNode && intervention.efficacy === 1) {
      const nodes = plan.flatMap((item) => nodesOfItem(intervention, item));
      return { immune: [...nodes.filter((node) => !this.knownCases.has(node)), ...immune] };
    }
    const isTaken = new Uint8Array(intervention.size);
    for (const item of plan) isTaken[item] = 1;
    return { immune, isTaken };
  }
}
