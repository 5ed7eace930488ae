import { sum } from '@eigenshield/common';
import { createRandom, type Plan, type Work } from '@eigenshield/core';
import type { Disease, Intervention } from '@eigenshield/graphs';
import { type Estimate, Tally } from '../estimate.js';
import { Sample } from '../outbreak.js';
import { type GainListener, Reach } from './reach.js';
import { SampleIndex } from './sample-index.js';
import { type TransmissionGraph, TransmissionSampler } from './transmission-graph.js';

export const SAMPLES = {
  /** Unless told how many, it draws at least this many, and goes on up to the most while they are small. */
  least: 300,
  most: 20_000,
  /** The vertices and arcs that they may have together, which is about the work of one evaluation. */
  size: (nodes: number): number => Math.max(1e6, 100 * nodes),
  /** Past this size, further samples are drawn again at each use and not kept. Each counts so much more. */
  keptSize: 3e7,
  overhead: 50,
  /** Up to this size they are indexed by item, so that a plan near the last one needs only some of them. */
  indexedSize: 1.5e6,
};

/** The cases from which on an outbreak outweighs all that a sample says besides. */
const MAJOR_OUTBREAK = 100;

const WORK_BETWEEN_PAUSES = 100_000;

export interface SampleOptions extends Disease {
  readonly seed: number;
  /** How many to draw. By default, see `SAMPLES`. */
  readonly runs?: number;
  /** The known cases. By default each outbreak starts from one random node. */
  readonly infected?: Plan;
}

/** What it takes to draw one sample again. */
interface Draw {
  readonly sample: Sample;
  readonly firstCases: Plan;
  readonly kept?: TransmissionGraph;
}

/** The last plan that was asked about, with its cases by sample or its total gains by item. */
interface Latest {
  readonly plan: Plan;
  readonly values: Float64Array;
}

/** A fixed set of SIR outbreaks, to which any number of plans can be put. */
export class OutbreakSamples {
  private readonly draws: Draw[] = [];
  private readonly sampler: TransmissionSampler;
  private readonly isTaken: Uint8Array;
  private readonly reach: Reach;
  private everySample: readonly number[] = [];
  private index?: SampleIndex;
  private latestCases?: Latest;
  private latestGains?: Latest;
  /** The plan that `isTaken` holds. */
  private marked: Plan = [];
  private nextPause = WORK_BETWEEN_PAUSES;

  private constructor(
    private readonly intervention: Intervention,
    private readonly options: SampleOptions,
  ) {
    this.sampler = new TransmissionSampler(intervention, options);
    this.isTaken = new Uint8Array(intervention.size);
    this.reach = new Reach(intervention.graph.nodeCount + 1, this.isTaken);
  }

  static *draw(intervention: Intervention, options: SampleOptions): Work<OutbreakSamples> {
    const samples = new OutbreakSamples(intervention, options);
    yield* samples.fill();
    return samples;
  }

  get count(): number {
    return this.draws.length;
  }

  /** The mean number ever infected, the first cases included. */
  *mean(plan: Plan): Work<number> {
    return sum(yield* this.casesUnder(plan)) / this.count;
  }

  /** The same with its interval. Of several plans, each gets a share of the samples: it is then their mean. */
  *estimate(...plans: Plan[]): Work<Estimate> {
    const tally = new Tally(this.intervention.graph.nodeCount);
    if (plans.length === 1) {
      for (const cases of yield* this.casesUnder(plans[0])) tally.add(cases);
      return tally.estimate();
    }
    for (const [at, plan] of plans.entries()) {
      const share = this.everySample.filter((sample) => sample % plans.length === at);
      yield* this.forEach(plan, share, (graph) => tally.add(this.reach.search(graph)));
    }
    return tally.estimate();
  }

  /** For each item outside the plan, how far it would lower `mean`: exactly, except as `worthOf` says. */
  *gains(plan: Plan): Work<Float64Array> {
    const { latestGains: latest, count } = this;
    const changed = this.changedSince(latest, plan);
    // A changed sample is visited twice, to take back its old gains and to add its new ones.
    const isUpdate = latest !== undefined && 2 * changed.length < count;
    const values = isUpdate ? latest.values.slice() : new Float64Array(this.intervention.size);
    if (isUpdate) yield* this.addGains(latest.plan, changed, values, -1);
    yield* this.addGains(plan, isUpdate ? changed : this.everySample, values, 1);
    this.latestGains = { plan: [...plan], values };
    return values.map((total) => total / count);
  }

