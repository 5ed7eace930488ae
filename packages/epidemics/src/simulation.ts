import { z } from '@eigenshield/core';
import type { Choice, InterventionOptions } from '@eigenshield/graphs';
import {
  edgesSchema,
  estimateSchema as estimate,
  type GraphSummary,
  shapeOf,
  resultSchema,
} from '@eigenshield/results';
import type { Estimate } from './estimate.js';
import type { Conditions } from './experiment.js';

/** What happened over all the runs, with or without the plan. */
export interface SimulationOutcome {
  /** The number infected at each of `times`. */
  readonly infected: readonly Estimate[];
  /** SIR: the number infected by each of `times`. */
  readonly everInfected?: readonly Estimate[];
  /** SIR: the number ever infected, the first infected included. */
  readonly finalSize?: Estimate;
  /** SIS: the share of all nodes infected, over the second half of the run. */
  readonly prevalence?: Estimate;
  /** SIS: the share of runs in which the infection lasts to the end. */
  readonly survival?: Estimate;
}

export interface SimulationSettings
  extends Conditions, Choice, Omit<InterventionOptions, 'choose'> {
  /** Where the curves end. SIR's final size always runs to the end of the outbreak. */
  readonly duration: number;
}

/** What `simulate` gives, prints with `--json` and saves with `--out`. */
export interface Simulation {
  /** 2 with immune nodes, direction, or a plan of anything but whole nodes. */
  readonly format: 1 | 2;
  readonly kind: 'simulation';
  readonly version: string;
  readonly graph: GraphSummary;
  readonly settings: SimulationSettings;
  /** SIR: the mean of `after.finalSize` or, without a plan, of `before.finalSize`. */
  readonly meanFinalSize?: number;
  /** SIS: likewise for `prevalence`. */
  readonly meanPrevalence?: number;
  readonly times: readonly number[];
  readonly before: SimulationOutcome;
  /** Present if the plan holds anything. */
  readonly after?: SimulationOutcome;
  /** The fall in final size or prevalence, run by run on the same samples. */
  readonly averted?: Estimate;
  /** Fewer than `settings.runs` if it was stopped. */
  readonly runs: number;
  /** Infections and recoveries simulated. */
  readonly events: number;
  readonly seconds: number;
  readonly notes: readonly string[];
}

const outcome = z.looseObject({
  infected: z.array(estimate),
  everInfected: z.array(estimate).optional(),
  finalSize: estimate.optional(),
  prevalence: estimate.optional(),
  survival: estimate.optional(),
});

export const conditionsSchema = z.strictObject({
  model: z.enum(['sir', 'sis']),
  beta: z.number().nonnegative(),
  gamma: z.number().positive(),
  runs: z.int().positive(),
  seed: z.int(),
  infected: z.array(z.string()).min(1).readonly().optional(),
  immune: z.array(z.string()).readonly().optional(),
  nodes: z.array(z.string()).readonly(),
  edges: edgesSchema.optional(),
  groups: z.array(z.string()).readonly().optional(),
  ...shapeOf(['groupBy', 'efficacy']),
  duration: z.number().positive(),
});

const schema = z.looseObject({
  format: z.literal([1, 2]),
  kind: z.literal('simulation'),
  version: z.string(),
  graph: resultSchema.shape.graph,
  settings: conditionsSchema.loose(),
  meanFinalSize: z.number().optional(),
  meanPrevalence: z.number().optional(),
  times: z.array(z.number()),
  before: outcome,
  after: outcome.optional(),
  averted: estimate.optional(),
  runs: z.int(),
  events: z.number(),
  seconds: z.number(),
  notes: z.array(z.string()),
});

export const simulationFormat = { what: 'simulation file', version: 2, schema };
