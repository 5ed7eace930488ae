import {
  createOptimiser,
  createRandom,
  defineObjective,
  defineOperator,
  hypervolume,
  type Plan,
} from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { costsOf, type Graph, sampleGraph } from '@eigenshield/graphs';
import { gaPlugin, Initialisation, kGa, Mutation, nsga2, smsEmoa } from '@eigenshield/solver-ga';
import { spectralPlugin } from '@eigenshield/spectral';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { describeShared, sharedPath } from '../../../test/support/shared.js';
import { allSubsets, denseLambda, smallProblem } from '../../../test/support/small-graphs.js';
import { sampleEach, sampleOutside } from '../src/operators/sampling.js';

const WEIGHTS = [23, 31, 29, 44, 53, 38, 63, 85, 89, 82, 17, 41];
const PROFITS = [92, 57, 49, 68, 60, 43, 67, 84, 87, 72, 11, 70];
const total = (plan: Plan, of: number[]) => plan.reduce((sum, item) => sum + of[item], 0);

const linear = (name: string, of: number[]) =>
  defineObjective({
    name,
    summary: 'A sum.',
    sense: 'max',
    create: () => ({ evaluate: (plan) => total(plan, of) }),
  });
const sums = [linear('profit', PROFITS), linear('joy', PROFITS.toReversed())];
const knapsack = { size: 12, costs: WEIGHTS, objectives: ['cost', 'profit'] };
const packings = allSubsets([...WEIGHTS.keys()]);

/** Lets a test see every plan that a GA breeds. */
const bred: Plan[] = [];
const spy = defineOperator('repair', {
  name: 'spy',
  summary: 'Notes plans.',
  create: () => (plan: Plan) => (bred.push(plan), plan),
});
const same = defineOperator(Initialisation, {
  name: 'same',
  summary: 'One plan, over and over.',
  create: () => () => [3, 1, 3],
});
const broken = defineOperator(Mutation, {
  name: 'broken',
  summary: 'Throws.',
  create: () => () => {
    throw new Error('oops');
  },
});

const optimiser = createOptimiser({ plugins: [spectralPlugin, gaPlugin, sums, spy, same, broken] });
const objectives = ['cost', 'eigen-drop'];
const problemOn = (graph: Graph) => ({
  subject: graph,
  size: graph.nodeCount,
  costs: costsOf(graph, 'degree'),
  objectives,
});
const karate = problemOn(sampleGraph('karate'));

describe.each([
  ['nsga2', nsga2],
  ['sms-emoa', smsEmoa],
])('%s', (_name, ga) => {
  it('solves a knapsack with no other plugin', async () => {
    const alone = createOptimiser({ plugins: [ga, sums] });
    const { front } = await alone.solve({ ...knapsack, budget: 250 }, ga(), { evaluations: 800 })
      .result;
    const fitting = packings.filter((plan) => total(plan, WEIGHTS) <= 250);
    expect(front[0].values.profit).toBe(Math.max(...fitting.map((plan) => total(plan, PROFITS))));
  });

  it('comes near the true front of three objectives', async () => {
    const problem = { ...knapsack, objectives: ['cost', 'profit', 'joy'] };
    const { front } = await optimiser.solve(problem, ga(), { evaluations: 1000 }).result;
    const box = [
      { name: 'cost', sense: 'min', range: [0, 600] },
      { name: 'profit', sense: 'max', range: [0, 760] },
      { name: 'joy', sense: 'max', range: [0, 760] },
    ] as const;
    const all = packings.map((plan) => ({
      values: {
        cost: total(plan, WEIGHTS),
        profit: total(plan, PROFITS),
        joy: total(plan, PROFITS.toReversed()),
      },
    }));
    // As many random plans reach about 0.97.
    expect(hypervolume(front, box)).toBeGreaterThan(0.99 * hypervolume(all, box));
  });

  it('answers each question as brute force does, on spaces smaller than the population', () =>
    fc.assert(
      fc.asyncProperty(smallProblem(5), fc.nat(5), fc.nat(2), async (problem, limit, kind) => {
        const { subject, size, costs, excluded } = problem;
        const candidates = [...Array(size).keys()].filter((node) => !excluded.includes(node));
        const k = Math.min(limit, candidates.length);
        const question = [{}, { k }, { budget: limit }][kind];
        const { front } = await optimiser.solve({ ...problem, objectives, ...question }, ga())
          .result;
        for (const plan of allSubsets(candidates)) {
          const cost = total(plan, costs) + 1e-9;
          if ((kind === 1 && plan.length > k) || (kind === 2 && cost > limit + 2e-9)) continue;
          const rivals = front.filter(({ values }) => kind > 0 || values.cost <= cost);
          const least = denseLambda(subject, rivals.at(-1)?.items);
          expect(least).toBeLessThan(denseLambda(subject, plan) + 1e-7);
        }
        expect(kind !== 1 || front[0].items.length === k).toBe(true);
      }),
      { numRuns: 15 },
    ));

  it.each([{}, { preset: 'paper' as const }])('survives an all-equal start: %o', async (preset) => {
    const solver = ga({ ...preset, initialisation: 'same', iterations: 200 });
    const { front } = await optimiser.solve(knapsack, solver).result;
    expect(front.length).toBeGreaterThan(5);
  });

  it('gives the same front for the same seed, and another for another', async () => {
    const frontFor = async (seed: number) =>
      (await optimiser.solve(karate, ga(), { seed, evaluations: 300 }).result).front;
    expect(await frontFor(7)).toEqual(await frontFor(7));
    expect(await frontFor(7)).not.toEqual(await frontFor(8));
  });

  it.each([
    [{}, karate],
    [{ preset: 'paper' as const }, karate],
    [{ population: 12 }, { ...knapsack, objectives: ['cost', 'profit', 'joy'] }],
  ])('resumes from any checkpoint to the same front: %o', async (options, problem) => {
    const saves: [string, unknown][] = [];
    const record = (stage: string, saved: unknown) =>
      void saves.push([stage, JSON.parse(JSON.stringify(saved))]);
    const solve = (from: object) =>
      optimiser.solve(problem, ga(options), {
        evaluations: 405,
        journal: { read: () => from as never, record },
      }).result;

    // Checkpoints go by the clock, so this one races.
    let now = performance.now();
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 30));
    const unbroken = await solve({}).finally(() => clock.mockRestore());
    const midway = saves.slice(0, -1);
    expect(midway.length).toBeGreaterThan(3);
    for (const save of [midway[0], midway[midway.length >> 1], midway.at(-1)!]) {
      const resumed = await solve(Object.fromEntries([save]));
      expect(resumed.front).toEqual(unbroken.front);
      expect(resumed.evaluations).toBe(405);
    }
  });

  it('keeps seeds that outnumber the population', async () => {
    const { front } = await optimiser.solve(knapsack, ga(), { evaluations: 500 }).result;
    const solver = ga({ preset: 'paper', population: 4, iterations: 5 });
    const seeds = front.map(({ items }) => items);
    const seeded = await optimiser.solve(knapsack, solver, { seeds }).result;
    for (const { values } of front) {
      const covers = (other: typeof values) =>
        other.cost <= values.cost && other.profit >= values.profit;
      expect(seeded.front.some((entry) => covers(entry.values))).toBe(true);
    }
  });
});

