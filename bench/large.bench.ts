// auto against NetShield+ on large graphs: for k = 50, for that plan's cost, and on request the front.
// Usage: large.bench.ts [GRAPH] [SECONDS] [front]. Without SECONDS, auto does its default, fixed work.
import { createEigenshield } from '@eigenshield/app';
import { hypervolume } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graphs';
import type { GraphResult } from '@eigenshield/results';
import { printTable, sharedPath } from './support.js';

const FILES = ['power.gml', 'ca-GrQc.txt', 'wiki-Vote.txt', 'as-oregon1.txt', 'email-enron.txt'];

const words = process.argv.slice(2);
const seconds = words.map(Number).find((value) => value > 0);
const chosen = FILES.filter((file) => words.some((word) => file.startsWith(word)));
const app = createEigenshield();

const dropOf = ({ front }: GraphResult) => front[0].values['eigen-drop'];
const volumeOf = ({ front, objectives }: GraphResult) => hypervolume(front, objectives);

const rows: Record<string, string>[] = [];
for (const file of chosen.length > 0 ? chosen : FILES) {
  const graph = await readGraph(sharedPath('graphs', file));
  const compare = async (
    question: string,
    options: object,
    baseline: GraphResult,
    measure = dropOf,
  ) => {
    const result = await app.solve(graph, 'auto', { ...options, seed: 1, seconds }).result;
    rows.push({
      graph: file,
      question,
      'netshield-plus': measure(baseline).toFixed(6),
      auto: measure(result).toFixed(6),
      gain: `${(100 * (measure(result) / measure(baseline) - 1)).toFixed(2)}%`,
      seconds: result.seconds.toFixed(1),
    });
  };
  const fifty = await app.solve(graph, 'netshield-plus', { k: 50 }).result;
  const budget = fifty.front[0].values.cost;
  await compare('eigen-drop, k = 50', { k: 50 }, fifty);
  await compare(`eigen-drop, budget ${budget}`, { budget }, fifty);
  if (!words.includes('front')) continue;
  await compare('hypervolume', {}, await app.solve(graph, 'netshield-plus').result, volumeOf);
}
printTable(rows);
