import { createEigenshield } from '@eigenshield/app';
import { defineObjective } from '@eigenshield/core';
import { graphFromEdges, graphOf, sampleGraph } from '@eigenshield/graphs';
import { reportHtml, testVerdict } from '@eigenshield/report';
import { compare } from '@eigenshield/study';
import { describe, expect, it } from 'vitest';
import { denseLambda } from '../../../test/support/small-graphs.js';
import { resultLines } from '../../cli/src/result-text.js';
import { withoutLocalPaths } from '../src/page/local-paths.js';
import { seriesOf } from '../src/plans/finders.js';
import { percent } from '../src/text/wording.js';
import { fivePlans, plan, resultOf } from './fixtures.js';

const app = createEigenshield({ workers: 1 });

/** What a reader sees. */
const textOf = async (result) =>
  (await reportHtml(result))
    .replaceAll(/<(script|style).*?<\/\1>/gs, '')
    .replaceAll(/<\/(?:dt|li)>/g, ' ')
    .replaceAll(/<[^>]*>/g, '')
    .replaceAll(/\s+/g, ' ');

/** One plan that takes λ from 10 to 4, and `drop` off the test network's `lambda`. */
function tested(
  lambda: number,
  drop: number,
  { during = undefined as string | undefined, ...settings } = {},
) {
  const usual = fivePlans();
  return {
    ...usual,
    front: [plan(['b'], 1, 6, { tested: { cost: 1, 'eigen-drop': drop }, proven: true })],
    proven: true,
    target: { value: 5, met: true, unreachable: false, costBound: 1 },
    settings: { ...usual.settings, ...settings },
    test: {
      graph: { ...usual.graph, lambda, during },
      objectives: usual.objectives,
      absentNodes: 0,
      newNodes: 0,
      baselines: [],
    },
  };
}

describe('a tested plan', () => {
  it('is shown by shares, so that a larger drop from a much larger λ reads as worse', async () => {
    const text = await textOf(tested(20, 8, { lambda: 5 }));
    expect(text).toContain('Tested eigen-drop 40.0% of λ, against 60.0% as planned');
    expect(text).toContain('On the test network it misses the target: it leaves λ at 12.');
  });

  it.each([
    [10, 5.5, { lambda: 5 }, true, 'meets the target too: it leaves λ at 4.5.'],
    [10, 5, { ratio: 0.2 }, false, 'misses the target: the threshold there is 0.2.'],
    [10, 4, { target: 5 }, false, 'misses the target: its eigen-drop is 4.'],
    [5, 1, { lambda: 5 }, true, 'meets the target too: it leaves λ at 4.'],
    [5, 1, { lambda: 5, during: '7..' }, false, 'takes 20.0% off λ, where 50.0% is needed'],
    [5, 3, { lambda: 5, during: '7..' }, true, 'meets the target too: it leaves λ at 2.'],
    [40, 30, { lambda: 5, during: '7..' }, false, 'would meet it: it takes 75.0% off λ'],
  ])('is judged where λ is %s and falls by %s, for %j', (lambda, drop, goal, isMet, text) => {
    const result = tested(lambda, drop, goal);
    expect(testVerdict(result, result.front[0], result.settings)).toEqual({
      isMet,
      text: expect.stringContaining(text),
    });
  });
});

describe('the words of a page', () => {
  const cycle = graphFromEdges(
    ['ab', 'bc', 'ca', 'cd'].map((pair) => pair.split('')),
    { directed: true },
  );

  it('name a window, and say that its weights have their own scale', async () => {
    const graph = { ...fivePlans().graph, during: '..7', weighted: true };
    const text = await textOf(fivePlans(undefined, { graph }));
    expect(text).toContain('in ward.gml, by its contacts before 7');
    expect(text).toContain('Weights add up over this window alone');
  });

  it('do not take a network without cycles for a safe one', async () => {
    const text = await textOf(await app.solve(cycle, 'degree', { k: 1 }).result);
    expect(text).toMatch(/leaves no cycle\. With no cycle left, .* can still be large/);
    expect(text).toContain('∞ no cycle is left, but an outbreak can still be large');
    expect(text).not.toContain('infect each other');
  });

  it('do not take a network whose hub is immune for one without contacts', async () => {
    const star = graphFromEdges(['ab', 'ac'].map((pair) => pair.split('')));
    const text = await textOf(await app.solve(star, 'degree', { immune: ['a'] }).result);
    expect(text).toContain('with 1 node immune, no contact is left');
  });

  it.each(['nodes', 'edges', 'groups'])(
    'let infection through %s at an efficacy',
    async (choose) => {
      const withEfficacy = (efficacy?: number) =>
        textOf(fivePlans(undefined, { settings: { ...fivePlans().settings, choose, efficacy } }));
      expect(await withEfficacy()).toMatch(/can then (neither|not)/);
      expect(await withEfficacy(0.7)).not.toMatch(/can then (neither|not)/);
    },
  );

  it('claim of a target only that the plan is the cheapest', async () => {
    const text = await textOf(tested(10, 6, { lambda: 5 }));
    expect(text).toContain('The target is a plan that leaves λ at 5 or less.');
    expect(text).not.toContain('Proven optimal');
  });

  it('list the first hundred of a long plan', async () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 300, links: 1 });
    const result = resultOf(graph, 9, [plan(graph.ids.toReversed(), 1, 9)], { network: undefined });
    const first = graph.ids.toSorted((a, b) => Number(a) - Number(b)).slice(0, 100);
    expect(await textOf(result)).toContain(` ${first.join(' ')} and 200 more`);
  });

  it('do not round nearly all up to all', () => {
    expect([0.994, 0.996, 1].map(percent)).toEqual(['99%', 'over 99%', '100%']);
  });
});

