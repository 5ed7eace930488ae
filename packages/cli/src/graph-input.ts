import { InputError } from '@eigenshield/core';
import {
  type Graph,
  type ReadOptions,
  graphFormats,
  largestComponent,
  readGraph,
  readNodeTable,
} from '@eigenshield/graphs';
import { type Command, Option } from 'commander';
import { Subject } from 'rxjs';
import { interrupted } from './interrupt.js';
import { showProgress, type Status } from './progress-bar.js';
import { note } from './terminal.js';

export type GraphFlags = Pick<
  ReadOptions,
  | 'directed'
  | 'largestComponent'
  | 'weights'
  | 'format'
  | 'columns'
  | 'encoding'
  | 'sheet'
  | 'missing'
> & {
  readonly nodeTable?: string;
  readonly nodeColumns?: string;
  readonly nodeSheet?: string;
  readonly json?: boolean;
};

export const GRAPH_HELP = 'a graph file, - for standard input, or a sample such as sample:karate';

/** The flags of every command that reads a graph. */
export function addGraphFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the graph:')
    .option('--directed', 'keep the direction of edges')
    .option('--largest-component', 'keep only the largest connected part')
    .option('--weights <name>', 'the edge attribute or column that holds weights')
    .addOption(new Option('--format <name>', 'where it is not detected').choices(graphFormats))
    .option(
      '--columns <roles>',
      "a table's columns: time,source,target or source=Case,target=Contact",
    )
    .option('--missing <cells>', 'what stands for no node in a table, as NA,99 (default: detected)')
    .option('--sheet <name>', 'the sheet of an Excel workbook, by name or number')
    .option('--node-table <file>', 'a table of node attributes, joined by id')
    .option('--node-columns <names>', 'its columns, as id,class,sex, where it has no header')
    .option('--node-sheet <name>', 'its sheet, if it is a workbook')
    .option('--encoding <name>', 'the code page of files that are not UTF-8 or UTF-16')
    .optionsGroup('Output:')
    .option('--json', 'print JSON');
}

export interface LoadedGraph {
  readonly graph: Graph;
  /** Before `--largest-component`. */
  readonly whole: Graph;
}

/** Reads a graph, with any edge attribute that its costs need, and prints its notes. */
export async function loadGraph(
  path: string,
  flags: GraphFlags & { readonly choose?: string; readonly cost?: string },
): Promise<LoadedGraph> {
  const { directed, weights, format, columns, missing, sheet, encoding } = flags;
  const status$ = new Subject<Status>();
  showProgress(status$);
  const bare = await readGraph(path, {
    directed,
    edgeAttributes:
      flags.choose === 'edges' ? /^attr:(.*)/s.exec(flags.cost ?? '')?.slice(1) : undefined,
    weights,
    format,
    columns,
    missing,
    sheet,
    encoding,
    signal: interrupted,
    onProgress: ({ done, total }) =>
      status$.next({ fraction: total ? done / total : undefined, text: `reading ${path}` }),
  }).finally(() => status$.complete());
  const whole = await withNodeTable(bare, flags);
  const graph = flags.largestComponent ? largestComponent(whole) : whole;
  for (const text of graph.notes) note(text);
  return { graph, whole };
}

async function withNodeTable(graph: Graph, flags: GraphFlags): Promise<Graph> {
  const { nodeTable, nodeColumns: columns, nodeSheet: sheet, encoding } = flags;
  if (nodeTable !== undefined) {
    return readNodeTable(nodeTable, graph, { columns, sheet, encoding, signal: interrupted });
  }
  if (columns === undefined && sheet === undefined) return graph;
  throw new InputError(
    `--node-${columns === undefined ? 'sheet' : 'columns'} needs a --node-table.`,
  );
}
