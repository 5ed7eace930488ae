// auto against the published greedy methods on real graphs: for 50 nodes, and for a budget.
// Usage: rivals.bench.ts [GRAPH…]
import { createEigenshield } from '@eigenshield/app';
import { readGraph } from '@eigenshield/graph-io';
import type { SolveOptions } from '@eigenshield/results';
import { printTable, sharedPath } from './support.js';

const FILES = ['day1.gml', 'power.gml', 'ca-GrQc.txt', 'as-oregon1.txt'];
const RIVALS = [
  'adaptive-degree',
  'x-degree',
  'collective-influence',
  'greedy-walk',
  'netshield-plus',
];

const words = process.argv.slice(2);
const app = createEigenshield();
const rows: Record<string, string>[] = [];
for (const file of words.length > 0 ? words : FILES) {
  const graph = await readGraph(sharedPath('graphs', file), {
    largestComponent: file === 'day1.gml',
  });
  const solve = async (
    solver: string,
    question: SolveOptions,
  ): Promise<Readonly<Record<string, number>>> =>
    (await app.solve(graph, solver, { ...question, seed: 1 }).result).front[0].values;
  const { cost: budget } = await solve('netshield-plus', { k: 50 });
  for (const question of [{ k: 50 }, { budget }]) {
    const drops = new Map<string, number>();
    for (const solver of RIVALS) drops.set(solver, (await solve(solver, question))['eigen-drop']);
    const best = Math.max(...drops.values());
    drops.set('auto', (await solve('auto', question))['eigen-drop']);
    rows.push({
      graph: file,
      question: Object.entries(question)[0].join(' '),
      ...Object.fromEntries([...drops].map(([solver, drop]) => [solver, drop.toFixed(3)])),
      'gain on the best': `${(100 * (drops.get('auto')! / best - 1)).toFixed(2)}%`,
    });
  }
}
printTable(rows);
await app.close();