  private *casesUnder(plan: Plan): Work<Float64Array> {
    const { latestCases: latest, reach } = this;
    const values = latest?.values.slice() ?? new Float64Array(this.count);
    yield* this.forEach(
      plan,
      this.changedSince(latest, plan),
      (graph, sample) => (values[sample] = reach.search(graph)),
    );
    this.latestCases = { plan: [...plan], values };
    return values;
  }

  private addGains(
    plan: Plan,
    samples: readonly number[],
    totals: Float64Array,
    sign: 1 | -1,
  ): Work<void> {
    const method = this.intervention.choose === 'groups' ? 'findGainsByTrial' : 'findGains';
    const add: GainListener = (item, saved, cases) =>
      (totals[item] += sign * this.worthOf(saved, cases));
    return this.forEach(plan, samples, (graph) => this.reach[method](graph, add));
  }

  /**
   * With fewer samples than nodes, most nodes are never a first case, and the few that are seem to prevent a whole
   * outbreak. A greedy would pick just those. So a major outbreak that is stopped at its start counts only as much as the
   * chance of being drawn, samples / nodes. That is rounded to a power of 2, which keeps sums exact in any order.
   */
  private worthOf(saved: number, cases: number): number {
    if (saved < MAJOR_OUTBREAK || 2 * saved < cases || this.options.infected) return saved;
    return (
      saved *
      Math.min(1, 2 ** Math.floor(Math.log2(this.count / this.intervention.graph.nodeCount)))
    );
  }

  private changedSince(latest: Latest | undefined, plan: Plan): readonly number[] {
    return (latest && this.index?.between(latest.plan, plan)) ?? this.everySample;
  }

  /** The same stream of numbers as `Experiment` draws, so that the two can be held to each other run by run. */
  private *fill(): Work<void> {
    const { seed, runs, infected } = this.options;
    const { nodeCount } = this.intervention.graph;
    const random = createRandom(seed);
    const [least, most] = [runs ?? SAMPLES.least, runs ?? SAMPLES.most];
    let size = 0;
    while (this.count < (size < SAMPLES.size(nodeCount) ? most : least)) {
      const sample = new Sample(random.int(2 ** 32) | 0);
      const firstCases = infected ?? [random.int(nodeCount)];
      const hasRoom = size + SAMPLES.overhead * this.count < SAMPLES.keptSize;
      const kept = hasRoom ? this.graphOf({ sample, firstCases }) : undefined;
      this.draws.push({ sample, firstCases, kept });
      size += kept ? kept.vertexCount + kept.targets.length : 0;
      if (this.isPauseDue()) yield;
    }
    this.everySample = [...this.draws.keys()];
    const graphs = this.draws.flatMap(({ kept }) => kept ?? []);
    if (size < SAMPLES.indexedSize && graphs.length === this.count)
      this.index = new SampleIndex(graphs);
  }

  private *forEach(
    plan: Plan,
    samples: readonly number[],
    visit: (graph: TransmissionGraph, sample: number) => unknown,
  ): Work<void> {
    this.mark(plan);
    for (const sample of samples) {
      visit(this.graphOf(this.draws[sample]), sample);
      if (!this.isPauseDue()) continue;
      yield;
      // Other work may have used these arrays meanwhile.
      if (this.marked !== plan) this.mark(plan);
    }
  }

  private mark(plan: Plan): void {
    this.isTaken.fill(0);
    for (const item of plan) this.isTaken[item] = 1;
    this.marked = plan;
  }

  private graphOf({ sample, firstCases, kept }: Draw): TransmissionGraph {
    return kept ?? this.sampler.draw(sample, firstCases, this.options.infected !== undefined);
  }

  private isPauseDue(): boolean {
    const work = this.sampler.work + this.reach.work;
    if (work < this.nextPause) return false;
    this.nextPause = work + WORK_BETWEEN_PAUSES;
    return true;
  }
}
