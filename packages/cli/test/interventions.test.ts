import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cli, cliJson, scratchFolder } from '../../../test/support/cli.js';
import { describeShared, readReference, sharedPath } from '../../../test/support/shared.js';

const scratch = scratchFolder();
const file = (name, content) => (writeFileSync(scratch(name), content), scratch(name));
const words = (flags) => flags.split(' ');

// Two cycles, a → b → c → a with λ = 2 and x ⇄ y with λ = 1, and an arc from one to the other.
const routes = file(
  'routes.csv',
  'from,to,seats,price\na,b,2,5\nb,c,2,3\nc,a,2,4\nc,x,9,1\nx,y,1,7\ny,x,1,6\n',
);
const arcs = [routes, ...words('--directed --weights seats')];
const teams = ['--node-table', file('teams.csv', 'id,team\na,red\nb,red\nc,blue\nx,green\ny,\n')];
const lambdas = ({ graph, front }) =>
  front.map(({ values }) => +(graph.lambda - values['eigen-drop']).toFixed(8));

describe('edges', () => {
  it('are cut by their own costs, and the plan can be picked, marked and simulated', async () => {
    const saved = scratch('edges.json');
    const result = await cliJson(
      'solve',
      ...arcs,
      ...words('--choose edges --cost attr:price --out'),
      saved,
    );
    expect(result).toMatchObject({ format: 2, proven: true, graph: { directed: true, edges: 6 } });
    expect(
      result.front.map(({ nodes, edges, values }) => [nodes, edges.join(' '), values.cost]),
    ).toEqual([
      [[], '', 0],
      [[], 'b,c', 3],
      [[], 'b,c y,x', 9],
    ]);
    expect(lambdas(result)).toEqual([2, 1, 0]);

    expect((await cli('pick', saved, '--lambda', '1')).stdout).toMatch(/1 edge +b → c/);
    await cli('pick', saved, '--budget', '9', '--out', scratch('plan.csv'));
    expect(readFileSync(scratch('plan.csv'), 'utf8')).toMatch(/source,target.*\s+b,c.*\s+y,x/);
    await cli(
      'pick',
      saved,
      '--budget',
      '3',
      '--graph',
      routes,
      '--weights',
      'seats',
      '--out',
      scratch('plan.gml'),
    );
    expect(readFileSync(scratch('plan.gml'), 'utf8')).toMatch(
      /directed 1[^]*source 1\s+target 2\s+weight 2\s+cut 1/,
    );
    const epidemic = words(
      '--model sir --beta 1e9 --gamma 1 --infected a --runs 5 --budget 3 --from',
    );
    expect(await cliJson('simulate', routes, ...epidemic, saved)).toMatchObject({
      format: 2,
      meanFinalSize: 2,
    });
    const seeded = await cliJson(
      'solve',
      ...arcs,
      ...words('--choose edges --solver eliminate --from'),
      saved,
    );
    expect(lambdas(seeded)).toEqual([2, 1, 0]);
  });

  it('take costs and exclusions from files, and exclusions by name', async () => {
    const costs = file('costs.csv', 'a,b,1\nb,c,2\nc,a,3\nc,x,1\nx,y,1\ny,x,1\n');
    const cheapest = async (...flags) =>
      (
        await cliJson(
          'solve',
          ...arcs,
          ...words('--choose edges --lambda 1 --cost'),
          costs,
          ...flags,
        )
      ).front[0].edges;
    expect(await cheapest()).toEqual([['a', 'b']]);
    expect(await cheapest('--exclude', 'a:b')).toEqual([['b', 'c']]);
    expect(await cheapest('--exclude', 'b')).toEqual([['c', 'a']]);
    expect(await cheapest('--exclude-file', file('keep.csv', 'a,b\nb,c\n'))).toEqual([['c', 'a']]);
  });

  it('are named as they are printed, and say when costs were added up', async () => {
    const twice = file(
      'twice.csv',
      'source,target,fare\nAnn,"Bo, Jr",1\n"Bo, Jr",Ann,50\nAnn,c,2\n',
    );
    const { stdout, stderr } = await cli(
      'evaluate',
      twice,
      '--cost',
      'attr:fare',
      '--edges',
      'Ann – "Bo, Jr", c:Ann',
    );
    expect(stdout).toMatch(/cost +53[^]*2 edges +Ann – "Bo, Jr", Ann – c/);
    expect(stderr).toContain('Added up the "fare"');
  });

  it('can be scored, and weakened', async () => {
    const plan = await cliJson('evaluate', ...arcs, ...words('--edges a:b --efficacy 0.5'));
    expect(plan).toMatchObject({ nodes: [], edges: [['a', 'b']], values: { cost: 1 } });
    expect(plan.values['eigen-drop']).toBeCloseTo(2 - Math.cbrt(4), 9);
  });
});

