import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { cli, cliJson, scratchFolder } from '../../../test/support/cli.js';

const scratch = scratchFolder();
const words = (text: string) => text.split(' ');
const pageText = (name: string) =>
  readFileSync(scratch(name), 'utf8')
    .replaceAll(/<(script|style)[^]*?<\/\1>|<[^>]+>/g, '')
    .replaceAll(/\s+/g, ' ');

/** A tree, on which the cases are Σ T^depth. With β = γ, T is a half. */
const TREE = [
  'case,a',
  'case,b',
  'a,a1',
  'a,a2',
  'a1,a3',
  'b,b1',
  'b1,hub',
  'hub,h1',
  'hub,h2',
  'hub,h3',
  'hub,h4',
];
const NO_ACTION = 1 + 2 / 2 + 3 / 4 + 2 / 8 + 4 / 16;
const WITHOUT_A = 1 + 1 / 2 + 1 / 4 + 1 / 8 + 4 / 16;
const tree = () => [scratch('tree.csv'), ...words('--beta 1 --infected case --cost unit')];

const expectNear = ({ mean, high }, truth: number) =>
  expect(Math.abs(mean - truth)).toBeLessThan(2 * (high - mean));

describe('an outbreak under way', () => {
  let saved;
  beforeAll(async () => {
    writeFileSync(scratch('tree.csv'), ['source,target', ...TREE].join('\n'));
    writeFileSync(scratch('people.csv'), 'id,ward,group\na,=<b>West,x\nb,East,y\n');
    const outputs = [
      '--node-table',
      scratch('people.csv'),
      '--out',
      scratch('k.json'),
      '--report',
      scratch('k.html'),
    ];
    saved = await cliJson('solve', ...tree(), '--k', '1', ...outputs);
  });

  it('is planned in cases, beside the baselines', () => {
    const { format, front, disease } = saved;
    expect([format, front[0].nodes, disease.beta, disease.gamma]).toEqual([3, ['a'], 1, 1]);
    expectNear(disease.cases, NO_ACTION);
    expectNear(front[0].cases, WITHOUT_A);
    expect(front[0].values['sir-size']).toBeCloseTo(front[0].cases.mean, 9);
    const [degree, random, ring] = disease.baselines;
    expect([degree.solver, random.draws, ring.solver]).toEqual(['degree', 100, 'ring']);
    expectNear(degree.front[0].cases, NO_ACTION - 1 / 8 - 4 / 16);
    expect(ring.front[0].cases).toEqual(front[0].cases);
  });

  it('has a page that opens with doses and cases, and says where plans are level', () => {
    const page = pageText('k.html');
    expect(page).toMatch(/1 dose cuts the expected outbreak from 3\.2\d people to 2\.1\d/);
    expect(page).toContain('This plan does not differ from “ring” beyond their intervals.');
    expect(page.indexOf('1 dose')).toBeLessThan(page.indexOf('λ'));
    expect(page).toContain('=&#60;b&#62;West');
  });

  it('lists the picked people with their attributes, in a file that can be read back', async () => {
    const { stdout } = await cli('pick', scratch('k.json'), '--out', scratch('plan.csv'));
    expect(stdout).toMatch(/cases +2\.1\d \(.*\), against 3\.2\d \(.*\) with no action/);
    expect(readFileSync(scratch('plan.csv'), 'utf8')).toMatch(
      /id,label,ward,group\s+a,a,"?'=<b>West"?,x/,
    );
    const { front } = await cliJson(
      'solve',
      ...tree(),
      '--k',
      '1',
      '--immune-file',
      scratch('plan.csv'),
    );
    expect(front[0].nodes).toEqual(['b']);
  });

  it('goes with a saved plan into simulate', async () => {
    const { settings, after } = await cliJson(
      'simulate',
      scratch('tree.csv'),
      '--model',
      'sir',
      '--from',
      scratch('k.json'),
    );
    expect(settings).toMatchObject({ beta: 1, gamma: 1, infected: ['case'] });
    expectNear(after.finalSize, WITHOUT_A);
  });

  it('gives cases to a plan for another objective, and says that λ ignores the known cases', async () => {
    const { front, notes } = await cliJson(
      'solve',
      ...tree(),
      ...words('--k 1 --objective eigen-drop'),
    );
    expect(front[0].nodes).toEqual(['hub']);
    expectNear(front[0].cases, NO_ACTION - 1 / 8 - 4 / 16);
    expect(notes.join()).toContain('takes no notice of where an outbreak is');
  });

  it('does not let a proof on λ pass for one on cases', async () => {
    const { stdout } = await cli('solve', ...tree(), ...words('--k 1 --objective eigen-drop'));
    expect(stdout).toMatch(/Proven optimal[^]*say nothing of cases/);
  });

  it('is scored by evaluate, on a test network too', async () => {
    writeFileSync(scratch('later.csv'), 'source,target\ncase,a\ncase,b\n');
    const plan = await cliJson(
      'evaluate',
      ...tree(),
      '--nodes',
      'a',
      '--test-graph',
      scratch('later.csv'),
    );
    expect(plan.cases).toEqual(saved.front[0].cases);
    expectNear(plan.testedCases, 1.5);
    expectNear(plan.test.disease.cases, 2);
  });

  it.each([
    ['--target 1.5', { nodes: ['a', 'b'] }],
    ['--choose edges --budget 1', { edges: [['case', 'a']] }],
    ['--k 1 --exclude a --efficacy 0.7 --directed', { nodes: ['b'] }],
    ['--k 1 --set sir-size.runs=400 --evaluations 30', { nodes: ['a'] }],
  ])('answers %s', async (flags, plan) => {
    const { front } = await cliJson('solve', ...tree(), ...words(flags));
    expect(front).toMatchObject([plan]);
  });

  it('has a front with its cases in the CSV and on the page', async () => {
    const outputs = ['--out', scratch('front.csv'), '--report', scratch('front.html')];
    const { front } = await cliJson(
      'solve',
      ...tree(),
      '--test-graph',
      scratch('tree.csv'),
      ...outputs,
    );
    expect(front.map(({ nodes }) => nodes)).toEqual([[], ['a'], ['a', 'b']]);
    expect(front[2].testedCases).toEqual({ mean: 1, low: 1, high: 1 });
    expect(readFileSync(scratch('front.csv'), 'utf8')).toContain(
      'cases,cases-low,cases-high,tested-cases,',
    );
    expect(pageText('front.html')).toContain('Expected cases (less is better)');
  });

  it('is compared with the rules of practice by default', async () => {
    const { format, graphs } = await cliJson(
      'compare',
      ...tree(),
      ...words('--k 1 --runs 1 --directed'),
    );
    const names = graphs[0].solvers.map(({ name }) => name);
    expect(new Set(names)).toEqual(
      new Set(words('auto netshield-plus degree random ring in-out-degree')),
    );
    expect([format, graphs[0].front[0].nodes]).toEqual([3, ['a']]);
    expectNear(graphs[0].front[0].cases, WITHOUT_A);
  });

  it.each([
    ['solve --gamma 2', /--gamma alone is no disease/],
    ['solve --beta 1 --infected a --immune a', /both as infected and as immune/],
    ['solve --beta 1 --ratio 1', /number of cases/],
    ['solve --solver ring', /--infected/],
    ['evaluate --beta 1 --infected a --nodes a', /infected already/],
    ['simulate --model sir', /--beta or --secondary-cases/],
  ])('refuses %s', async (line, message) => {
    const [command, ...flags] = words(line);
    const { code, stderr } = await cli(command, scratch('tree.csv'), ...flags);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

it('says when a pair carries most of λ, unless there is a disease', async () => {
  const rows = Array.from(
    { length: 30 },
    (_, node) => `${node},${node + 1},${node === 7 ? 50 : 1}`,
  );
  writeFileSync(scratch('pair.csv'), ['source,target,weight', ...rows].join('\n'));
  const notesWith = async (flags: string) =>
    (
      await cliJson('solve', scratch('pair.csv'), ...words(`--weights weight --k 1${flags}`))
    ).notes.join();
  expect(await notesWith('')).toMatch(/Just 2 nodes carry 99% of λ.*--secondary-cases/);
  expect(await notesWith(' --beta 1 --objective eigen-drop')).not.toContain('carry');
});
