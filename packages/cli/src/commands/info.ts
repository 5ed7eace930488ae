import { components, counted } from '@eigenshield/graphs';
import type { Command } from 'commander';
import { addPluginFlag, type PluginFlags, withApp } from '../execution.js';
import { addGraphFlags, GRAPH_HELP, type GraphFlags, loadGraph } from '../graph-input.js';
import { interrupted } from '../interrupt.js';
import { addNodeFlags, type NodeFlags, nodesFrom } from '../node-flags.js';
import { graphLine } from '../plan-text.js';
import { print, printJson } from '../terminal.js';

export function addInfoCommand(program: Command): void {
  const command = program
    .command('info')
    .description("show a graph's size, largest eigenvalue and epidemic threshold")
    .argument('<graph>', GRAPH_HELP);
  addPluginFlag(addGraphFlags(addNodeFlags(command, 'immune'))).action(info);
}

async function info(
  path: string,
  flags: GraphFlags & PluginFlags & NodeFlags<'immune'>,
): Promise<void> {
  const loaded = await loadGraph(path, flags);
  const { graph } = loaded;
  const immune = await nodesFrom(flags, 'immune', loaded);
  const summary = await withApp(flags, (app) => app.info(graph, { immune, signal: interrupted }));
  if (flags.json) return printJson(summary);
  const attributes = [...graph.attributes.keys()];
  print(
    graphLine(summary),
    `${counted(components(graph).length, 'component')}, fingerprint ${summary.fingerprint}`,
    ...(attributes.length > 0 ? [`node attributes: ${attributes.join(', ')}`] : []),
  );
}
