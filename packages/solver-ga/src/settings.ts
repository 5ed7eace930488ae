import { type Spec, specOf, z } from '@eigenshield/core';
import { DEFAULT_ITERATIONS } from './tuning.js';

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
  readonly improvementRate: number;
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
  improvementRate: 0,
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
  improvementRate: 0,
  duplicates: true,
  result: 'population',
};

type Options = {
  [Name in keyof Settings]-?: z.ZodOptional<z.ZodType<Settings[Name], Settings[Name]>>;
};

/**
 * Options for the settings. They show their defaults but do not fill them in, because a preset has
 * to know which ones the user gave.
 */
export function optionsFor(defaults: Settings): Options {
  const option = <T extends z.ZodType>(
    name: keyof Settings,
    type: T,
    description: string,
  ): z.ZodOptional<T> => type.optional().meta({ description, default: defaults[name] });
  const operator = (kind: keyof Settings, role: string): Options['repair'] =>
    specOf(kind)
      .optional()
      .describe(`${role}: ${JSON.stringify(defaults[kind])} by default.`);
  const size = z.int().min(1).max(10_000);
  const chance = z.number().min(0).max(1);
  return {
    population: option('population', size, 'How many plans survive.'),
    iterations: option(
      'iterations',
      z.int().min(0),
      `How many children to make: by default until a limit, or ${DEFAULT_ITERATIONS} without one.`,
    ),
    batch: option('batch', size, 'How many children are made and scored together.'),
    initialisation: operator('initialisation', 'How the first population is made'),
    selection: operator('selection', 'How parents are picked'),
    crossover: operator('crossover', 'How two parents are combined'),
    crossoverRate: option('crossoverRate', chance, 'The chance that a child has two parents.'),
    mutation: operator('mutation', 'How a child is changed'),
    mutationRate: option('mutationRate', chance, 'The chance that a child is mutated.'),
    repair: operator('repair', 'How a child is made to fit k or the budget'),
    improvementRate: option(
      'improvementRate',
      chance,
      'The chance that a child is improved by a short local search.',
    ),
    duplicates: option('duplicates', z.boolean(), 'Allow repeated children and equal members.'),
    result: option(
      'result',
      z.enum(['archive', 'population']),
      'Take the front from all plans scored, or from the final population.',
    ),
  };
}

export function withDefaults(defaults: Settings, given: Partial<Settings>): Settings {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(set) };
}
