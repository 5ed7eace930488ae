// Hypervolume against time for every solver, and auto against the best known plans.
// Usage: quality.bench.ts [GRAPH] [solvers|auto|k]
import { readFileSync } from 'node:fs';
import { createEigenshield } from '@eigenshield/app';
import { hypervolume, ofType } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import type { Graph } from '@eigenshield/graphs';
import type { GraphPlan, GraphResult } from '@eigenshield/results';
import { command } from './command.js';
import { paperGraphs, printTable, sharedPath } from './support.js';

const SOLVERS = [
  'random',
  'acquaintance',
  'degree',
  'netshield',
  'netshield-plus',
  'qp',
  'qp-plus',
  'nsga2',
  'sms-emoa',
  'hybrid',
  'exact',
  'refine',
  'auto',
];
const MOMENTS = [0.1, 0.3, 1, 3];
const AUTO_SECONDS = 10;
const DROP_COLUMNS = ['greedyEigenDrop', 'gurobiEigenDrop', 'netshieldPlus', 'bestGaMedian'];

interface Reference {
  hypervolume: number;
  front: { cost: number; eigenDrop: number }[];
}
type PublishedRow = { graph: string; k: number } & Record<string, unknown>;

const read = (name: string) => JSON.parse(readFileSync(sharedPath('reference', name), 'utf8'));
const references: Record<string, Reference> = read('fronts.json');
const app = createEigenshield();

const words = process.argv.slice(2);
const chosen = paperGraphs.filter((name) => words.includes(name));
const names = chosen.length > 0 ? chosen : paperGraphs;
const parts = words.filter((word) => !paperGraphs.includes(word));
const wants = (part: string) => parts.length === 0 || parts.includes(part);

const load = (name: string) =>
  readGraph(sharedPath('graphs', `${name}.gml`), { largestComponent: true });
const dropAt = (front: readonly GraphPlan[], cost: number) =>
  front.findLast(({ values }) => values.cost <= cost)?.values['eigen-drop'] ?? 0;
const shareOf = (name: string, front: readonly GraphPlan[], { objectives }: GraphResult) =>
  `${((100 * hypervolume(front, objectives)) / references[name].hypervolume).toFixed(2)}%`;

async function againstTime(name: string, graph: Graph) {
  const rows = [];
  for (const solver of SOLVERS) {
    const run = app.solve(graph, solver, { seed: 1, seconds: MOMENTS.at(-1) });
    const fronts: (readonly GraphPlan[])[] = MOMENTS.map(() => []);
    run.events$.pipe(ofType('front')).subscribe(({ front, seconds }) => {
      for (const [at, moment] of MOMENTS.entries()) if (seconds <= moment) fronts[at] = front;
    });
    const result = await run.result;
    fronts[MOMENTS.length - 1] = result.front;
    const shares = MOMENTS.map((moment, at) => [`${moment} s`, shareOf(name, fronts[at], result)]);
    rows.push({ solver, ...Object.fromEntries(shares), 'ended at': result.seconds.toFixed(2) });
  }
  console.log(`Share of the reference hypervolume on ${name}, by time:\n`);
  printTable(rows);
}

/** In a fresh process, whose code is not yet compiled, as a user's would be. */
async function inOneSecond(name: string): Promise<GraphResult> {
  const flags = ['--largest-component', '--seed=1', '--time=1', '--json'];
  const { output } = await command(['solve', sharedPath('graphs', `${name}.gml`), ...flags]);
  return JSON.parse(output) as GraphResult;
}

async function againstReference(name: string, graph: Graph) {
  const baseline = await app.solve(graph, 'netshield-plus').result;
  const plain = await app.solve(graph, 'auto', { seed: 1 }).result;
  const quick = await inOneSecond(name);
  const timed = await app.solve(graph, 'auto', { seed: 1, seconds: AUTO_SECONDS }).result;
  const lead = (cost: number, drop: number) => dropAt(timed.front, cost) - drop;
  return {
    graph: name,
    'netshield-plus': shareOf(name, baseline.front, baseline),
    'auto --time 1': shareOf(name, quick.front, quick),
    auto: shareOf(name, plain.front, plain),
    seconds: plain.seconds.toFixed(1),
    [`auto --time ${AUTO_SECONDS}`]: shareOf(name, timed.front, timed),
    proven: timed.proven ? `in ${timed.seconds.toFixed(1)} s` : 'no',
    'costs behind netshield-plus': baseline.front.filter(
      ({ values }) => lead(values.cost, values['eigen-drop']) < -1e-7,
    ).length,
    'reference points beaten': references[name].front.filter(
      ({ cost, eigenDrop }) => lead(cost, eigenDrop) > 1e-7,
    ).length,
  };
}

/** The best eigen-drop in either published table, for each k. */
function publishedDrops(name: string) {
  const best = new Map<number, number>();
  const rows = Object.values<PublishedRow[]>(read('published-k.json')).flat();
  for (const row of rows.filter(({ graph }) => graph === name)) {
    const drops = DROP_COLUMNS.flatMap((column) => (column in row ? [Number(row[column])] : []));
    best.set(row.k, Math.max(best.get(row.k) ?? 0, ...drops));
  }
  return [...best].sort(([a], [b]) => a - b);
}

if (wants('solvers')) {
  for (const name of chosen.length > 0 ? chosen : ['pandemic', 'day1']) {
    await againstTime(name, await load(name));
  }
}
if (wants('auto')) {
  const rows = [];
  for (const name of names) rows.push(await againstReference(name, await load(name)));
  printTable(rows);
}
if (wants('k')) {
  const rows = [];
  for (const name of names) {
    const graph = await load(name);
    for (const [k, published] of publishedDrops(name)) {
      const { front } = await app.solve(graph, 'auto', { seed: 1, k }).result;
      rows.push({ graph: name, k, published, auto: dropAt(front, Infinity).toFixed(5) });
    }
  }
  printTable(rows);
}
