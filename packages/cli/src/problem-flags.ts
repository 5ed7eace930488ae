import { existsSync } from 'node:fs';
import { InputError } from '@eigenshield/core';
import { type Cost, positionsOf, readCosts, readNodeList } from '@eigenshield/graphs';
import type { SolveOptions } from '@eigenshield/results';
import { type Command, Option } from 'commander';
import {
  amount,
  collect,
  idList,
  positiveAmount,
  positiveWholeNumber,
  wholeNumber,
} from './arguments.js';
import type { LoadedGraph } from './graph-input.js';
import { interrupted } from './interrupt.js';
import { objectivesFrom, type SettingFlags } from './settings.js';
import { note } from './terminal.js';

export interface ObjectiveFlags extends SettingFlags {
  readonly cost?: string;
  readonly costSheet?: string;
  readonly encoding?: string;
  readonly seed?: number;
}

export interface ProblemFlags extends ObjectiveFlags {
  readonly k?: number;
  readonly budget?: number;
  readonly exclude?: readonly string[];
  readonly excludeFile?: string;
  readonly excludeSheet?: string;
  readonly time?: number;
  readonly evaluations?: number;
}

/** What a plan is worth and what it costs. */
export function addObjectiveFlags(command: Command): Command {
  return command
    .optionsGroup('The question:')
    .option(
      '--objective <name>',
      'what to set against cost; repeatable (default: eigen-drop)',
      collect,
    )
    .option('--cost <cost>', 'degree, unit, attr:NAME or a file of ids and costs (default: degree)')
    .option('--cost-sheet <name>', 'the sheet of that file, if it is a workbook')
    .option('--set <option=value>', "a solver's option, or OBJECTIVE.OPTION; repeatable", collect)
    .option('--seed <n>', 'the source of all randomness (default: 1)', wholeNumber);
}

/** The question and its limits, for the commands that run solvers. */
export function addProblemFlags(command: Command): Command {
  const k = new Option('--k <k>', 'find the best k nodes, instead of the front');
  return addObjectiveFlags(command)
    .addOption(k.argParser(wholeNumber).conflicts('budget'))
    .option('--budget <cost>', 'find the best plan within this cost, instead of the front', amount)
    .option('--exclude <ids>', 'nodes that cannot be immunised, as ID,ID,…', idList)
    .option('--exclude-file <file>', 'the same, from a file')
    .option('--exclude-sheet <name>', 'the sheet of that file, if it is a workbook')
    .optionsGroup('Limits:')
    .option('--time <seconds>', 'stop a run after this long', positiveAmount)
    .option('--evaluations <n>', 'stop a run after scoring this many plans', positiveWholeNumber);
}

export async function solveOptionsFrom(
  flags: ProblemFlags,
  loaded: LoadedGraph,
): Promise<SolveOptions> {
  const { k, budget, seed, time, evaluations } = flags;
  return {
    objective: objectivesFrom(flags),
    cost: await costFrom(flags),
    exclude: await exclusionsFrom(flags, loaded),
    k,
    budget,
    seed,
    seconds: time,
    evaluations,
  };
}

export async function costFrom(flags: ObjectiveFlags): Promise<Cost> {
  const { cost = 'degree', costSheet: sheet, encoding } = flags;
  if (cost === 'degree' || cost === 'unit' || cost.startsWith('attr:')) {
    if (sheet !== undefined) throw new InputError('--cost-sheet needs a workbook for --cost.');
    return cost as Cost;
  }
  if (existsSync(cost)) {
    return readCosts(cost, { sheet, encoding, signal: interrupted, onNote: note });
  }
  throw new InputError(
    `--cost takes degree, unit, attr:NAME or a file, and there is no file ${cost}.`,
  );
}

/** Excluding a node that `--largest-component` dropped is no mistake. */
async function exclusionsFrom(
  flags: ProblemFlags,
  { graph, whole }: LoadedGraph,
): Promise<string[]> {
  const names = [...(flags.exclude ?? []), ...(await exclusionsInFile(flags))];
  if (graph === whole || names.length === 0) return names;
  const kept = new Set(graph.ids);
  const excluded = positionsOf(whole, names)
    .map((node) => whole.ids[node])
    .filter((id) => kept.has(id));
  if (excluded.length === 0) note('None of the excluded nodes is in the largest component.');
  return excluded;
}

async function exclusionsInFile(flags: ProblemFlags): Promise<string[]> {
  const { excludeFile: path, excludeSheet: sheet, encoding } = flags;
  if (path === undefined) {
    if (sheet === undefined) return [];
    throw new InputError('--exclude-sheet needs a workbook for --exclude-file.');
  }
  const names = await readNodeList(path, { sheet, encoding, signal: interrupted, onNote: note });
  if (names.length === 0) note(`${path} names no node, so it excludes nobody.`);
  return names;
}
