import { InputError } from '@eigenshield/core';
import { positionsOf } from '@eigenshield/graphs';
import { remainingLambda } from '@eigenshield/report';
import type { Command } from 'commander';
import { idList } from '../arguments.js';
import { addPluginFlag, type PluginFlags, withApp } from '../execution.js';
import { addGraphFlags, GRAPH_HELP, type GraphFlags, loadGraph } from '../graph-input.js';
import { interrupted } from '../interrupt.js';
import { graphLine, planLines } from '../plan-text.js';
import { addObjectiveFlags, costFrom, type ObjectiveFlags } from '../problem-flags.js';
import { objectivesFrom, solverSettings } from '../settings.js';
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
  addPluginFlag(addGraphFlags(addObjectiveFlags(command))).action(evaluate);
}

async function evaluate(path: string, flags: EvaluateFlags): Promise<void> {
  const [stray] = solverSettings(flags);
  if (stray !== undefined) {
    throw new InputError(`--set ${stray} belongs to no --objective. Write OBJECTIVE.OPTION=VALUE.`);
  }
  const { graph } = await loadGraph(path, flags);
  await withApp(flags, async (app) => {
    const plan = await app.evaluate(graph, flags.nodes, {
      objective: objectivesFrom(flags) ?? ['eigen-drop', 'shield-value'],
      cost: await costFrom(flags),
      seed: flags.seed,
      signal: interrupted,
    });
    if (flags.json) return printJson(plan);
    const summary = await app.info(graph, { signal: interrupted });
    const labels = positionsOf(graph, plan.nodes).flatMap((node) => {
      const label = graph.labels?.[node];
      return label === undefined ? [] : [{ id: graph.ids[node], label }];
    });
    const left = remainingLambda({ graph: summary }, plan);
    print(graphLine(summary), '', ...planLines(plan, left, labels));
  });
}
