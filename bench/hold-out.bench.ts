// Plans for a tenth of the people, made from earlier contacts and scored on later ones.
import { createEigenshield } from '@eigenshield/app';
import { readHoldOut } from '@eigenshield/graph-io';
import { printTable, sharedPath } from './support.js';

const SPLITS = [
  { name: 'school, day 1 → day 2', file: 'primaryschool.csv.gz', share: 0.5, k: 24 },
  { name: 'workplace, week 1 → week 2', file: 'workplace_InVS15_tij.dat.gz', share: 0.5, k: 22 },
];
const RANDOM_PLANS = 100;

const app = createEigenshield();
const rows: Record<string, string>[] = [];
for (const { name, file, share, k } of SPLITS) {
  for (const weights of ['contacts', undefined]) {
    const { graph, testGraph } = await readHoldOut(sharedPath('contacts', file), share, {
      weights,
    });
    const { lambda } = await app.info(testGraph);
    const ofLambda = (drop: number, whole = lambda): string =>
      `${((100 * drop) / whole).toFixed(1)}%`;
    const planned = async (solver: string, seed = 1): Promise<{ own: string; tested: number }> => {
      const result = await app.solve(graph, solver, { k, seed, testGraph, baselines: [] }).result;
      const [{ values, tested }] = result.front;
      return {
        own: ofLambda(values['eigen-drop'], result.graph.lambda!),
        tested: tested!['eigen-drop'],
      };
    };
    const auto = await planned('auto');
    const row: Record<string, string> = {
      contacts: name,
      weighted: weights ? 'yes' : 'no',
      'auto, as planned': auto.own,
      auto: ofLambda(auto.tested),
    };
    for (const solver of ['netshield-plus', 'degree'])
      row[solver] = ofLambda((await planned(solver)).tested);
    let total = 0;
    for (let seed = 1; seed <= RANDOM_PLANS; seed++)
      total += (await planned('random', seed)).tested;
    const hindsight = await app.solve(testGraph, 'auto', { k, seed: 1 }).result;
    rows.push({
      ...row,
      random: ofLambda(total / RANDOM_PLANS),
      'auto with hindsight': ofLambda(hindsight.front[0].values['eigen-drop']),
    });
  }
}
printTable(rows);
await app.close();
