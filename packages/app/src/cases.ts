// With a disease, every plan gets the outbreak that it leaves, whatever was optimised.
import { createRandom, deriveSeed, perform, reportingSeed } from '@eigenshield/core';
import { OutbreakSamples } from '@eigenshield/epidemics';
import { type Choice, type Intervention, planOf } from '@eigenshield/graphs';
import type { DiseaseOutcome, Estimate, GraphPlan } from '@eigenshield/results';
import type { TestNetwork } from './test-network.js';

type Cases = Pick<GraphPlan, 'cases' | 'testedCases'>;

/** Counts cases on samples that no search has seen, on a network and on its test network. */
export interface CaseCounter {
  readonly disease: DiseaseOutcome;
  readonly testDisease?: DiseaseOutcome;
  /** Of one plan, or the mean of several. */
  casesOf(...plans: Choice[]): Promise<Cases>;
}

interface Counting {
  readonly seed: number;
  readonly signal?: AbortSignal;
}

/** Undefined where the problem has no disease. */
export async function caseCounter(
  intervention: Intervention,
  network: TestNetwork | undefined,
  counting: Counting,
): Promise<CaseCounter | undefined> {
  if (!intervention.graph.disease) return undefined;
  const own = await counterOn(intervention, (choice) => planOf(intervention, choice), counting);
  const test =
    network &&
    (await counterOn(network.intervention, (choice) => network.planOf(choice), counting));
  return {
    disease: own.disease,
    testDisease: test?.disease,
    casesOf: async (...plans) => ({
      cases: await own.casesOf(plans),
      ...(test && { testedCases: await test.casesOf(plans) }),
    }),
  };
}

async function counterOn(
  intervention: Intervention,
  itemsOf: (choice: Choice) => readonly number[],
  { seed, signal }: Counting,
): Promise<{ disease: DiseaseOutcome; casesOf: (plans: Choice[]) => Promise<Estimate> }> {
  const { disease, infected } = intervention.graph;
  // The samples on which a run reports `sir-size`, so that a plan's cases and that value agree.
  const fresh = createRandom(deriveSeed(reportingSeed(seed), 'sir-size')).int(2 ** 32);
  const drawing = OutbreakSamples.draw(intervention, { ...disease!, infected, seed: fresh });
  const samples = await perform(drawing, signal);
  const cases = await perform(samples.estimate([]), signal);
  return {
    disease: { ...disease!, cases, samples: samples.count },
    casesOf: (plans) => perform(samples.estimate(...plans.map(itemsOf)), signal),
  };
}
