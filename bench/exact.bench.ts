/**
 * How far `exact` reaches on the paper graphs: the whole front within a number of search nodes, and
 * the best k nodes. Arguments: a graph's name (by default all eight), then the number of nodes.
 */
import { readFileSync } from 'node:fs';
import { createEigenshield } from '@eigenshield/app';
import { ofType } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import type { Graph } from '@eigenshield/graphs';
import type { GraphResult, SolveOptions } from '@eigenshield/results';
import { exact } from '@eigenshield/solver-spectral';
import { paperGraphs, printTable, sharedPath } from './support.js';

const SMALL_GRAPH = 64;
const NODES_FOR_LARGER_GRAPHS = 200_000;

type Reference = Record<string, { front: { cost: number; eigenDrop: number }[] }>;

const [asked, askedNodes] = process.argv.slice(2);
const reference = JSON.parse(
  readFileSync(sharedPath('reference', 'fronts.json'), 'utf8'),
) as Reference;
const app = createEigenshield({ workers: 1 });

async function prove(
  graph: Graph,
  nodes: number | undefined,
  options: SolveOptions = {},
): Promise<GraphResult & { searched: number }> {
  const run = app.solve(graph, exact({ nodes }), options);
  const byStage = new Map<string, number>();
  run.events$.pipe(ofType('progress')).subscribe(({ stage, metrics }) => {
    if (metrics?.nodes) byStage.set(stage, metrics.nodes);
  });
  const result = await run.result;
  return { ...result, searched: [...byStage.values()].reduce((sum, count) => sum + count, 0) };
}

/** The runs of proven points, by cost. */
function provenCosts({ front }: GraphResult): string {
  const runs: number[][] = [];
  for (const [at, { proven, values }] of front.entries()) {
    if (proven && !front[at - 1]?.proven) runs.push([]);
    if (proven) runs.at(-1)!.push(values.cost);
  }
  return runs.map((run) => (run.length > 1 ? `${run[0]}–${run.at(-1)}` : run[0])).join(', ');
}

const fronts: Record<string, string | number>[] = [];
const bestK: Record<string, string | number>[] = [];
for (const name of asked ? [asked] : paperGraphs) {
  const graph = await readGraph(sharedPath('graphs', `${name}.gml`), { largestComponent: true });
  const usual = graph.nodeCount > SMALL_GRAPH ? NODES_FOR_LARGER_GRAPHS : undefined;
  const result = await prove(graph, askedNodes ? Number(askedNodes) : usual);
  const { front } = result;
  const known = (budget: number): number =>
    reference[name].front.findLast(({ cost }) => cost <= budget)!.eigenDrop;
  if (front.some(({ values, bound }) => bound! < known(values.cost) - 1e-8)) {
    throw new Error(`A known plan beats a bound on ${name}.`);
  }
  const widest = Math.max(...front.map(({ values, bound }) => bound! - values['eigen-drop']));
  const better = front.filter(({ values }) => values['eigen-drop'] > known(values.cost) + 1e-7);
  fronts.push({
    graph: name,
    'search nodes': result.searched,
    seconds: result.seconds.toFixed(2),
    'whole front proven': result.proven ? 'yes' : 'no',
    'points proven': `${front.filter(({ proven }) => proven).length} of ${front.length}`,
    'at costs': provenCosts(result),
    'widest gap / λ': `${((100 * widest) / result.graph.lambda!).toFixed(1)}%`,
    'points above the reference': better.length,
  });

  const row: Record<string, string | number> = { graph: name };
  for (const k of [1, 2, 3, 4, 5, 10]) {
    const best = await prove(graph, NODES_FOR_LARGER_GRAPHS, { k });
    const drop = `${best.front[0].values['eigen-drop'].toFixed(6)}${best.proven ? '' : ' unproven'}`;
    row[`k = ${k}`] = `${drop} (${best.searched} nodes, ${best.seconds.toFixed(2)} s)`;
  }
  bestK.push(row);
}
printTable(fronts);
printTable(bestK);
await app.close();