describe('the length of a run', () => {
  const evaluationsOf = async (options: Parameters<typeof nsga2>[0], evaluations?: number) => {
    const problem = { size: 200, objectives: ['cost'] };
    return (await optimiser.solve(problem, nsga2(options), { evaluations }).result).evaluations;
  };

  it('is the population and the iterations, or else a limit', async () => {
    expect(await evaluationsOf({})).toBe(10_050);
    expect(await evaluationsOf({}, 11_003)).toBe(11_003);
    expect(await evaluationsOf({ iterations: 25 }, 1000)).toBe(75);
    expect(await evaluationsOf({ preset: 'paper' }, 20_000)).toBe(10_100);
  });
});

describe('operators', () => {
  it('start from every size of plan, or in the preset from about half of the items', async () => {
    const sizesWith = async (preset: 'standard' | 'paper') => {
      bred.length = 0;
      const solver = nsga2({ preset, repair: 'spy', iterations: 0 });
      await optimiser.solve({ size: 490, objectives: ['cost'] }, solver).result;
      return bred.map(({ length }) => length);
    };
    const spread = await sizesWith('standard');
    expect(spread.map((size) => Math.round(size / 10))).toEqual([...Array(50).keys()]);
    expect((await sizesWith('paper')).every((size) => Math.abs(size - 245) < 50)).toBe(true);
  });

  it('are checked before the run, and blamed when they fail', async () => {
    expect(() => optimiser.check(nsga2({ mutation: 'bitflip' }))).toThrow(/mean "bit-flip"/);
    const { result } = optimiser.solve(knapsack, nsga2({ mutation: 'broken' }));
    await expect(result).rejects.toThrow('mutation "broken" failed: oops');
  });

  it('sample items evenly', () => {
    const random = createRandom(1);
    const draws = Array.from({ length: 6000 }, () => [
      ...sampleEach([10, 11, 12], 1 / 3, random),
      sampleOutside([0, 3, 4, 9], [0, 1, 3, 4, 6, 8, 9], random),
    ]).flat();
    const counts = [1, 6, 8, 10, 11, 12].map((item) => draws.filter((x) => x === item).length);
    for (const count of counts) expect(Math.abs(count - 2000)).toBeLessThan(150);
    expect(counts.reduce((a, b) => a + b)).toBe(draws.length);
  });
});

describe('k-ga', () => {
  it('breeds only plans of k nodes, and finds the best three', async () => {
    bred.length = 0;
    const problem = { ...karate, k: 3, excluded: [0] };
    const { front } = await optimiser.solve(problem, kGa({ repair: 'spy' }), { evaluations: 600 })
      .result;
    expect(new Set(bred.map(({ length }) => length))).toEqual(new Set([3]));

    const hubs = [1, 2, 3, 8, 13, 31, 32, 33];
    const triples = allSubsets(hubs).filter(({ length }) => length === 3);
    const least = Math.min(...triples.map((plan) => denseLambda(karate.subject, plan)));
    expect(denseLambda(karate.subject, front[0].items)).toBeLessThan(least + 1e-9);
  });

  it('says that it needs k', async () => {
    await expect(optimiser.solve(karate, kGa()).result).rejects.toThrow(/"k-ga" needs k/);
  });
});

describeShared('on the pandemic graph', () => {
  it.each([nsga2, smsEmoa])(
    'the preset matches the authors, and the defaults beat it, GA %#',
    async (ga) => {
      const problem = problemOn(await readGraph(sharedPath('graphs', 'pandemic.gml')));
      const measure = async (preset: 'standard' | 'paper', seed: number) => {
        const result = await optimiser.solve(problem, ga({ preset }), { seed }).result;
        return hypervolume(result.front, result.objectives);
      };
      const presets = await Promise.all([1, 2, 3].map((seed) => measure('paper', seed)));
      const median = presets.sort((a, b) => a - b)[1];
      // The range of ten runs of the authors' code.
      expect(median).toBeGreaterThan(0.493 - 0.01);
      expect(median).toBeLessThan(0.539 + 0.01);
      expect(await measure('standard', 1)).toBeGreaterThan(0.61);
    },
  );
});
