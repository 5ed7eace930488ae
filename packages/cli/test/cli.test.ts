import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { cli, cliJson, scratchFolder, startCli } from '../../../test/support/cli.js';
import { idList } from '../src/arguments.js';

const scratch = scratchFolder();
const file = (name, text) => {
  writeFileSync(scratch(name), text);
  return scratch(name);
};

// A star whose hub is 11, with an edge apart from it.
const star = file('star.txt', '11 1\n11 2\n11 3\n11 4\n8 9\n');
const plus = ['--solver', 'netshield-plus'];

it('info prints the graph', async () => {
  expect(await cliJson('info', star, '--largest-component')).toMatchObject({
    nodes: 5,
    edges: 4,
    lambda: expect.closeTo(2, 9),
  });
});

it('reads standard input', async () => {
  const { stdout } = await startCli(['info', '-'], { input: 'a b\nb c\nc a\n' }).ended;
  expect(stdout).toContain('3 nodes, 3 edges, λ 2.000000, epidemic threshold 0.500000');
});

it('evaluate scores the nodes with those ids', async () => {
  expect(await cliJson('evaluate', star, '--nodes', '11')).toEqual({
    nodes: ['11'],
    values: { cost: 4, 'eigen-drop': expect.closeTo(1, 9), 'shield-value': expect.closeTo(2, 9) },
  });
});

it('list shows options with their defaults', async () => {
  expect((await cli('list', 'netshield-plus')).stdout).toMatch(/batch[^]*default 1/);
});

describe('solve', () => {
  it('prints the documented JSON', async () => {
    expect(await cliJson('solve', 'sample:barbell', '--k', '1')).toMatchObject({
      format: 1,
      graph: { nodes: 13, edges: 32, lambda: expect.closeTo(5.069517992, 8) },
      front: [{ nodes: ['13'], values: { cost: 2, 'eigen-drop': expect.closeTo(0.069517992, 8) } }],
      proven: true,
      evaluations: expect.any(Number),
      seconds: expect.any(Number),
    });
  });

  it('prints a table with labels, whose control characters stay text', async () => {
    const gml =
      'graph [ node [ id 1 label "Ann\u001b[2J" ] node [ id 2 label "Bo" ] edge [ source 1 target 2 ] ]';
    const { stdout } = await cli('solve', file('pair.gml', gml), ...plus, '--exclude', '2');
    expect(stdout).toMatch(/cost +eigen-drop +remaining λ +threshold +nodes/);
    expect(stdout).toMatch(/1 +1\.000000 +0\.000000 +∞ +Ann\\u001b\[2J/);
  });

  it('takes costs and exclusions from files, also for nodes outside the largest component', async () => {
    const costs = file('costs.csv', 'node,cost\n11,9\n1,0.5\n2,0\n3,1\n4,1\n8,1\n9,1\n');
    const flags = [
      '--cost',
      costs,
      '--exclude-file',
      file('out.txt', '3\n8\n'),
      '--budget',
      '1.25',
    ];
    const { front } = await cliJson('solve', star, '--largest-component', ...flags);
    expect(front[0].values['eigen-drop']).toBeCloseTo(2 - Math.SQRT2, 9);
    expect(front[0]).toMatchObject({ nodes: ['1', '2'], values: { cost: 0.5 } });
  });

  it('saves a result that seeds another run', async () => {
    const first = await cliJson('solve', 'sample:karate', ...plus, '--out', scratch('first.json'));
    const flags = ['--solver', 'random', '--evaluations', '1', '--from', scratch('first.json')];
    const second = await cliJson('solve', 'sample:karate', ...flags);
    expect(second.front.at(-1)).toEqual({ ...first.front.at(-1), stage: 'seeds' });
    expect((await cli('solve', star, ...flags)).stderr).toContain('is for another graph');
  });

  const plugin = (name, body) => [
    '--solver',
    name,
    '--plugin',
    file(
      `${name}.mjs`,
      `import { defineSolver } from 'eigenshield';
       export default defineSolver({ name: '${name}', summary: '', *search() { yield [[0]]; ${body} } });`,
    ),
  ];

  it('prints and saves the front so far on Ctrl-C', async () => {
    const endless = plugin('endless', 'console.error("searching"); while (true) yield;');
    const { child, output, ended } = startCli([
      'solve',
      star,
      ...endless,
      '--out',
      scratch('so-far.json'),
    ]);
    await vi.waitUntil(() => output.stderr.includes('searching'), 60_000);
    child.kill('SIGINT');
    expect(await ended).toMatchObject({
      code: 130,
      stdout: expect.stringContaining('interrupted'),
    });
    const saved = JSON.parse(readFileSync(scratch('so-far.json'), 'utf8'));
    expect(saved).toMatchObject({ stopped: 'aborted', front: [{}, { nodes: ['11'] }] });
  });

  it('names a plugin that throws, and keeps the front so far', async () => {
    const { code, stdout, stderr } = await cli(
      'solve',
      star,
      ...plugin('faulty', 'throw new Error("oops");'),
      '--json',
    );
    expect(code).toBe(2);
    expect(stderr).toMatch(/solver "faulty" \(.*faulty\.mjs\) failed: oops/);
    expect(JSON.parse(stdout).front[1].nodes).toEqual(['11']);
  });
});

describe('bad input', () => {
  it.concurrent.each([
    [['missing.gml'], 'missing.gml'],
    [[file('cut.gml', 'graph [\n node [ id 1 ]\n node [ id')], /cut\.gml.*3/],
    [[star, '--exclude', '77'], '"77"'],
    [[star, '--cost', file('negative.txt', '11 -1\n')], '-1'],
    [[star, '--cost', 'degre'], 'no file degre'],
    [[star, '--k', '8'], 'k is 8, but the graph has only 7 nodes'],
    [[star, '--k', 'two'], 'whole number'],
    [[star, '--k', '1', '--budget', '1'], 'cannot be used with'],
    [[star, '--solver', 'netshield-pluss'], 'Did you mean "netshield-plus"?'],
    [[star, ...plus, '--set', 'bach=2'], 'Did you mean "batch"?'],
    [[star, '--set', 'batch'], 'OPTION=VALUE'],
    [[star, '--budgte', '1'], 'Did you mean --budget?'],
    [[star, '--plugin', 'nowhere.ts'], 'Cannot find the plugin nowhere.ts'],
    [[star, '--plugin', file('empty.ts', 'export const a: number = 1;')], 'exports no plugin'],
    [[star, '--plugin', file('syntax.ts', 'export const = 1;')], 'syntax.ts failed to load'],
    [[star, '--report', scratch('absent', 'page.html')], 'Cannot write'],
  ])('exits 2 with one line, and leaves the output as it was: %j', async (parameters, cause) => {
    const out = file(`${crypto.randomUUID()}.json`, 'earlier');
    const { code, stdout, stderr } = await cli('solve', ...parameters, '--out', out);
    expect({ code, stdout, lines: stderr.trim().split('\n').length }).toEqual({
      code: 2,
      stdout: '',
      lines: 1,
    });
    expect(stderr).toMatch(cause);
    expect(readFileSync(out, 'utf8')).toBe('earlier');
  });

  it('never writes over the graph', async () => {
    const edges = file('edges.csv', 'a,b\n');
    expect((await cli('solve', edges, '--out', edges)).stderr).toContain('would write over');
  });
});

it('splits lists of ids at commas outside quotes', () => {
  expect(idList('a, New York ,"Smith, J","say ""hi""",', ['0'])).toEqual([
    '0',
    'a',
    'New York',
    'Smith, J',
    'say "hi"',
  ]);
});
