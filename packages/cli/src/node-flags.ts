// The flags that name nodes, in a list or in a file: those that are excluded, and those that are immune.
import { InputError } from '@eigenshield/core';
import {
  type Edge,
  edgeCalled,
  type Exclusions,
  namesNode,
  partitionBy,
  positionsOf,
  readEdgeList,
  readNodeList,
} from '@eigenshield/graphs';
import type { Command } from 'commander';
import { idList } from './arguments.js';
import type { LoadedGraph } from './graph-input.js';
import { interrupted } from './interrupt.js';
import type { ItemFlags } from './item-flags.js';
import { note } from './terminal.js';

const ROLES = {
  exclude: {
    help: 'nodes, groups or edges (A:B) that no plan may touch',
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

export async function nodesFrom(
  flags: NodeFlags<Role>,
  role: Role,
  loaded: LoadedGraph,
): Promise<string[]> {
  return inComponent([...(flags[role] ?? []), ...(await nodesInFile(flags, role))], role, loaded);
}

/** Where plans are made of groups or edges, those may be named beside nodes. */
export async function exclusionsFrom(
  flags: NodeFlags<Role> & ItemFlags,
  loaded: LoadedGraph,
): Promise<Exclusions> {
  const { graph, whole } = loaded;
  const listed = flags.choose === 'edges' ? await edgesInFile(flags) : undefined;
  const names = [...(flags.exclude ?? []), ...(listed ? [] : await nodesInFile(flags, 'exclude'))];
  if (flags.groupBy !== undefined) {
    const [all, kept] = [whole, graph].map(
      (part) => new Set(partitionBy(part, flags.groupBy!).names),
    );
    const isNode = (name: string): boolean => !all.has(name) && namesNode(whole, name);
    const groups = names.filter((name) => !isNode(name) && (kept.has(name) || !all.has(name)));
    return { exclude: [...groups, ...inComponent(names.filter(isNode), 'exclude', loaded)] };
  }
  const isEdge = (name: string): boolean => flags.choose === 'edges' && !namesNode(whole, name);
  const edges = [...(listed ?? []), ...names.filter(isEdge).map((text) => edgeCalled(whole, text))];
  const isKept = (id: string): boolean => namesNode(graph, id) || !namesNode(whole, id);
  return {
    exclude: inComponent(
      names.filter((name) => !isEdge(name)),
      'exclude',
      loaded,
    ),
    excludeEdges: edges.filter((ends) => ends.every(isKept)),
  };
}

async function edgesInFile(flags: NodeFlags<'exclude'>): Promise<Edge[] | undefined> {
  const { excludeFile: path, excludeSheet: sheet, encoding } = flags;
  if (path === undefined) return undefined;
  return readEdgeList(path, { sheet, encoding, signal: interrupted, onNote: note });
}

/** Naming a node that `--largest-component` dropped is no mistake. */
function inComponent(names: string[], role: Role, { graph, whole }: LoadedGraph): string[] {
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
