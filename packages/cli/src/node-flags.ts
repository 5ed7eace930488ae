// The flags that name nodes, in a list or in a file: those that are excluded, and those that are immune.
import { InputError } from '@eigenshield/core';
import { positionsOf, readNodeList } from '@eigenshield/graphs';
import type { Command } from 'commander';
import { idList } from './arguments.js';
import type { LoadedGraph } from './graph-input.js';
import { interrupted } from './interrupt.js';
import { note } from './terminal.js';

const ROLES = {
  exclude: {
    help: 'nodes that cannot be immunised',
    adjective: 'excluded',
    ifEmpty: 'it excludes nobody',
  },
  immune: {
    help: 'nodes that are immune already',
    adjective: 'immune',
    ifEmpty: 'nobody is immune',
  },
};

type Role = keyof typeof ROLES;

export type NodeFlags<R extends Role> = { readonly [Name in R]?: readonly string[] } & {
  readonly [Name in `${R}File` | `${R}Sheet` | 'encoding']?: string;
};

export function addNodeFlags(command: Command, role: Role): Command {
  return command
    .optionsGroup('The question:')
    .option(`--${role} <ids>`, `${ROLES[role].help}, as ID,ID,…`, idList)
    .option(`--${role}-file <file>`, 'the same, from a file')
    .option(`--${role}-sheet <name>`, 'the sheet of that file, if it is a workbook');
}

/** Naming a node that `--largest-component` dropped is no mistake. */
export async function nodesFrom(
  flags: NodeFlags<Role>,
  role: Role,
  { graph, whole }: LoadedGraph,
): Promise<string[]> {
  const names = [...(flags[role] ?? []), ...(await nodesInFile(flags, role))];
  if (graph === whole || names.length === 0) return names;
  const kept = new Set(graph.ids);
  const ids = positionsOf(whole, names)
    .map((node) => whole.ids[node])
    .filter((id) => kept.has(id));
  if (ids.length === 0)
    note(`None of the ${ROLES[role].adjective} nodes is in the largest component.`);
  return ids;
}

async function nodesInFile(flags: NodeFlags<Role>, role: Role): Promise<string[]> {
  const { [`${role}File` as const]: path, [`${role}Sheet` as const]: sheet, encoding } = flags;
  if (path === undefined) {
    if (sheet === undefined) return [];
    throw new InputError(`--${role}-sheet needs a workbook for --${role}-file.`);
  }
  const names = await readNodeList(path, {
    role,
    sheet,
    encoding,
    signal: interrupted,
    onNote: note,
  });
  if (names.length === 0) note(`${path} names no node, so ${ROLES[role].ifEmpty}.`);
  return names;
}
