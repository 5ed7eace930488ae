import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cliJson } from './support/cli.js';

const script = (name) =>
  execFileSync(process.execPath, ['--import', 'tsx', `examples/${name}`], { encoding: 'utf8' });
const solve = (flags) => cliJson('solve', 'sample:karate', ...flags.split(' '));

it.each([
  ['pipeline.ts', /^0 0\.0000 chain\n[^]* 6\.7257 chain\/[\w/-]+\n$/],
  ['progress.ts', /aborted with \d+ plans/],
  ['three-objectives.ts', /contacts-cut[^]*hypervolume 0\.\d+/],
  ['knapsack.ts', /^Pack 1, 2, 3, 4 for 15\n$/],
  ['solver.test.ts', /pass 6\b/],
])('%s runs', (name, output) => {
  expect(script(name)).toMatch(output);
});

it('solver.ts finds the best pair of the karate club', async () => {
  const { front } = await solve(
    '--plugin examples/solver.ts --solver random-walk --k 2 --evaluations 5000',
  );
  expect(front[0].values['eigen-drop']).toBeCloseTo(2.103674, 6);
});

it('objective.ts is optimised by the default solver', async () => {
  const { front } = await solve('--plugin examples/objective.ts --objective contacts-cut --k 1');
  expect(front[0].values['contacts-cut']).toBe(17);
});

it('service.ts replaces the archive', async () => {
  const { front } = await solve('--plugin examples/service.ts --solver netshield-plus');
  const all = (await solve('--solver netshield-plus')).front.slice(1);
  const worth = ({ values }) => values['eigen-drop'] / values.cost;
  expect(front.map(worth)).toEqual([Math.max(...all.map(worth))]);
});

it('pipeline.json runs all its stages', async () => {
  const { front, evaluations } = await solve('--solver examples/pipeline.json');
  expect(front.map(({ stage }) => stage)).toContain('chain/union/qp');
  expect(evaluations).toBeGreaterThan(2000);
});

it('shows every example in the docs', () => {
  const docs = ['plugins', 'pipelines']
    .map((page) => readFileSync(`docs/${page}.md`, 'utf8'))
    .join();
  const files = readdirSync('examples').filter((name) => name !== 'tsconfig.json');
  expect(files.filter((name) => !docs.includes(`<!-- examples/${name} -->`))).toEqual([]);
});
