// The flags that say what a plan is made of, and those that give one.
import { InputError } from '@eigenshield/core';
import {
  type Choice,
  edgeCalled,
  type Graph,
  type InterventionOptions,
  ITEM_KINDS,
} from '@eigenshield/graphs';
import { type Command, Option } from 'commander';
import { idList, share } from './arguments.js';

export type ItemFlags = InterventionOptions;

export interface PlanFlags {
  readonly nodes?: readonly string[];
  readonly edges?: readonly string[];
  readonly groups?: readonly string[];
}

export function addItemFlags(command: Command): Command {
  return command
    .optionsGroup('The intervention:')
    .addOption(
      new Option('--choose <items>', 'what a plan is made of (default: nodes)').choices(ITEM_KINDS),
    )
    .option('--group-by <attribute>', "choose groups: the node attribute that names each node's")
    .option(
      '--efficacy <share>',
      'the share of transmission that an item stops (default: 1)',
      share,
    );
}

export function addPlanFlags(command: Command): Command {
  const flags = [
    new Option('--nodes <ids>', 'the nodes to immunise, as ID,ID,…'),
    new Option('--edges <edges>', 'or the edges to cut, as SOURCE:TARGET,…'),
    new Option('--groups <names>', 'or the groups to close, with --group-by'),
  ];
  command.optionsGroup('Choosing the plan:');
  for (const [at, flag] of flags.entries()) {
    command.addOption(flag.argParser(idList).conflicts(ITEM_KINDS.slice(at + 1)));
  }
  return command;
}

/** Undefined if no flag gives one. */
export function choiceFrom(
  flags: PlanFlags & ItemFlags,
  graph: Graph,
): Partial<Choice> | undefined {
  const given = ITEM_KINDS.find((kind) => flags[kind]);
  if (given === undefined) return undefined;
  const {
    nodes,
    edges,
    groups,
    groupBy,
    choose = groupBy === undefined ? given : 'groups',
  } = flags;
  if (choose !== given)
    throw new InputError(`Plans are made of ${choose} here, so give --${choose}, not --${given}.`);
  if (groups && groupBy === undefined) {
    throw new InputError('--groups needs --group-by, the node attribute that names them.');
  }
  return edges
    ? { edges: edges.map((text) => edgeCalled(graph, text)) }
    : groups
      ? { groups }
      : { nodes };
}
