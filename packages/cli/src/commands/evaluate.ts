import { InputError } from '@eigenshield/core';
import { positionsOf } from '@eigenshield/graphs';
import { remainingLambda } from '@eigenshield/report';
import type { Command } from 'commander';
import { idList } from '../arguments.js';
import { addExtensionFlags, type PluginFlags, withApp } from '../execution.js';
import { addGraphFlags, GRAPH_HELP, type GraphFlags, loadGraph } from '../graph-input.js';
import { interrupted } from '../interrupt.js';
import { graphLine, planLines } from '../plan-text.js';
import { addObjectiveFlags, type ObjectiveFlags, scoringFrom } from '../problem-flags.js';
import { solverSettings } from '../settings.js';
import { print, printJson } from '../terminal.js';

interface EvaluateFlags extends GraphFlags, ObjectiveFlags, PluginFlags {
  readonly nodes: readonly string[];
}

export function addEvaluateCommand(program: Command): void {
  const command = program
    .command('evaluate')
    .description('score a plan of your own')
    .argument('<graph>', GRAPH_HELP)
    .requiredOption('--nodes <ids>', 'the nodes to immunise, as ID,ID,…', idList);
  addExtensionFlags(addGraphFlags(addObjectiveFlags(command))).action(evaluate);
}

async function evaluate(path: string, flags: EvaluateFlags): Promise<void> {
  const [stray] = solverSettings(flags);
  if (stray !== undefined) {
    throw new InputError(`--set ${stray} belongs to no --objective. Write OBJECTIVE.OPTION=VALUE.`);
  }
  const loaded = await loadGraph(path, flags);
  const { graph } = loaded;
  const scoring = await scoringFrom(flags, loaded);
  await withApp(flags, async (app) => {
    const plan = await app.evaluate(graph, flags.nodes, {
      ...scoring,
      objective: scoring.objective ?? ['eigen-drop', 'shield-value'],
      signal: interrupted,
    });
    if (flags.json) return printJson(plan);
    const summary = await app.info(graph, { immune: scoring.immune, signal: interrupted });
    const labels = positionsOf(graph, plan.nodes).flatMap((node) => {
      const label = graph.labels?.[node];
      return label === undefined ? [] : [{ id: graph.ids[node], label }];
    });
    const left = remainingLambda({ graph: summary }, plan);
    print(graphLine(summary), '', ...planLines(plan, left, labels));
  });
}
