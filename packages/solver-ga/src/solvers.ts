import { defineSolver, type Factory, InputError, type PluginModule, z } from '@eigenshield/core';
import { evolve } from './evolution.js';
import { bitFlip } from './operators/bit-flip.js';
import { crossovers } from './operators/crossovers.js';
import { eigenSwap } from './operators/eigen-swap.js';
import { exchange } from './operators/exchange.js';
import { initialisations } from './operators/initialisations.js';
import { repairs } from './operators/repairs.js';
import { selections } from './operators/selections.js';
import { optionsFor, paper, type Settings, standard, withDefaults } from './settings.js';

const operators = [...initialisations, ...selections, ...crossovers, exchange, bitFlip, ...repairs];

const options = z.strictObject({
  preset: z
    .enum(['standard', 'paper'])
    .default('standard')
    .describe('The settings that the other options change; "paper" is those of arXiv 2010.06488.'),
  ...optionsFor(standard),
});

const presets = { standard, paper };

export const nsga2 = withOperators(
  operators,
  defineSolver({
    name: 'nsga2',
    summary: 'A genetic algorithm that keeps the best ranked and least crowded plans.',
    anytime: true,
    options,
    search: (context, { preset, ...given }) =>
      evolve(context, withDefaults(presets[preset], given), 'crowding'),
  }),
);

export const smsEmoa = withOperators(
  operators,
  defineSolver({
    name: 'sms-emoa',
    summary: 'A genetic algorithm that keeps the plans that add most to the hypervolume.',
    anytime: true,
    options,
    search: (context, { preset, ...given }) =>
      evolve(context, withDefaults(presets[preset], given), 'hypervolume'),
  }),
);

const fixedSize: Settings = {
  ...standard,
  selection: 'tournament',
  crossover: 'union',
  crossoverRate: 0.75,
  mutation: 'eigen-swap',
};

export const kGa = withOperators(
  [...operators, eigenSwap],
  defineSolver({
    name: 'k-ga',
    summary: 'A genetic algorithm over plans of exactly k nodes, after Maulana et al.',
    anytime: true,
    options: z.strictObject(optionsFor(fixedSize)),
    *search(context, given) {
      if (context.problem.k === undefined) {
        throw new InputError('The solver "k-ga" needs k. For a front or a budget, use "sms-emoa".');
      }
      yield* evolve(context, withDefaults(fixedSize, given), 'crowding');
    },
  }),
);

/** Makes a solver bring its operators with it, so that it works when it is the only plugin. */
function withOperators<O>(parts: readonly PluginModule[], solver: Factory<O>): Factory<O> {
  const module: PluginModule = {
    load(container) {
      for (const part of [solver, ...parts]) void part.load(container);
    },
  };
  return Object.assign((given?: O) => solver(given), module);
}
