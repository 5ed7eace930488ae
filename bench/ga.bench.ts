/**
 * A run of each GA with the paper's settings, against the 10,000 dense eigenvalue computations that
 * the authors' code spends most of its time on. Arguments: graph names, by default the paper's four.
 */
import { createEigenshield } from '@eigenshield/app';
import { hypervolume } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { nsga2, smsEmoa } from '@eigenshield/solver-ga';
import { median, printTable, runPeer, sharedPath, timed } from './support.js';

const SEEDS = [1, 2, 3, 4, 5];

const asked = process.argv.slice(2);
const names = asked.length > 0 ? asked : ['pandemic', 'erdos-renyi', 'barabasi-albert', 'day1'];
const app = createEigenshield({ workers: 1 });
const rows: Record<string, string | number>[] = [];

for (const name of names) {
  const graph = await readGraph(sharedPath('graphs', `${name}.gml`), { largestComponent: true });
  const numpy = runPeer<{ seconds: number; lambda: number }>('eigvalsh.py', {
    offsets: [...graph.offsets],
    neighbours: [...graph.neighbours],
    calls: 10_000,
  });
  const { lambda } = await app.info(graph);
  if (Math.abs(lambda - numpy.lambda) > 1e-8) throw new Error(`numpy has another λ for ${name}.`);

  for (const solver of [nsga2({ preset: 'paper' }), smsEmoa({ preset: 'paper' })]) {
    const runs = [];
    for (const seed of SEEDS)
      runs.push(await timed(() => app.solve(graph, solver, { seed }).result));
    const seconds = median(runs.map((run) => run.seconds));
    const volumes = runs.map(({ value }) => hypervolume(value.front, value.objectives));
    rows.push({
      graph: name,
      solver: solver.name,
      hypervolume: median(volumes).toFixed(4),
      'first run (s)': runs[0].seconds.toFixed(3),
      'median run (s)': seconds.toFixed(3),
      '10,000 eigvalsh (s)': numpy.seconds.toFixed(2),
      'times faster': (numpy.seconds / seconds).toFixed(1),
    });
  }
}
printTable(rows);
await app.close();