it('treats an objective that computes the eigen-drop as it treats that one', async () => {
  const own = defineObjective({
    name: 'own-measure',
    summary: '',
    sense: 'max',
    computes: 'eigen-drop',
    create({ problem }) {
      const graph = graphOf(problem);
      const lambda = denseLambda(graph);
      return {
        range: [0, lambda],
        tolerance: 1e-9,
        evaluate: (nodes) => lambda - denseLambda(graph, nodes),
      };
    },
  });
  const withOwn = createEigenshield({ plugins: [own], workers: 1 });
  const [graph, testGraph] = ['ab ac ad bc de ef', 'ab bc cd ce df ef'].map((pairs) =>
    graphFromEdges(pairs.split(' ').map((pair) => pair.split(''))),
  );
  const shown = async (objective: string, question: object) => {
    const found = await withOwn.solve(graph, 'degree', { objective, testGraph, ...question })
      .result;
    const result = { ...found, seconds: 1 };
    return [await textOf(result), ...resultLines(result, true)]
      .join(' ')
      .replaceAll(/(?:eigen-drop|own-measure)/gi, 'X')
      .replaceAll(/\s+/g, ' ');
  };
  for (const question of [{}, { target: 1 }]) {
    const usual = await shown('eigen-drop', question);
    expect(usual).toContain('Remaining λ');
    expect(await shown('own-measure', question)).toBe(usual);
  }
});

it('credits a plan of edges to its solver', () => {
  const front = [[], [['a', 'b']]].map((edges) => plan([], edges.length, 1, { edges }));
  expect(seriesOf(front)).toEqual([undefined, 'refine']);
});

describe('local paths', () => {
  it.each([
    ['/home/ann/ward/pupils.csv: Took column 2.', 'pupils.csv: Took column 2.'],
    ['/Users/Ann Lee/My data/pupils 2.csv: Took it.', 'pupils 2.csv: Took it.'],
    [
      "C:\\Users\\Ann O'Lee\\OneDrive - St. Mary, Leeds\\pupils.csv: Took it.",
      'pupils.csv: Took it.',
    ],
    ['Read D:/ann/a.csv and \\\\server\\ann\\b.csv.', 'Read a.csv and b.csv.'],
    ['From ../ann/a.csv, ~/b.csv and ann/c.csv', 'From a.csv, b.csv and c.csv'],
    ['Loaded (file:///C:/ann/plugin.mjs)', 'Loaded (plugin.mjs)'],
    [
      '"/opt/ann/bin/python3 /home/ann/model.py --in=/home/ann/data" failed',
      '"python3 model.py --in=data" failed',
    ],
    ['/home/ann/a.csv has the infection/recovery ratio', 'a.csv has the infection/recovery ratio'],
    ['one/plan.json and two/plan.json', 'plan.json and plan.json (2)'],
  ])('are cut from %s', (note, short) => {
    expect(withoutLocalPaths({ notes: [note] }).notes).toEqual([short]);
  });

  it('are not seen in other text, or in the names of nodes', () => {
    const notes = [
      'auto/refine#2 took 1/4, 1/0.5 and N/A on 13/03/2026',
      'https://example.org/a/b.html',
    ];
    const result = { notes, front: [{ nodes: ['/usr/lib/a.so'] }] };
    expect(withoutLocalPaths(result)).toEqual(result);
  });

  it('reach no kind of page', async () => {
    const graph = { ...sampleGraph('barbell'), notes: ['/home/ann/pupils.csv: Took column 2.'] };
    const run = await app.solve(graph, 'degree', { k: 1 }).result;
    const settings = {
      ...run.settings,
      plugins: [{ name: 'C:\\Users\\ann\\plugin.ts', hash: 'feed' }],
      objectives: [{ name: 'simulator', options: { parameters: { file: '/home/ann/rates.csv' } } }],
    };
    const solvers = [{ name: '/home/ann/pipeline.json', solver: 'degree' }];
    for (const result of [
      { ...run, settings },
      await app.simulate(graph, { model: 'sir', beta: 0, gamma: 1, runs: 2 }),
      await compare(app, { graphs: [graph], solvers, k: 1, runs: 1 }).result,
    ]) {
      expect(JSON.stringify(result)).toContain('/ann/');
      expect(await reportHtml(result)).not.toMatch(/\bann\b/);
    }
  });
});
