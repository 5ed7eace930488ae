// The contract between an objective's gains or tracker and a solver.
import { createEigenshield } from '@eigenshield/app';
import {
  createOptimiser,
  defineObjective,
  defineSolver,
  needsGains,
  needsTracker,
  provide,
} from '@eigenshield/core';
import { graphFromEdges, graphOf, sampleGraph } from '@eigenshield/graphs';
import { Routes } from '@eigenshield/solver-hybrid';
import { describe, expect, it } from 'vitest';
import { objectiveChecks } from '../../app/src/testing/objective-checks.js';
import { localPlugin } from '../src/index.js';
import { coverWith, OFFERS, randomCover, trackerOf, upTo, valueOf } from './cover.js';

const subject = randomCover(12, 1);
const problem = { subject, size: 12, objectives: ['cost', 'cover'], k: 3 };
const solve = (offersOf, solver = 'local-search', ...more) =>
  createOptimiser({ plugins: [localPlugin, coverWith(offersOf), ...more] }).solve(problem, solver)
    .result;
const solverThat = (search, requires = []) =>
  defineSolver({ name: 'own', summary: '', requires, search });
const tracking = (changes) => (cover) => ({
  track: (plan) => Object.assign(trackerOf(cover, plan), changes),
});

describe('an objective that breaks the contract is named', () => {
  it('for a tracker that disagrees with evaluate, whose values are the ones reported', async () => {
    const flattering = (cover) => ({
      track: (plan) =>
        trackerOf({ ...cover, weights: cover.weights.map((weight) => weight + 1) }, plan),
    });
    const error = await solve(flattering).catch((thrown) => thrown);
    expect(error.message).toMatch(/^objective "cover" has a tracker that disagrees with evaluate/);
    const [{ items, values }] = error.result.front;
    expect([items.length, values.cover]).toEqual([3, valueOf(subject, items)]);
  });

  it.each([
    [
      'gains of the wrong length',
      () => ({ gains: () => new Float64Array(3) }),
      'each of the 12 items',
    ],
    [
      'a gain that is no number',
      () => ({ gains: () => new Float64Array(12).fill(NaN) }),
      'item 0 is NaN',
    ],
    ['a change that is no number', tracking({ change: () => undefined }), 'is undefined'],
    ['a tracker without drop', tracking({ drop: undefined }), 'no function drop'],
    [
      'a tracker that throws',
      tracking({ drop: () => [].reduce(Math.max) }),
      'Reduce of empty array',
    ],
    ['a neighbour that is no item', tracking({ neighbour: () => 12 }), '12 as a neighbour'],
  ])('for %s', async (_fault, offersOf, text) => {
    await expect(solve(offersOf)).rejects.toThrow(new RegExp(`^objective "cover".*${text}`));
  });
});

describe('a solver', () => {
  it.each([
    [needsGains, OFFERS.tracker, 'gains'],
    [needsTracker, OFFERS.gains, 'track'],
  ])('is refused an objective that lacks what it requires', async (need, offersOf, offer) => {
    const own = solverThat(function* () {}, [need]);
    await expect(solve(offersOf, 'own', own)).rejects.toThrow(
      `offers ${offer}, and cover does not`,
    );
  });

  it.each([
    ['what is not offered', ({ gains }) => gains([]), 'Declare requires: \\[needsGains\\]'],
    ['an item twice', ({ track }) => track([1]).add(1), 'cannot add 1: the plan holds it already'],
    ['a plan of no items', ({ track }) => track([12]), 'holds 12'],
  ])('is itself named when it asks for %s', async (_fault, ask, text) => {
    const own = solverThat(function* (context) {
      yield* ask(context);
    });
    await expect(solve(OFFERS.tracker, 'own', own)).rejects.toThrow(
      new RegExp(`^solver "own".*${text}`),
    );
  });

  it('and an objective cannot change what the other holds', async () => {
    const kept = new Float64Array(12).fill(1);
    const seen = [];
    const own = solverThat(function* ({ gains }) {
      const plan = [2, 1];
      (yield* gains(plan)).fill(7);
      seen.push(plan, [...(yield* gains(plan))]);
      yield [plan];
    });
    const result = await solve(() => ({ gains: (plan) => (plan.fill(0), kept) }), 'own', own);
    expect(seen).toEqual([[2, 1], Array(12).fill(1)]);
    expect(result.objectives[1]).toEqual({ name: 'cover', sense: 'max', tolerance: 0 });
  });
});