describe('groups', () => {
  it('cost what their members do, less the immune', async () => {
    const flags = [...arcs, ...teams, ...words('--group-by team --cost unit --exclude blue')];
    const result = await cliJson('solve', ...flags);
    expect(result.front.at(-1)).toMatchObject({
      groups: ['red', 'green'],
      nodes: ['a', 'b', 'x'],
      values: { cost: 3 },
    });
    expect(result.notes).toContain('No plan can hold the 1 node without a group.');
    const plan = await cliJson(
      'evaluate',
      ...flags.slice(0, -2),
      ...words('--groups red --immune a'),
    );
    expect(plan).toMatchObject({ nodes: ['b'], values: { cost: 1, 'eigen-drop': 0 } });
  });

  it('are excluded by name or by a member, and say so where a name is both', async () => {
    const table = ['--node-table', file('clash.csv', 'id,team\na,x\nb,x\nc,x\nx,other\ny,other\n')];
    const closed = async (...flags) => {
      const { stdout, stderr } = await cli(
        'solve',
        ...arcs,
        ...table,
        ...words('--group-by team --k 1 --json'),
        ...flags,
      );
      return [
        JSON.parse(stdout).front[0].groups[0],
        stderr.includes('for the group, not the node'),
      ];
    };
    expect(await closed('--exclude', 'x')).toEqual(['other', true]);
    expect(await closed('--exclude', 'a')).toEqual(['other', false]);
    expect(await closed('--exclude-file', file('by-id.csv', 'id\nx\n'))).toEqual(['x', false]);
    expect(await closed('--exclude-file', file('by-team.csv', 'team\nx\n'))).toEqual([
      'other',
      false,
    ]);
  });

  it('take costs by name from a file', async () => {
    const costs = file('teams-cost.csv', 'team,cost\nred,1\nblue,5\ngreen,2\n');
    const { front } = await cliJson(
      'solve',
      ...arcs,
      ...teams,
      ...words('--group-by team --k 1 --cost'),
      costs,
    );
    expect(front[0].values.cost).toBe(front[0].groups[0] === 'red' ? 1 : 5);
  });
});

it('says what λ = 0 means', async () => {
  const { stdout, stderr } = await cli('info', file('tree.txt', 'a b\na c\nb c\n'), '--directed');
  expect(stdout).toMatch(/3 arcs, λ 0.000000, epidemic threshold ∞[^]*no cycle/);
  expect(stderr).toMatch(/no plan can lower λ.*--objective sir-size/);
});

it('compares solvers, and draws arrows and cut edges', async () => {
  const flags = words(
    '--choose edges --efficacy 0.9 --runs 1 --solver netshield-plus,degree --report',
  );
  const study = await cliJson('compare', ...arcs, ...flags, scratch('study.html'));
  expect(study).toMatchObject({
    format: 2,
    settings: { choose: 'edges', efficacy: 0.9, directed: true },
  });
  expect(readFileSync(scratch('study.html'), 'utf8')).toMatch(
    /Contacts to cut[^]*class="planned" d="M[^]*class="arrows"/,
  );
});

