import { InputError } from '@eigenshield/core';
import { type Command, Option } from 'commander';
import { amount, positiveAmount } from './arguments.js';
import type { LoadedGraph } from './graph-input.js';
import { addNodeFlags, type NodeFlags, nodesFrom } from './node-flags.js';

export function addDiseaseFlags(command: Command, group = 'The disease:'): Command {
  const secondaryCases = new Option(
    '--secondary-cases <r>',
    'how many others a first case infects on average, as 1.5',
  );
  command
    .optionsGroup(group)
    .addOption(secondaryCases.argParser(amount).conflicts('beta'))
    .option('--beta <rate>', 'or the infection rate per edge (times its weight)', amount)
    .option('--gamma <rate>', 'the recovery rate per node (default: 1)', positiveAmount);
  return addNodeFlags(command, 'infected', group);
}

/** Undefined if no flag names any. With none left, the outbreak would start anywhere, which is another question. */
export async function knownCasesFrom(
  flags: NodeFlags<'infected'>,
  loaded: LoadedGraph,
): Promise<string[] | undefined> {
  const ids = await nodesFrom(flags, 'infected', loaded);
  if (ids.length > 0) return ids;
  if ((flags.infected ?? flags.infectedFile) === undefined) return undefined;
  throw new InputError(
    'None of the known cases is in the network, so no outbreak could start there.',
  );
}
