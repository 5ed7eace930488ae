// What each step of the guide buys on a weighted cover, beside HiGHS; and the worst λ of two networks.
import { join } from 'node:path';
import { sampleGraph } from '@eigenshield/graphs';
import loadHighs from 'highs';
import { command, repository } from './command.js';
import { printTable } from './support.js';

const [NODES, EDGES, K] = [1500, 4500, 120];
const sample = (nodes: number, edges: number, seed: number): string =>
  `sample:erdos-renyi,nodes=${nodes},edges=${edges},seed=${seed}`;

async function solve(
  graph: string,
  example: string,
  flags: string,
): Promise<{ value: number; evaluations: number; seconds: number }> {
  const plugin = join(repository, 'examples', example);
  const { output } = await command([
    'solve',
    graph,
    '--plugin',
    plugin,
    '--json',
    ...flags.split(' '),
  ]);
  const { front, objectives, evaluations, seconds } = JSON.parse(output);
  return { value: front[0].values[objectives[1].name], evaluations, seconds };
}

/** Maximise Σ need(i)·yᵢ, with yᵢ ≤ Σ xⱼ over i and its neighbours and Σ x ≤ k. */
async function byHighs(isRelaxed: boolean): Promise<number> {
  const { offsets, neighbours, ids } = sampleGraph('erdos-renyi', {
    nodes: NODES,
    edges: EDGES,
    seed: 1,
  });
  const each = (line: (node: number) => string, glue = '\n'): string =>
    ids.map((_, node) => line(node)).join(glue);
  const around = (node: number): number[] => [
    node,
    ...neighbours.slice(offsets[node], offsets[node + 1]),
  ];
  const model = `Maximize\n ${each((node) => `${1 + ((7 * node) % 10)} y${node}`, '\n+ ')}
Subject To\n${each((node) => `y${node} - x${around(node).join(' - x')} <= 0`)}\n${each((node) => `x${node}`, '\n+ ')} <= ${K}
Bounds\n${each((node) => `0 <= y${node} <= 1\n0 <= x${node} <= 1`)}
${isRelaxed ? '' : `Binary\n${each((node) => `x${node}`)}\n`}End`;
  const highs = await (loadHighs as unknown as typeof loadHighs.default)();
  return Math.floor(highs.solve(model, { time_limit: 30 }).ObjectiveValue + 1e-6);
}

console.log(
  `HiGHS finds ${await byHighs(false)} in 30 s. No plan exceeds its relaxation's ${await byHighs(true)}.\n`,
);
const rows = [];
for (const example of ['cover-1-value.ts', 'cover-2-gains.ts', 'cover-3-tracker.ts']) {
  const run = (flags: string) =>
    solve(sample(NODES, EDGES, 1), example, `--objective cover --k ${K}${flags}`);
  const [plain, timed, local] = [
    await run(''),
    await run(' --time 5'),
    await run(' --time 5 --solver local-search'),
  ];
  rows.push({
    example,
    auto: plain.value,
    seconds: plain.seconds.toFixed(1),
    'auto, 5 s': timed.value,
    'local-search, 5 s': local.value,
  });
}
printTable(rows);

const others = `--set worst-lambda.others=${JSON.stringify([sample(40, 200, 2)])}`;
const worst = [];
for (const flags of ['sms-emoa', 'greedy', 'auto --evaluations 40', 'auto']) {
  const run = await solve(
    sample(40, 200, 1),
    'worst-lambda.ts',
    `--objective worst-lambda ${others} --k 10 --solver ${flags}`,
  );
  worst.push({
    solver: flags,
    'the larger λ': run.value.toFixed(3),
    evaluations: run.evaluations,
    seconds: run.seconds.toFixed(2),
  });
}
printTable(worst);
