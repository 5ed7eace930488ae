// Outbreak size at equal cost on the hospital contact network, for docs/simulation.md.
import { createEigenshield } from '@eigenshield/app';
import { sirSize } from '@eigenshield/epidemics';
import { readGraph } from '@eigenshield/graph-io';
import type { SolveOptions } from '@eigenshield/results';
import { printTable, sharedPath } from './support.js';

const app = createEigenshield();
const file = sharedPath('formats', 'hospital-contacts.dat.gz');

for (const weights of [undefined, 'weight']) {
  const graph = await readGraph(file, { weights });
  const rates = { beta: 3 / (await app.info(graph)).lambda, gamma: 1 };
  const budgets = [0.1, 0.25, 0.5].map((share) => Math.round(share * 2 * graph.edgeCount));
  const direct = { objective: sirSize({ ...rates, runs: 1000 }), evaluations: 1500 };
  const methods: [name: string, solver?: string, options?: SolveOptions][] = [
    ['no action'],
    ['`degree`', 'degree'],
    ['`netshield-plus`', 'netshield-plus'],
    ['`auto`', 'auto'],
    ['`hybrid` on `sir-size`', 'hybrid', direct],
  ];

  const rows = [];
  for (const [method, solver, options] of methods) {
    const row: Record<string, string> = { [weights ? 'weighted' : 'unweighted']: method };
    for (const budget of budgets) {
      const result = solver && (await app.solve(graph, solver, { ...options, budget }).result);
      const nodes = result ? result.front[0].nodes : [];
      // Another seed than the search's, so that no method has seen these runs.
      const runs = { runs: 40_000, seed: 2 };
      const { before, after = before } = await app.simulate(graph, {
        model: 'sir',
        ...rates,
        ...runs,
        nodes,
      });
      const { mean = NaN, high = NaN } = after.finalSize ?? {};
      row[`budget ${budget}`] = `${mean.toFixed(2)} ± ${(high - mean).toFixed(2)}`;
    }
    rows.push(row);
  }
  printTable(rows);
}
await app.close();
