// The flags that name nodes, in a list or in a file: the excluded, the immune and the known cases.
import { InputError } from '@eigenshield/core';
import {
  type NameList,
  type NodeListOptions,
  readEdgeList,
  readNameList,
} from '@eigenshield/graph-io';
import {
  type Edge,
  edgeCalled,
  type Exclusions,
  type Graph,
  namesNode,
  otherSpellings,
  partitionBy,
  positionsOf,
  windowInWords,
} from '@eigenshield/graphs';
import type { Command } from 'commander';
import { collect, idList } from './arguments.js';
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
  infected: {
    help: 'the known cases, which start the outbreak',
    adjective: 'infected',
    ifEmpty: 'no case is known',
  },
};

type Role = keyof typeof ROLES;

export type NodeFlags<R extends Role> = {
  readonly [Name in R | `${R}File`]?: readonly string[];
} & {
  readonly [Name in `${R}Sheet` | 'encoding' | 'groupBy']?: string;
};

interface ListFile {
  readonly path: string;
  readonly options: NodeListOptions & { readonly role: Role };
}

export function addNodeFlags(command: Command, role: Role, group = 'The question:'): Command {
  return command
    .optionsGroup(group)
    .option(`--${role} <ids>`, `${ROLES[role].help}, as ID,ID,…`, idList)
    .option(`--${role}-file <file>`, 'the same, from a file; repeatable', collect)
    .option(`--${role}-sheet <name>`, 'the sheet of the first such file, if it is a workbook');
}

export async function nodesFrom(
  flags: NodeFlags<Role>,
  role: Role,
  loaded: LoadedGraph,
): Promise<string[]> {
  let names = [...(flags[role] ?? [])];
  for (const file of filesOf(flags, role)) {
    names = names.concat(await nodesIn(file, flags.groupBy, loaded.whole));
  }
  return inComponent(names, role, loaded);
}

/** Where plans are made of groups or edges, those may be named beside nodes. */
export async function exclusionsFrom(
  flags: NodeFlags<Role> & ItemFlags,
  loaded: LoadedGraph,
): Promise<Exclusions> {
  if (flags.groupBy !== undefined)
    return { exclude: await excludedGroups(flags, flags.groupBy, loaded) };
  if (flags.choose !== 'edges') return { exclude: await nodesFrom(flags, 'exclude', loaded) };
  const { graph, whole } = loaded;
  let names = flags.exclude ?? [];
  let listed: Edge[] = [];
  for (const file of filesOf(flags, 'exclude')) {
    const edges = await readEdgeList(file.path, file.options);
    if (edges?.length === 0) note(`${file.path} names no edge, so it excludes none.`);
    if (edges) listed = listed.concat(edges);
    else names = names.concat(await nodesIn(file, undefined, whole));
  }
  const isNode = (name: string): boolean => namesNode(whole, name);
  const edges = [
    ...listed,
    ...names.filter((name) => !isNode(name)).map((text) => edgeCalled(whole, text)),
  ];
  return {
    exclude: inComponent(names.filter(isNode), 'exclude', loaded),
    excludeEdges: edges.filter((ends) => ends.every((id) => namesNode(graph, id) || !isNode(id))),
  };
}

/** A node stands for its group. Groups and nodes may both be numbered, so a name can be either. */
async function excludedGroups(
  flags: NodeFlags<Role>,
  groupBy: string,
  { graph, whole }: LoadedGraph,
): Promise<string[]> {
  const { names: all, partOf } = partitionBy(whole, groupBy);
  const groupOfNode = (name: string): string[] => {
    const part = partOf[positionsOf(whole, [name])[0]];
    return part < 0 ? [] : [all[part]];
  };
  const groupsCalled = (name: string): string[] => {
    if (!namesNode(whole, name)) return [groupCalled(name, all)];
    if (!all.includes(name)) return groupOfNode(name);
    note(
      `Took "${name}" for the group, not the node. For nodes, use --exclude-file with the header "id".`,
    );
    return [name];
  };
  const groupsIn = ({ names, of }: NameList): string[] => {
    const hasTitle = [groupBy, 'group', 'groups'].includes(names[0]) && !all.includes(names[0]);
    if (of === 'groups') return names.map((name) => groupCalled(name, all));
    if (hasTitle && of === undefined) return names.slice(1).map((name) => groupCalled(name, all));
    return names.flatMap(of === 'nodes' ? groupOfNode : groupsCalled);
  };
  let groups = (flags.exclude ?? []).flatMap(groupsCalled);
  for (const file of filesOf(flags, 'exclude'))
    groups = groups.concat(groupsIn(await namesIn(file)));
  const kept = partitionBy(graph, groupBy).names;
  return groups.filter((name) => kept.includes(name) || !all.includes(name));
}

/** The name itself if it is no group's in any spelling. */
function groupCalled(name: string, all: readonly string[]): string {
  return [name, ...otherSpellings(name)].find((spelling) => all.includes(spelling)) ?? name;
}

/** A file of groups stands for their members. */
async function nodesIn(
  file: ListFile,
  groupBy: string | undefined,
  graph: Graph,
): Promise<readonly string[]> {
  const { names, of } = await namesIn(file);
  if (of !== 'groups') return names;
  if (groupBy === undefined) {
    throw new InputError(
      `${file.path} lists groups, which needs --group-by. If they are nodes, put the header "id" above them.`,
    );
  }
  const { names: all, partOf } = partitionBy(graph, groupBy);
  const parts = new Set<number>();
  for (const name of names) {
    const part = all.indexOf(groupCalled(name, all));
    if (part < 0) throw new InputError(`${file.path}: There is no group ${JSON.stringify(name)}.`);
    parts.add(part);
  }
  return graph.ids.filter((_, node) => parts.has(partOf[node]));
}

/** Naming a node that `--largest-component` or a window of time dropped is no mistake. */
function inComponent(names: string[], role: Role, { graph, whole }: LoadedGraph): string[] {
  if (graph === whole || names.length === 0) return names;
  const kept = new Set(graph.ids);
  const ids = positionsOf(whole, names)
    .map((node) => whole.ids[node])
    .filter((id) => kept.has(id));
  if (ids.length === 0)
    note(
      `None of the ${ROLES[role].adjective} nodes is in ${graph.during ? `the graph ${windowInWords(graph.during)}` : 'the largest component'}.`,
    );
  return ids;
}

function filesOf(flags: NodeFlags<Role>, role: Role): ListFile[] {
  const {
    [`${role}File` as const]: paths = [],
    [`${role}Sheet` as const]: sheet,
    encoding,
  } = flags;
  if (paths.length === 0 && sheet !== undefined)
    throw new InputError(`--${role}-sheet needs a workbook for --${role}-file.`);
  const options = { role, encoding, signal: interrupted, onNote: note };
  return paths.map((path, at) => ({ path, options: at === 0 ? { ...options, sheet } : options }));
}

async function namesIn({ path, options }: ListFile): Promise<NameList> {
  const list = await readNameList(path, options);
  if (list.names.length === 0) note(`${path} names no node, so ${ROLES[options.role].ifEmpty}.`);
  return list;
}
