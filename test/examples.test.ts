import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { startCli } from './support/cli.js';
import { releases } from './support/releases.js';

const folders = [
  { title: 'today', cwd: 'examples' },
  ...releases.map(({ commit, path }) => ({ title: commit, cwd: path('examples') })),
];

describe.each(folders)('the examples of $title', ({ cwd }) => {
  const script = (name) =>
    execFileSync(process.execPath, ['--import', 'tsx', name], { cwd, encoding: 'utf8' });
  const solve = async (flags) => {
    const line = `solve sample:karate --json ${flags}`;
    return JSON.parse((await startCli(line.split(' '), { cwd }).ended).stdout);
  };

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
      '--plugin solver.ts --solver random-walk --k 2 --evaluations 5000',
    );
    expect(front[0].values['eigen-drop']).toBeCloseTo(2.103674, 6);
  });

  it('objective.ts is optimised by the default solver', async () => {
    const { front } = await solve('--plugin objective.ts --objective contacts-cut --k 1');
    expect(front[0].values['contacts-cut']).toBe(17);
  });

  it('service.ts replaces the archive', async () => {
    const { front } = await solve('--plugin service.ts --solver netshield-plus');
    const all = (await solve('--solver netshield-plus')).front.slice(1);
    const worth = ({ values }) => values['eigen-drop'] / values.cost;
    expect(front.map(worth)).toEqual([Math.max(...all.map(worth))]);
  });

  it('pipeline.json runs all its stages', async () => {
    const { front, evaluations } = await solve('--solver pipeline.json');
    expect(front.map(({ stage }) => stage)).toContain('chain/union/qp');
    expect(evaluations).toBeGreaterThan(2000);
  });
});

it('shows every example in the docs', () => {
  const docs = ['plugins', 'pipelines']
    .map((page) => readFileSync(`docs/${page}.md`, 'utf8'))
    .join();
  const files = readdirSync('examples').filter((name) => name !== 'tsconfig.json');
  expect(files.filter((name) => !docs.includes(`<!-- examples/${name} -->`))).toEqual([]);
});
