// auto on large graphs under a time limit, against its own stages run alone with as much time.
// Usage: large.bench.ts [GRAPH…] [SECONDS] [front|k|budget] [SOLVER…]
import { createEigenshield } from '@eigenshield/app';
import { hypervolume } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import type { GraphResult, SolveOptions } from '@eigenshield/results';
import { LARGE_GRAPHS } from './graph-files.js';
import { printTable, sharedPath } from './support.js';

const words = process.argv.slice(2);
const seconds = words.map(Number).find((value) => value > 0) ?? 30;
/** Those that the arguments name, or else all. */
const orAll = (all: string[]): string[] => {
  const chosen = all.filter((name) => words.some((word) => name.startsWith(word)));
  return chosen.length > 0 ? chosen : all;
};
const app = createEigenshield();

/** The hypervolume of a front, or the eigen-drop of one plan. */
function qualityOf({ front, objectives }: GraphResult, question: string): string {
  const quality =
    question === 'front' ? hypervolume(front, objectives) : front[0].values['eigen-drop'];
  return quality.toFixed(5);
}

const rows: Record<string, string>[] = [];
for (const file of orAll(LARGE_GRAPHS)) {
  const graph = await readGraph(sharedPath('graphs', file));
  const fifty = await app.solve(graph, 'netshield-plus', { k: 50 }).result;
  const questions: Record<string, SolveOptions> = {
    front: {},
    k: { k: 50 },
    budget: { budget: fifty.front[0].values.cost },
  };
  for (const question of orAll(Object.keys(questions))) {
    const row: Record<string, string> = { graph: file, question };
    for (const solver of orAll(['netshield-plus', 'refine', 'auto'])) {
      const options = { ...questions[question], seed: 1, seconds };
      const result = await app.solve(graph, solver, options).result;
      row[solver] = qualityOf(result, question);
      if (solver === 'auto') row["auto's gap"] = `${(100 * result.gap!).toFixed(2)}%`;
    }
    rows.push(row);
  }
}
printTable(rows);
await app.close();
