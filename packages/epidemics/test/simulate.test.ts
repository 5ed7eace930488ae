import { createEigenshield } from '@eigenshield/app';
import { graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { denseLambda, smallGraph } from '../../../test/support/small-graphs.js';
import { Tally } from '../src/estimate.js';
import { simulate, sirSize, sisPrevalence } from '../src/index.js';
import { exactMeans } from './markov.js';

/** How far off an estimate is, in standard errors. */
const errorOf = ({ mean, high }, truth) => Math.abs(mean - truth) / ((high - mean) / 1.96);

const karate = sampleGraph('karate');
const threshold = 1 / denseLambda(karate);

describe('SIR on a tree', () => {
  // A binary tree of depth three, whose node i has the children 2i and 2i + 1.
  const tree = graphFromEdges(Array.from({ length: 14 }, (_, at) => [(at + 2) >> 1, at + 2]));
  const conditions = { model: 'sir', beta: 3, gamma: 2, infected: ['1'], runs: 20_000 };
  const p = 3 / (3 + 2);

  it('crosses each edge with probability β/(β+γ)', async () => {
    const { before, after, meanFinalSize } = await simulate(tree, { ...conditions, nodes: ['2'] });
    expect(errorOf(before.finalSize, 1 + 2 * p + 4 * p ** 2 + 8 * p ** 3)).toBeLessThan(3.5);
    expect(errorOf(after.finalSize, 1 + p + 2 * p ** 2 + 4 * p ** 3)).toBeLessThan(3.5);
    expect(meanFinalSize).toBe(after.finalSize.mean);
  });

  it('has intervals that hold the truth about 95 times in 100', async () => {
    let hits = 0;
    for (let seed = 0; seed < 200; seed++) {
      const { low, high } = (await simulate(tree, { ...conditions, runs: 40, seed })).before
        .finalSize;
      const truth = 1 + 2 * p + 4 * p ** 2 + 8 * p ** 3;
      hits += Number(low <= truth && truth <= high);
    }
    expect(hits).toBeGreaterThan(180);
    expect(hits).toBeLessThan(199);
  });

  it('says so when the first infected is immunised', async () => {
    const result = await simulate(tree, { ...conditions, runs: 5, nodes: ['1'] });
    expect(result.meanFinalSize).toBe(0);
    expect(result.notes).toEqual([expect.stringContaining('do not start infected: 1')]);
  });
});

describe.each(['sir', 'sis'])('%s', (model) => {
  const edges = [
    [0, 1, 2],
    [0, 2, 0.5],
    [1, 2, 1],
    [2, 3, 3],
    [3, 4, 1],
    [1, 4, 0.25],
  ];

  it.each([
    ['weighted', graphFromEdges(edges)],
    ['unweighted', graphFromEdges(edges.map(([a, b]) => [a, b]))],
  ])('follows the exact Markov chain on a %s graph', async (_name, graph) => {
    const conditions = { model, beta: 0.9, gamma: 1.2, infected: ['0'] };
    const result = await simulate(graph, {
      ...conditions,
      nodes: ['1'],
      runs: 20_000,
      duration: 4,
    });
    for (const [outcome, nodes] of [
      [result.before, []],
      [result.after, ['1']],
    ]) {
      for (const step of [10, 40, 100]) {
        const exact = exactMeans(graph, { ...conditions, nodes }, result.times[step]);
        for (const curve of model === 'sir' ? ['infected', 'everInfected'] : ['infected']) {
          expect(errorOf(outcome[curve][step], exact[curve])).toBeLessThan(3.5);
        }
      }
    }
  });

  it('follows the seed', async () => {
    const curve = async (seed) =>
      (await simulate(karate, { model, beta: 0.3, gamma: 1, runs: 5, seed })).before;
    expect(await curve(1)).toEqual(await curve(1));
    expect(await curve(1)).not.toEqual(await curve(2));
  });

  it('stops with the runs so far', async () => {
    const controller = new AbortController();
    const options = { model, beta: 0.3, gamma: 1, runs: 1e9, signal: controller.signal };
    const result = await simulate(karate, { ...options, onProgress: () => controller.abort() });
    expect(result.notes).toEqual([`Stopped after ${result.runs} of 1000000000 runs.`]);
  });
});

it('SIS dies out fast below the threshold and persists well above it', async () => {
  const at = async (ratio) =>
    (await simulate(karate, { model: 'sis', beta: ratio * threshold, gamma: 1 })).before;
  expect((await at(0.5)).survival).toEqual({ mean: 0, low: 0, high: expect.closeTo(0.037, 3) });
  const above = await at(5);
  expect(above.survival.mean).toBe(1);
  expect(above.prevalence.mean).toBeGreaterThan(0.5);
});

it('refuses bad conditions by name', async () => {
  const conditions = { model: 'sir', beta: 1, gamma: 1 };
  await expect(simulate(karate, { ...conditions, gamma: 0 })).rejects.toThrow('"gamma" is 0');
  await expect(simulate(karate, { ...conditions, infected: ['x'] })).rejects.toThrow('"x"');
});

it.each([
  [2, 12.706],
  [7, 2.447],
  [31, 2.042],
])("uses Student's t for %i runs", (runs, t) => {
  const tally = new Tally(Infinity);
  for (let run = 0; run < runs; run++) tally.add(run === 0 ? 100 + runs : 100);
  // One outlier of size n among n values makes the standard error exactly 1.
  expect(tally.estimate().high - 101).toBeCloseTo(t, 2);
});

describe('the objectives', () => {
  const app = createEigenshield({ workers: 1 });

  it('never rate a larger plan worse, because plans share their samples', () =>
    fc.assert(
      fc.asyncProperty(smallGraph(), fc.nat(), async (graph, seed) => {
        const objective = [sirSize({ runs: 3 }), sisPrevalence({ runs: 1 })];
        const score = async (count) =>
          (await app.evaluate(graph, graph.ids.slice(0, count), { objective, seed })).values;
        const [fewer, more] = [await score(1), await score(2)];
        expect(more['sir-size']).toBeLessThanOrEqual(fewer['sir-size']);
        expect(more['sis-prevalence']).toBeLessThanOrEqual(fewer['sis-prevalence'] + 1e-12);
      }),
    ));

  it('measure what their names say', async () => {
    const pair = graphFromEdges([['a', 'b']]);
    const objective = [
      sirSize({ beta: 1, runs: 40_000 }),
      sisPrevalence({ beta: 0, duration: 2, runs: 40_000 }),
    ];
    const { values } = await app.evaluate(pair, [], { objective });
    expect(values['sir-size']).toBeCloseTo(1.5, 1.7);
    expect(values['sis-prevalence']).toBeCloseTo(Math.exp(-1) - Math.exp(-2), 2);
  });
});
