import { sum } from '@eigenshield/common';
import { defineObjective, type Random, type Work, z } from '@eigenshield/core';
import { type Intervention, interventionOf } from '@eigenshield/graphs';
import { initialSensitivity, SpectralRadius } from '@eigenshield/spectral';
import { Experiment, type EpidemicModel, SIS_PERIODS } from './experiment.js';

const shared = z.strictObject({
  beta: z
    .number()
    .nonnegative()
    .optional()
    .describe(
      'The infection rate per edge; three times the threshold, 3γ/λ, by default. Where λ is 0, the mean weight stands in for it.',
    ),
  gamma: z.number().positive().default(1).describe('The recovery rate per node.'),
  infected: z
    .preprocess(
      (ids: string | number | readonly (string | number)[]) => [ids].flat().map(String),
      z.array(z.string()).min(1),
    )
    .optional()
    .describe('The ids of the known cases. They start the outbreak, whatever the plan.'),
});

const runs = z.int().positive().describe('Simulated outbreaks for each plan.');

function* experimentOn(
  intervention: Intervention,
  model: EpidemicModel,
  { random, services }: { random: Random; services: { radius: SpectralRadius } },
  options: z.output<typeof shared> & { runs: number },
): Work<Experiment> {
  const beta =
    options.beta ??
    (3 * options.gamma) /
      ((yield* initialSensitivity(services.radius, intervention)).value ||
        meanWeight(intervention));
  return new Experiment(intervention, {
    ...options,
    model,
    beta,
    seed: random.int(2 ** 32),
    areKnownCases: true,
  });
}

function meanWeight({ graph: { weights } }: Intervention): number {
  return weights?.length ? sum(weights) / weights.length : 1;
}

export const sirSize = defineObjective({
  name: 'sir-size',
  summary: 'The mean number ever infected in a simulated SIR outbreak from one random node.',
  sense: 'min',
  noisy: true,
  costly: true,
  options: shared.extend({ runs: runs.default(300) }),
  needs: { radius: SpectralRadius },
  *create(context, options) {
    const intervention = interventionOf(context.problem);
    const experiment = yield* experimentOn(intervention, 'sir', context, options);
    return {
      range: [0, intervention.graph.nodeCount],
      evaluate: (plan) =>
        experiment.mean(plan, function* (outbreak) {
          yield* outbreak.runUntil(Infinity);
          return outbreak.infections;
        }),
    };
  },
});

export const sisPrevalence = defineObjective({
  name: 'sis-prevalence',
  summary:
    'The mean share infected in the second half of a simulated SIS epidemic from every node.',
  sense: 'min',
  noisy: true,
  costly: true,
  options: shared.extend({
    runs: runs.default(10),
    duration: z
      .number()
      .positive()
      .optional()
      .describe(`A run's length; ${SIS_PERIODS}/γ by default.`),
  }),
  needs: { radius: SpectralRadius },
  *create(context, options) {
    const intervention = interventionOf(context.problem);
    const experiment = yield* experimentOn(intervention, 'sis', context, options);
    const half = (options.duration ?? SIS_PERIODS / options.gamma) / 2;
    return {
      range: [0, 1],
      evaluate: (plan) =>
        experiment.mean(plan, function* (outbreak) {
          yield* outbreak.runUntil(half);
          const early = outbreak.burdenAt(half);
          yield* outbreak.runUntil(2 * half);
          return (outbreak.burdenAt(2 * half) - early) / half / intervention.graph.nodeCount;
        }),
    };
  },
});
