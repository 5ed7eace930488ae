import { sum } from '@eigenshield/common';
import { defineObjective, InputError, type Plan, type Work, z } from '@eigenshield/core';
import { type Disease, type Intervention, interventionOf, positionsOf } from '@eigenshield/graphs';
import { initialSensitivity, SpectralRadius } from '@eigenshield/spectral';
import { Experiment, SIS_PERIODS } from './experiment.js';
import { OutbreakSamples, SAMPLES } from './samples/outbreak-samples.js';

const shared = z.strictObject({
  beta: z
    .number()
    .nonnegative()
    .optional()
    .describe(
      "The infection rate per edge; by default that of the problem's disease, or else three times the threshold, 3γ/λ. Where λ is 0, the mean weight stands in for it.",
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

type Shared = z.output<typeof shared>;

/** The objective's own options come first, then the problem's disease and known cases, and then the defaults. */
function* outbreakOn(
  intervention: Intervention,
  radius: SpectralRadius,
  { beta, gamma, infected: ids }: Shared,
): Work<Disease & { infected?: Plan }> {
  const { graph } = intervention;
  const infected = ids ? positionsOf(graph, ids) : graph.infected;
  const both = infected?.find((node) => graph.immune?.includes(node));
  if (both !== undefined) {
    throw new InputError(`Node "${graph.ids[both]}" is given both as infected and as immune.`);
  }
  if (beta !== undefined) return { beta, gamma, infected };
  if (!graph.disease) {
    const lambda = (yield* initialSensitivity(radius, intervention)).value;
    return { beta: (3 * gamma) / (lambda || meanWeight(intervention)), gamma, infected };
  }
  if (gamma === 1) return { ...graph.disease, infected };
  throw new InputError(
    "With a disease, give the recovery rate by --gamma, not as the objective's option.",
  );
}

function meanWeight({ graph: { weights } }: Intervention): number {
  return weights?.length ? sum(weights) / weights.length : 1;
}

export const sirSize = defineObjective({
  name: 'sir-size',
  summary:
    'The mean number ever infected in a simulated SIR outbreak, from the known cases or one random node.',
  sense: 'min',
  noisy: true,
  costly: true,
  options: shared.extend({
    runs: runs.optional().meta({
      description: `Simulated outbreaks for each plan. Where they are small it takes more by default, up to ${SAMPLES.most}.`,
      default: SAMPLES.least,
    }),
  }),
  needs: { radius: SpectralRadius },
  *create({ problem, random, services }, options) {
    const intervention = interventionOf(problem);
    const outbreak = yield* outbreakOn(intervention, services.radius, options);
    const seed = random.int(2 ** 32);
    const samples = yield* OutbreakSamples.draw(intervention, {
      ...outbreak,
      runs: options.runs,
      seed,
    });
    return {
      range: [0, intervention.graph.nodeCount],
      evaluate: (plan) => samples.mean(plan),
      gains: (plan) => samples.gains(plan),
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
  *create({ problem, random, services }, options) {
    const intervention = interventionOf(problem);
    const { infected, ...disease } = yield* outbreakOn(intervention, services.radius, options);
    const experiment = new Experiment(intervention, {
      ...disease,
      model: 'sis',
      runs: options.runs,
      seed: random.int(2 ** 32),
      infected: infected?.map((node) => intervention.graph.ids[node]),
      areKnownCases: true,
    });
    const half = (options.duration ?? SIS_PERIODS / disease.gamma) / 2;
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
