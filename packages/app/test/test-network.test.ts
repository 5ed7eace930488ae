import { readFileSync } from 'node:fs';
import { createEigenshield } from '@eigenshield/app';
import { ofType } from '@eigenshield/core';
import { graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import { compare } from '@eigenshield/study';
import fc from 'fast-check';
import { lastValueFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { cli, cliJson, scratchFolder, startCli } from '../../../test/support/cli.js';
import { denseLambda, smallGraph } from '../../../test/support/small-graphs.js';

const app = createEigenshield({ workers: 1 });
const scratch = scratchFolder();
const star = (hub: string, leaves: string) =>
  graphFromEdges(leaves.split('').map((leaf) => [hub, leaf]));

describe('a test network', () => {
  it('scores each plan by id as ml-matrix does, and leaves the search as it was', async () => {
    await fc.assert(
      fc.asyncProperty(smallGraph(8), smallGraph(8), async (first, second) => {
        const graph = { ...first, weights: undefined };
        const testGraph = { ...second, weights: undefined, ids: second.ids.toReversed() };
        const { front, test } = await app.solve(graph, 'netshield-plus', {
          testGraph,
          baselines: ['degree'],
        }).result;
        for (const { nodes, values, tested } of front) {
          const removed = nodes.map((id) => testGraph.ids.indexOf(id));
          const drop = denseLambda(testGraph) - denseLambda(testGraph, removed);
          expect(tested).toEqual({ cost: values.cost, 'eigen-drop': expect.closeTo(drop, 8) });
        }
        const more = testGraph.nodeCount - graph.nodeCount;
        expect(test).toMatchObject({
          absentNodes: Math.max(0, -more),
          newNodes: Math.max(0, more),
        });
        expect(front).toMatchObject((await app.solve(graph, 'netshield-plus').result).front);
      }),
      { numRuns: 30 },
    );
  });

  it('has baselines that were made from the past, and ends the events with them', async () => {
    const run = app.solve(star('a', 'bcde'), 'auto', { k: 1, testGraph: star('b', 'acde') });
    const { result } = await lastValueFrom(run.events$.pipe(ofType('finished')));
    expect(result).toBe(await run.result);
    expect(result.test!.baselines[0]).toEqual({
      solver: 'degree',
      front: [
        {
          values: { cost: 4, 'eigen-drop': expect.closeTo(2, 9) },
          tested: { cost: 4, 'eigen-drop': expect.closeTo(2 - Math.sqrt(3), 9) },
        },
      ],
    });
  });

  it.each([
    [{ k: 1 }, 100],
    [{ budget: 1 }, 100],
    [{}, 30],
  ])('gives the mean of many draws as the random baseline, for %j', async (question, draws) => {
    // Without its hub the star loses all of λ = 2, and without a leaf 2 − √3.
    const graph = star('a', 'bcde');
    const options = { ...question, cost: 'unit', testGraph: graph } as const;
    const [, random] = (await app.solve(graph, 'degree', options).result).test!.baselines;
    const { values, tested } = random.front.at(-1)!;
    const hubs = (draws * (tested['eigen-drop'] - (2 - Math.sqrt(3)))) / Math.sqrt(3);
    expect([random.draws, values.cost]).toEqual([draws, 1]);
    expect(hubs).toBeCloseTo(Math.round(hubs), 5);
    expect(Math.abs(hubs - draws / 5)).toBeLessThan(2.4 * Math.sqrt(draws * 0.2 * 0.8));
  });

  it('keeps the immune, cuts the edges that are still there, and knows the groups of the past', async () => {
    const past = { ...star('a', 'bcd'), attributes: new Map([['team', ['x', 'y', 'y', 'z']]]) };
    const testGraph = star('a', 'bcefg');
    const dropOf = async (nodes: string[], options: object) =>
      (await app.evaluate(past, nodes, { testGraph, ...options })).tested!['eigen-drop'];
    expect(await dropOf(['b'], { immune: ['c', 'd'] })).toBeCloseTo(2 - Math.sqrt(3), 9);
    expect(
      await dropOf([], {
        edges: [
          ['a', 'b'],
          ['a', 'd'],
        ],
      }),
    ).toBeCloseTo(Math.sqrt(5) - 2, 9);
    expect(await dropOf([], { groupBy: 'team', groups: ['y', 'z'] })).toBeCloseTo(
      Math.sqrt(5) - Math.sqrt(3),
      9,
    );
  });

  it('is refused before any work if it shares no id', () => {
    expect(() => app.solve(sampleGraph('karate'), 'auto', { testGraph: star('a', 'bc') })).toThrow(
      'shares no node',
    );
  });

  it('gives a study the same hypervolume when it is the graph itself', async () => {
    const graph = sampleGraph('karate');
    const { graphs } = await compare(app, {
      graphs: [graph],
      testGraph: graph,
      solvers: ['degree'],
      runs: 1,
    }).result;
    const [{ hypervolume, tested }] = graphs[0].solvers[0].runs;
    expect(tested).toBeCloseTo(hypervolume, 9);
  });
});

describe('--hold-out', () => {
  const school = 'examples/school/contacts.csv';
  const solve = ['solve', school, '--solver', 'netshield-plus', '--weights', 'contacts'];

  it('gives what two windows give, in the table, the files and the page', async () => {
    const saved = scratch('held.json');
    const { stdout } = await cli(...solve, '--hold-out', '0.2', '--k', '6', '--out', saved);
    const { front, graph, test } = JSON.parse(readFileSync(saved, 'utf8'));
    expect((await cliJson(...solve, '--k', '6', '--during', graph.during)).front[0].values).toEqual(
      front[0].values,
    );
    const later = [
      '--weights',
      'contacts',
      '--during',
      test.graph.during,
      '--nodes',
      front[0].nodes.join(),
    ];
    const drop = (await cliJson('evaluate', school, ...later)).values['eigen-drop'];
    expect(front[0].tested['eigen-drop']).toBeCloseTo(drop, 9);
    expect(stdout).toMatch(
      new RegExp(`as planned +tested +degree +random\\n.* ${drop.toFixed(6)} \\(`),
    );

    await cli('report', saved);
    await cli('report', saved, '--out', scratch('held.csv'));
    expect(readFileSync(scratch('held.html'), 'utf8')).toMatch(
      /On the test network it lowers λ by .*for the baseline “degree”/s,
    );
    expect(readFileSync(scratch('held.csv'), 'utf8')).toMatch(/,tested-eigen-drop\n/);
  });

  it('says how a window is scaled, and that a target is missed on one scale', async () => {
    const saved = scratch('target.json');
    const flags = ['--hold-out', '0.3', '--cost', 'unit', '--ratio', '0.05', '--out', saved];
    const solved = await cli(...solve, ...flags);
    // Three of five days, with 260 rows each.
    expect(solved.stderr).toMatch(/has 60% of the file's rows.* by about 1\.7/);
    const picked = await cli('pick', saved);
    expect(picked.stdout).toContain('Weights add up over this window alone');
    for (const { stdout } of [solved, picked]) {
      expect(stdout).toContain('misses the target once both stretches of time are on one scale');
    }
  });

  it('takes standard input, where flags may name someone who comes only later', async () => {
    const input = 'time,source,target\n1,a,b\n2,b,c\n9,c,d\n';
    const flags = ['--hold-out', '0.5', '--nodes', 'c', '--immune', 'd', '--json'];
    const { stdout } = await startCli(['evaluate', '-', ...flags], { input }).ended;
    expect(JSON.parse(stdout).values['eigen-drop']).toBeCloseTo(Math.SQRT2 - 1, 9);
  });

  it('lets flags name someone who has no contact in the window, but no stranger', async () => {
    const early = [...solve, '--during', '..2026-03-02 09:10', '--k', '1', '--exclude'];
    expect((await cli(...early, 'A01,A02,A03,A04,A05')).code).toBe(0);
    expect((await cli(...early, 'Z99')).stderr).toContain('no node "Z99"');
  });
});
