// `auto` on edges, groups, efficacy and direction, against the reference values.
// `npm run bench -- interventions [fronts|proofs|large]`.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { createEigenshield } from '@eigenshield/app';
import { hypervolume } from '@eigenshield/core';
import { readGraph, readNodeTable } from '@eigenshield/graph-io';
import { remainingLambda } from '@eigenshield/report';
import type { GraphResult, SolveOptions } from '@eigenshield/results';
import { printTable, sharedPath } from './support.js';

const SECONDS = 10;

/** With the λ that scipy's first-order greedy leaves. */
const LARGE = [
  { file: 'graphs/ca-GrQc.txt', choose: 'edges', k: 1000, directed: false, greedy: 23.817324 },
  { file: 'graphs/as-oregon1.txt', choose: 'edges', k: 1000, directed: false, greedy: 41.961305 },
  { file: 'graphs/wiki-Vote.txt', choose: 'nodes', k: 50, directed: true, greedy: 24.668508 },
  { file: 'directed/email-Eu-core.txt', choose: 'nodes', k: 50, directed: true, greedy: 28.470603 },
] as const;

interface Case extends Pick<SolveOptions, 'choose' | 'efficacy' | 'cost'> {
  readonly file: string;
  readonly nodeTable: string;
  readonly directed?: boolean;
  readonly weights?: string;
  readonly hypervolume: number;
}

const casesIn = (name: string): Case[] =>
  JSON.parse(readFileSync(sharedPath('reference', name), 'utf8'));
const shareOf = ({ front, objectives }: GraphResult, reference: Case): string =>
  `${((100 * hypervolume(front, objectives)) / reference.hypervolume).toFixed(3)}%`;
const nameOf = (file: string, directed = false): string =>
  `${basename(file).split(/[._]/)[0]}${directed ? ', directed' : ''}`;

const app = createEigenshield();
const parts = { fronts, proofs, large };
for (const [name, part] of Object.entries(parts))
  if ((process.argv[2] ?? name) === name) await part();
await app.close();

async function fronts(): Promise<void> {
  const rows = [];
  for (const reference of casesIn('interventions.json')) {
    const { file, directed, weights, choose = 'nodes', efficacy = 1, cost } = reference;
    const graph = await readGraph(sharedPath(file), {
      directed,
      weights,
      largestComponent: !directed,
    });
    const share = async (solver: string, seconds?: number): Promise<string> =>
      shareOf(
        await app.solve(graph, solver, { choose, efficacy, cost, seconds }).result,
        reference,
      );
    rows.push({
      graph: nameOf(file, directed),
      items: choose,
      efficacy,
      'netshield-plus': await share('netshield-plus'),
      auto: await share('auto'),
      [`auto --time ${SECONDS}`]: await share('auto', SECONDS),
    });
  }
  printTable(rows);
}

async function proofs(): Promise<void> {
  const rowOf = (
    question: string,
    { proven, front, seconds }: GraphResult,
  ): Record<string, string | number> => ({
    question,
    plans: front.length,
    proven: proven ? 'yes' : 'no',
    seconds: seconds.toFixed(2),
  });
  const rows = [];
  for (const { file, nodeTable, cost } of casesIn('groups.json')) {
    const columns = file.includes('school') ? 'id,group,sex' : 'id,group';
    const graph = await readNodeTable(sharedPath(nodeTable), await readGraph(sharedPath(file)), {
      columns,
    });
    const result = await app.solve(graph, 'auto', { groupBy: 'group', cost }).result;
    rows.push(rowOf(`${nameOf(file)}: the front by ${result.graph.groups} groups`, result));
  }
  const karate = await readGraph(sharedPath('graphs', 'karate.gml'));
  for (const [solver, k] of [
    ['auto', 5],
    ['exact', 8],
    ['exact', 10],
  ] as const) {
    const result = await app.solve(karate, solver, { choose: 'edges', k, seconds: 60 }).result;
    rows.push(rowOf(`karate: ${k} edges, by ${solver}`, result));
  }
  printTable(rows);
}

async function large(): Promise<void> {
  const rows = [];
  for (const { file, choose, k, directed, greedy } of LARGE) {
    const graph = await readGraph(sharedPath(file), { directed });
    const result = await app.solve(graph, 'auto', { choose, k, seconds: SECONDS }).result;
    rows.push({
      graph: nameOf(file, directed),
      items: `${k} ${choose}`,
      "scipy's greedy": greedy.toFixed(6),
      [`auto --time ${SECONDS}`]: remainingLambda(result, result.front[0])!.toFixed(6),
    });
  }
  printTable(rows);
}
