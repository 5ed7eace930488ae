import { type Spec, specOf, z } from '@eigenshield/core';

export const DEFAULT_ITERATIONS = 10_000;

export interface Settings {
  readonly population: number;
  readonly iterations?: number;
  readonly batch: number;
  readonly initialisation: string | Spec;
  readonly selection: string | Spec;
  readonly crossover: string | Spec;
  readonly crossoverRate: number;
  readonly mutation: string | Spec;
  readonly mutationRate: number;
  readonly repair: string | Spec;
  readonly duplicates: boolean;
  readonly result: 'archive' | 'population';
}

export const standard: Settings = {
  population: 50,
  batch: 10,
  initialisation: 'spread',
  selection: 'nearby',
  crossover: 'uniform',
  crossoverRate: 0.3,
  mutation: 'exchange',
  mutationRate: 0.5,
  repair: 'random',
  duplicates: false,
  result: 'archive',
};

/** The settings of Emmerich, Nibbeling, Kefalas and Plaat (arXiv 2010.06488). */
export const paper: Settings = {
  population: 100,
  iterations: 10_000,
  batch: 1,
  initialisation: 'uniform',
  selection: 'random',
  crossover: 'one-point',
  crossoverRate: 0.75,
  mutation: 'bit-flip',
  mutationRate: 1,
  repair: 'random',
  duplicates: true,
  result: 'population',
};

const chance = z.number().min(0).max(1);

const fields = {
  population: z.int().min(1).max(10_000).describe('How many plans survive.'),
  iterations: z
    .int()
    .min(0)
    .describe(
      `How many children to make; by default until a limit, or ${DEFAULT_ITERATIONS} without one.`,
    ),
  batch: z.int().min(1).max(10_000).describe('How many children are made and scored together.'),
  initialisation: specOf('initialisation').describe('How the first population is made.'),
  selection: specOf('selection').describe('How parents are picked.'),
  crossover: specOf('crossover').describe('How two parents are combined.'),
  crossoverRate: chance.describe('The chance that a child has two parents.'),
  mutation: specOf('mutation').describe('How a child is changed.'),
  mutationRate: chance.describe('The chance that a child is mutated.'),
  repair: specOf('repair').describe('How a child is made to fit k or the budget.'),
  duplicates: z.boolean().describe('Allow repeated children, and members with equal values.'),
  result: z
    .enum(['archive', 'population'])
    .describe('Take the front from all plans scored, or from the final population.'),
};

type Options = { [Name in keyof typeof fields]: z.ZodOptional<(typeof fields)[Name]> };

/**
 * Options for the settings. They show their defaults but do not fill them in, because a preset has
 * to know which ones the user gave.
 */
export function optionsFor(defaults: Settings): Options {
  const entries = Object.entries<z.ZodType>(fields).map(([name, field]) => [
    name,
    field.optional().meta({ default: defaults[name as keyof Settings] }),
  ]);
  return Object.fromEntries(entries) as Options;
}

export function settle(defaults: Settings, given: Partial<Settings>): Settings {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(set) };
}
