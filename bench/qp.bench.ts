// `npm run bench -- qp [GRAPH]`: the proven Shield-value front, and single budgets, against HiGHS.
import { createEigenshield } from '@eigenshield/app';
import { ofType } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { costsOf, type Graph } from '@eigenshield/graphs';
import type { GraphResult } from '@eigenshield/results';
import { median, paperGraphs, printTable, runPeer, sharedPath } from './support.js';

const SAMPLED_BUDGETS = 12;
const REPEATS = 3;

const app = createEigenshield();
const rounded = (value: number) => Number(value.toPrecision(3));

/** The median of a few runs, each on a fresh copy so that it finds its own eigenvector. */
async function solve(graph: Graph, budget?: number) {
  const runs = [];
  let nodes = 0;
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const run = app.solve({ ...graph }, 'qp', { objective: 'shield-value', budget });
    run.events$
      .pipe(ofType('progress'))
      .subscribe(({ metrics }) => (nodes = metrics?.nodes ?? nodes));
    runs.push(await run.result);
  }
  if (!runs.every(({ proven }) => proven)) throw new Error(`${graph.source} was not proven.`);
  const seconds = runs.map((run) => run.seconds);
  return { result: runs[0], nodes, seconds: median(seconds), firstSeconds: seconds[0] };
}

const bestWithin = ({ front }: GraphResult, budget: number) =>
  front.findLast(({ values }) => values.cost <= budget)!.values['shield-value'];

function edgesOf({ nodeCount, offsets, neighbours }: Graph) {
  return [...Array(nodeCount).keys()].flatMap((node) =>
    [...neighbours.subarray(offsets[node], offsets[node + 1])]
      .filter((other) => other > node)
      .map((other) => [node, other]),
  );
}

const fronts = [];
const singles = [];
for (const name of process.argv[2] ? [process.argv[2]] : paperGraphs) {
  const graph = await readGraph(sharedPath('graphs', `${name}.gml`), { largestComponent: true });
  const allBudgets = 2 * graph.edgeCount + 1;
  const budgets = Array.from({ length: SAMPLED_BUDGETS }, (_, at) =>
    Math.floor(((at + 0.5) * allBudgets) / SAMPLED_BUDGETS),
  );
  const task = { edges: edgesOf(graph), costs: Array.from(costsOf(graph, 'degree')), budgets };
  const peer = runPeer<{ seconds: number; value: number }[]>('milp.py', task);
  const peerSeconds = peer.map(({ seconds }) => seconds);
  const scaledUp = (peerSeconds.reduce((sum, seconds) => sum + seconds) / peer.length) * allBudgets;

  const front = await solve(graph);
  const leads = budgets.map((budget, at) => bestWithin(front.result, budget) - peer[at].value);
  if (Math.min(...leads) < -1e-9 * front.result.graph.lambda!) {
    throw new Error(`HiGHS found a better plan on ${name}.`);
  }
  fronts.push({
    graph: name,
    budgets: allBudgets,
    plans: front.result.front.length,
    'search nodes': front.nodes,
    'qp (s)': rounded(front.seconds),
    'qp, first run (s)': rounded(front.firstSeconds),
    'HiGHS, scaled up (s)': rounded(scaledUp),
    'speed-up': rounded(scaledUp / front.seconds),
    'most that HiGHS fell short': Math.max(0, ...leads).toExponential(0),
  });

  const ours: number[] = [];
  for (const budget of budgets) ours.push((await solve(graph, budget)).seconds);
  const lost = budgets.filter((_, at) => ours[at] > peerSeconds[at]);
  singles.push({
    graph: name,
    'qp median (s)': rounded(median(ours)),
    'qp worst (s)': rounded(Math.max(...ours)),
    'HiGHS median (s)': rounded(median(peerSeconds)),
    'HiGHS worst (s)': rounded(Math.max(...peerSeconds)),
    'budgets where HiGHS is faster': lost.join(', ') || 'none',
  });
}
await app.close();

console.log(
  `The whole front. HiGHS (scipy's milp, relative gap 1e-9) was timed on ${SAMPLED_BUDGETS} evenly`,
  `spread budgets, and its mean scaled up to every whole budget. qp: median of ${REPEATS} runs.\n`,
);
printTable(fronts);
console.log('The same budgets, one at a time.\n');
printTable(singles);