it('continues from a checkpoint only with the same intervention', async () => {
  const run = (efficacy) =>
    cli(
      'solve',
      ...arcs,
      '--choose',
      'edges',
      '--efficacy',
      efficacy,
      '--json',
      '--checkpoint',
      scratch('saved.ckpt'),
    );
  const [first, second, other] = [await run('0.5'), await run('0.5'), await run('0.6')];
  expect(JSON.parse(second.stdout).front).toEqual(JSON.parse(first.stdout).front);
  expect([other.code, other.stderr]).toEqual([2, expect.stringContaining('efficacy')]);
});

it.each([
  ['solve --choose groups', /needs --group-by/],
  ['solve --choose edges --group-by team', /cannot go with --choose edges/],
  ['solve --efficacy 70', /0.7 for 70%/],
  ['solve --choose edges --cost degree', /The cost of an edge is unit/],
  ['solve --choose edges --k 7', /only 6 edges/],
  ['solve --solver dissection', /"dissection" is for whole nodes.*--directed/],
  ['solve --group-by team --exclude rde', /no group or node "rde" to exclude. Did you mean "red"/],
  ['evaluate --edges b:a', /no arc from "b" to "a". There is one the other way/],
  ['evaluate --edges a:b --immune b', /an edge at node "b", which is immune already/],
  ['evaluate --group-by team --groups blue --immune c', /"blue", all of which is immune/],
  ['evaluate --choose edges --nodes a', /give --edges/],
  ['solve --choose edges --simulator program', /simulator.protocol=2/],
  // The examples were written for whole nodes.
  [
    'solve --choose edges --plugin test/releases/ad8bb4c/examples/objective.ts --objective contacts-cut',
    /for whole nodes of an undirected graph, and cannot work with --directed --choose edges/,
  ],
])('refuses %s', async (line, message) => {
  const [command, ...flags] = words(line);
  const { code, stderr } = await cli(command, ...arcs, ...teams, ...flags);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

describeShared('the reference data', () => {
  it.each([
    ['directed/flights-airport.csv --weights count', 109_615.56, 2],
    ['directed/NY_commuting_flows_2011.csv', 32.3659, 4],
    ['directed/email-Eu-core.txt', 61.6571, 4],
    ['directed/sahel-livestock-OD_dry.csv', 0, 9],
    ['graphs/wiki-Vote.txt', 45.1447, 4],
  ])('has the λ of %s', async (line, lambda, digits) => {
    const [name, ...flags] = words(line);
    expect((await cliJson('info', sharedPath(name), '--directed', ...flags)).lambda).toBeCloseTo(
      lambda,
      digits,
    );
  });

  it.each([
    [0, 'id,group,sex'],
    [1, 'id,group'],
  ])('has front %i by group proven', async (at, columns) => {
    const { file: graph, nodeTable, front } = readReference('groups')[at];
    const table = ['--node-table', sharedPath(nodeTable), '--node-columns', columns];
    const result = await cliJson(
      'solve',
      sharedPath(graph),
      ...table,
      ...words('--group-by group --cost unit'),
    );
    expect(result.proven).toBe(true);
    expect(result.front.map(({ values }) => values)).toEqual(
      front.map(({ cost, eigenDrop }) => ({ cost, 'eigen-drop': expect.closeTo(eigenDrop, 7) })),
    );
  });

  it("has the greedy's λ for 1,000 edges, and for 50 nodes with direction", async () => {
    const greedy = async (name, flags) =>
      lambdas(
        await cliJson(
          'solve',
          sharedPath('graphs', name),
          ...words(`--solver netshield-plus ${flags}`),
        ),
      )[0];
    expect(await greedy('as-oregon1.txt', '--choose edges --k 1000')).toBeCloseTo(41.961305, 5);
    expect(await greedy('wiki-Vote.txt', '--directed --k 50')).toBeCloseTo(24.668508, 5);
  });
});