describe('objectiveChecks', () => {
  /** The cover of a graph's nodes by their neighbours. */
  const onGraph = (offersOf) =>
    defineObjective({
      name: 'cover',
      summary: '',
      sense: 'max',
      create({ problem: space }) {
        const { ids, offsets, neighbours } = graphOf(space);
        const sets = ids.map((_, node) => [
          node,
          ...neighbours.slice(offsets[node], offsets[node + 1]),
        ]);
        const cover = { sets, weights: ids.map((_, node) => node + 1), harms: ids.map(() => 0) };
        return { evaluate: (plan) => valueOf(cover, plan), ...offersOf(cover) };
      },
    });
  const check = (offersOf) =>
    Promise.all(
      objectiveChecks('cover', { plugins: [onGraph(offersOf)] })
        .filter(({ name }) => name.startsWith('offers'))
        .map(({ run }) => run()),
    );

  it('passes right gains and trackers', async () => {
    const both = (cover) => ({ ...OFFERS.gains(cover), ...OFFERS.tracker(cover) });
    expect(await check(both)).toHaveLength(2);
  });

  it.each([
    [
      'gains of the wrong sign',
      (cover) => ({
        gains: (plan) =>
          OFFERS.gains(cover)
            .gains(plan)
            .map((gain) => -gain),
      }),
      'A gain is positive',
    ],
    ['a wrong change', tracking({ change: () => 1 }), "tracker's change"],
    [
      'a tracker that is shared',
      (cover) => ((one) => ({ track: () => one }))(trackerOf(cover, [])),
      'tracker',
    ],
    [
      'a shortfall that is never 0',
      tracking({ shortfall: () => ({ value: 1, change: () => 0 }) }),
      'It must be 0',
    ],
  ])('catches %s', async (_fault, offersOf, text) => {
    await expect(check(offersOf)).rejects.toThrow(text);
  });
});

describe('auto', () => {
  const stagesOf = async (plugins, options, graph = sampleGraph('karate')) => {
    const run = createEigenshield({ plugins, workers: 1 }).solve(graph, 'auto', options);
    const evaluations = new Map();
    run.events$.subscribe(
      (event) => event.type === 'stage' && evaluations.set(event.stage, event.evaluations),
    );
    await run.result;
    return evaluations;
  };

  it('takes the route of a plugin first', async () => {
    const route = {
      suits: ({ problem: { k } }) => k === 2,
      search: ({ run }) => run([{ solver: { name: 'degree' } }]),
    };
    const plugin = provide(Routes, ({ others }) => [route, ...others], { others: Routes });
    expect([...(await stagesOf([plugin], { k: 2 })).keys()]).toEqual(['auto', 'auto/degree']);
    expect([...(await stagesOf([plugin], { k: 1 })).keys()]).toContain('auto/refine');
  });

  it('gives a stand-in objective no qp, and a tenth of the evaluations at most', async () => {
    const stages = await stagesOf([], {
      objective: ['eigen-drop', 'largest-component'],
      evaluations: 1000,
    });
    expect([...stages.keys()].filter((stage) => stage.includes('qp'))).toEqual([]);
    expect(stages.get('auto/hybrid/refine') - stages.get('auto/eliminate')).toBeLessThanOrEqual(
      100,
    );
  });

  it("recovers a checkpoint's plan from a stage that it no longer has, with its true value", async () => {
    const graph = graphFromEdges(upTo(8).map((node) => [node, node + 1]));
    const front = [{ plan: [4], values: [2, -1], stage: 'degree/gone' }];
    const saved = {
      'degree/gone': {
        task: '',
        result: { front, bounds: [], evaluations: 1, stopped: 'finished' },
      },
    };
    const journal = { read: () => saved, record() {} };
    const options = { objective: 'largest-component', k: 1, journal };
    const result = await createEigenshield({ workers: 1 }).solve(graph, 'degree', options).result;
    expect(result.front[0]).toMatchObject({ nodes: ['4'], values: { 'largest-component': 4 } });
  });
});
