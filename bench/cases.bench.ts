// Plans for cases: what they avert on real contacts, and how long they take.
// `npm run bench -- cases [averted|school|enron|scale …]`
import { createEigenshield } from '@eigenshield/app';
import { readGraph, readHoldOut } from '@eigenshield/graph-io';
import { diseaseOn, sampleGraph } from '@eigenshield/graphs';
import type { Estimate } from '@eigenshield/results';
import { buildRelease } from '../scripts/release/build-release.mjs';
import { command } from './command.js';
import { withFile } from './graph-files.js';
import { printTable, sharedPath } from './support.js';

const SCHOOL = ['contacts', 'primaryschool.csv.gz'];
const CONTACTS = [
  { name: 'school', path: SCHOOL, k: 24 },
  { name: 'hospital', path: ['formats', 'hospital-contacts.dat.gz'], k: 8 },
  { name: 'workplace', path: ['contacts', 'workplace_InVS15_tij.dat.gz'], k: 22 },
];
const DISEASE = { secondaryCases: 1.5 };
const words = (text: string): string[] => text.split(' ');
const app = createEigenshield();

async function averted(): Promise<void> {
  const rows = [];
  for (const { name, path, k } of CONTACTS) {
    const { graph, testGraph } = await readHoldOut(sharedPath(...path), 0.5, {
      weights: 'contacts',
    });
    const options = { ...DISEASE, k, testGraph };
    const { front, disease, test } = await app.solve(graph, 'auto', options).result;
    const spectral = await app.solve(graph, 'auto', {
      ...options,
      objective: 'eigen-drop',
      baselines: [],
    }).result;
    const before = [disease!.cases.mean, test!.disease!.cases.mean];
    const shares = ({ cases, testedCases }: { cases?: Estimate; testedCases?: Estimate }): string =>
      [cases!, testedCases!]
        .map(({ mean }, half) => (100 - (100 * mean) / before[half]).toFixed(1))
        .join('; ');
    rows.push({
      contacts: name,
      k,
      'cases with no action': before.map((cases) => cases.toFixed(1)).join('; '),
      'sir-size': shares(front[0]),
      'eigen-drop': shares(spectral.front[0]),
      ...Object.fromEntries(
        disease!.baselines.map(({ solver, front: [plan] }) => [solver, shares(plan)]),
      ),
    });
  }
  printTable(rows);
}

/** The same command on both builds. Both plans then get their cases from samples that neither saw. */
async function againstRelease(path: string, k: number, weights?: string): Promise<void> {
  const graph = await readGraph(path, { weights });
  // Without weights it is the objective's default, three times the threshold.
  const beta = weights ? diseaseOn(graph, DISEASE)!.beta : 3 / (await app.info(graph)).lambda;
  const read = [path, ...(weights ? ['--weights', weights] : []), '--json'];
  const solve = [
    'solve',
    ...read,
    ...words(`--k ${k} --objective sir-size --set sir-size.beta=${beta}`),
  ];
  const runs = {
    '6055dc3': await command(solve, buildRelease('6055dc3')),
    now: await command(solve),
    'now, with its baselines': await command([
      'solve',
      ...read,
      ...words(`--k ${k} --beta ${beta}`),
    ]),
  };
  const rows = [];
  for (const [build, { output, seconds }] of Object.entries(runs)) {
    const { cases } = await app.evaluate(graph, JSON.parse(output).front[0].nodes, {
      beta,
      seed: 99,
    });
    const interval = `${cases!.mean.toFixed(1)} ± ${(cases!.high - cases!.mean).toFixed(1)}`;
    const ratio = runs['6055dc3'].seconds / seconds;
    rows.push({
      graph: `${graph.source}${weights ? ', weighted' : ''}`,
      k,
      build,
      seconds: seconds.toFixed(1),
      'times faster': ratio.toFixed(1),
      cases: interval,
    });
  }
  printTable(rows);
}

async function school(): Promise<void> {
  const path = sharedPath(...SCHOOL);
  await againstRelease(path, 24);
  await againstRelease(path, 24, 'contacts');
  const { seconds } = await command([
    'solve',
    path,
    ...words('--weights contacts --secondary-cases 1.5 --cost unit'),
  ]);
  console.log(`The whole front, with its baselines, takes ${seconds.toFixed(1)} s.\n`);
}

async function scale(): Promise<void> {
  const rows: Record<string, string | number>[] = [];
  for (const nodes of [10_000, 100_000]) {
    await withFile(sampleGraph('barabasi-albert', { nodes, links: 5 }), async (path) => {
      const { seconds, peakMiB } = await command([
        'solve',
        path,
        ...words('--secondary-cases 1.5 --k 100'),
      ]);
      rows.push({ nodes, seconds: seconds.toFixed(1), 'peak MiB': peakMiB.toFixed(0) });
    });
  }
  printTable(rows);
}

const PARTS = {
  averted,
  school,
  enron: () => againstRelease(sharedPath('graphs', 'email-enron.txt'), 100),
  scale,
};
const wanted = process.argv.slice(2);
for (const [name, part] of Object.entries(PARTS))
  if (wanted.length === 0 || wanted.includes(name)) await part();
await app.close();
