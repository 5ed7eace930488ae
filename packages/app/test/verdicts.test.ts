// What is called met, proven or affordable must be so at the ends of the range of weights and costs too.
import { fileURLToPath } from 'node:url';
import { createEigenshield, denseEigenSolver } from '@eigenshield/app';
import { createOptimiser, finish, provide, roundCost } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { createIntervention, graphFromEdges } from '@eigenshield/graphs';
import { pickPlan, remainingLambda } from '@eigenshield/report';
import { declareExact, EigenSolver, SpectralRadius } from '@eigenshield/spectral';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allSubsets, denseLambda, smallGraph } from '../../../test/support/small-graphs.js';

const app = createEigenshield({ workers: 1 });
const input = (name) => fileURLToPath(new URL(`inputs/${name}`, import.meta.url));
const solve = (graph, options, solver = 'auto') => app.solve(graph, solver, options).result;
const upTo = (count) => [...Array(count).keys()];
const positions = ({ nodes }) => nodes.map(Number);
const costTable = (costs) => new Map(costs.map((cost, node) => [String(node), cost]));

describe('a target is judged on the λ that is left', () => {
  const weighted = (name) => readGraph(input(name), { weights: 'weight' });
  const pairs = (...weights) =>
    graphFromEdges(weights.map((weight, at) => [2 * at, 2 * at + 1, weight]));

  it.each([
    ['span.csv', { ratio: 10 }, 2],
    ['span.csv', { lambda: 0 }, 2],
    ['span.csv', { lambda: 0.9 }, 1],
    ['span.csv', { ratio: 1 / 0.9 }, 2],
    ['span2.csv', { ratio: 0.5 }, 1],
    ['span2.csv', { ratio: 0.5, exclude: ['c', 'd'] }, 1],
  ])('%s with %j costs %d', async (name, question, cost) => {
    const result = await solve(await weighted(name), { cost: 'unit', ...question });
    expect(result).toMatchObject({ proven: true, target: { met: true, costBound: cost } });
    expect(result.front[0].values.cost).toBe(cost);
  });

  it('also when a plan is picked from a front, which says how fine its proof is', async () => {
    const result = await solve(await weighted('span.csv'), { cost: 'unit' });
    expect(result.front.map((plan) => remainingLambda(result, plan))).toEqual([1e9, 0.9, 0]);
    expect(pickPlan(result, { ratio: 10 }).values.cost).toBe(2);
    expect(pickPlan(result, { ratio: 1 }).values.cost).toBe(1);
    expect(pickPlan(result, { lambda: 0.9 }).values.cost).toBe(1);
    expect(result.notes.join()).toContain('difference in λ of 1 or more');
  });

  it('does not take a λ that rounds away for none, and says when a target is that fine', async () => {
    const graph = pairs(1e20, 1);
    const none = await solve(graph, { cost: 'unit', lambda: 0 });
    expect([none.front[0].values.cost, none.notes]).toEqual([2, []]);
    const fine = await solve(graph, { cost: 'unit', lambda: 0.5 });
    expect(fine.front[0].values.cost).toBe(2);
    expect(fine.notes.join()).toContain('judged only to within');
  });

  it('agrees with brute force on weights over ten decades', async () => {
    const edge = fc.tuple(fc.nat(6), fc.nat(6), fc.nat(10), fc.integer({ min: 10, max: 99 }));
    const edges = fc.uniqueArray(
      edge.filter(([a, b]) => a < b),
      { minLength: 2, maxLength: 10, selector: ([a, b]) => 7 * a + b },
    );
    await fc.assert(
      fc.asyncProperty(edges, fc.nat(), fc.boolean(), async (list, draw, isRatio) => {
        const graph = graphFromEdges(
          list.map(([a, b, decade, digits]) => [a, b, digits * 10 ** (decade - 2)]),
          { nodes: upTo(7) },
        );
        const plans = allSubsets(upTo(7)).map((plan) => [plan.length, denseLambda(graph, plan)]);
        const limit = 1.0123 * plans[draw % plans.length][1] || 0.05;
        const least = Math.min(...plans.filter(([, left]) => left < limit).map(([size]) => size));
        const question = isRatio ? { ratio: 1 / limit } : { lambda: limit };
        const result = await solve(graph, { cost: 'unit', ...question });
        expect(denseLambda(graph, positions(result.front[0]))).toBeLessThan(limit);
        expect(result).toMatchObject({ proven: true, target: { met: true, costBound: least } });
      }),
      { numRuns: 40 },
    );
  });
});

describe('with the computation of λ replaced', () => {
  const cycle = graphFromEdges(upTo(7).map((node) => [node, (node + 1) % 7]));
  const star = graphFromEdges(
    upTo(6).map((node) => [node, 6]),
    { nodes: upTo(7) },
  );
  const larger = (own, other) => ({
    ...own,
    *value(plan) {
      return Math.max(yield* own.value(plan), yield* other.value(plan));
    },
  });
  const wrapping = (service, open, declare = (same) => same) =>
    provide(service, ({ inner }) => declare({ ...inner, open: (what) => open(inner, what) }), {
      inner: service,
    });
  const solveWith = (plugin, solver, options = {}) =>
    createEigenshield({ plugins: [plugin], workers: 1 }).solve(cycle, solver, options).result;

  const ofTwoNetworks = {
    SpectralRadius: wrapping(SpectralRadius, (inner, own) =>
      larger(inner.open(own), inner.open(createIntervention(star))),
    ),
    EigenSolver: wrapping(EigenSolver, (inner, own) => {
      const kernel = inner.open(own);
      return { ...larger(kernel, inner.open(star)), pair: (plan) => kernel.pair(plan) };
    }),
  };

  describe.each(Object.entries(ofTwoNetworks))('by a %s of two networks', (_name, plugin) => {
    it.each([
      ['auto', {}],
      ['auto', { lambda: 1.5 }],
      ['exact', { k: 2 }],
    ])('%s with %j gives plans, no bound and the reason', async (solver, question) => {
      const { front, proven, gap, target, notes } = await solveWith(plugin, solver, question);
      expect(front.at(-1).nodes.length).toBeGreaterThan(0);
      expect([proven, gap, target?.costBound ?? 0]).toEqual([false, undefined, 0]);
      expect(front.filter((plan) => plan.proven || 'bound' in plan)).toEqual([]);
      expect(notes.join()).toContain('Nothing is proven or bounded');
    });
  });

  it.each([
    ['the dense solver', denseEigenSolver],
    ['a declared wrapper', wrapping(SpectralRadius, (inner, own) => inner.open(own), declareExact)],
  ])('%s keeps the proofs', async (_name, plugin) => {
    expect(await solveWith(plugin, 'auto')).toMatchObject({ proven: true, notes: [] });
  });

  it('the plugin of this test does change the values', () => {
    const radius = createEigenshield({ plugins: [ofTwoNetworks.SpectralRadius] }).service(
      SpectralRadius,
    );
    expect(finish(radius.open(createIntervention(cycle)).value([]))).toBeCloseTo(Math.sqrt(6), 9);
  });
});

describe('sums of costs', () => {
  const count = 61_934;

  it('do not drift', async () => {
    const problem = {
      size: count,
      costs: Array(count).fill(0.1),
      budget: 6193.4,
      objectives: ['cost'],
    };
    expect(await createOptimiser().evaluate(problem, upTo(count))).toEqual({ cost: 6193.4 });
  });

  it.each(['degree', 'random', 'netshield'])('let %s spend the whole budget', async (solver) => {
    const graph = graphFromEdges(upTo(count + 10).map((leaf) => [-1, leaf]));
    const cost = new Map(graph.ids.map((id) => [id, 0.1]));
    const { front } = await solve(graph, { cost, budget: 6193.4, exclude: ['-1'] }, solver);
    expect([front[0].nodes.length, front[0].values.cost]).toEqual([count, 6193.4]);
  });

  it.each([1, 1e-9, 1e7, 1e13, 1e14])('are right in proofs at about %d each', async (scale) => {
    const offsets = fc.array(fc.nat(3), { minLength: 7, maxLength: 7 });
    await fc.assert(
      fc.asyncProperty(smallGraph(7), offsets, async (graph, extra) => {
        const costs = upTo(graph.nodeCount).map((node) =>
          scale > 1 ? scale + extra[node] : scale * (1 + extra[node] / 10),
        );
        const plans = allSubsets(upTo(graph.nodeCount)).map((plan) => ({
          cost: roundCost(plan.reduce((total, node) => total + costs[node], 0)),
          left: denseLambda(graph, plan),
        }));
        const { front, proven } = await solve(graph, { cost: costTable(costs) }, 'exact');
        expect(proven).toBe(true);
        for (const { cost, left } of plans) {
          const best = front.findLast(({ values }) => values.cost <= cost);
          expect(denseLambda(graph, positions(best))).toBeLessThan(left + 1e-7);
        }
      }),
      { numRuns: 15 },
    );
  });

  it('past 1e15 give plans, no proof and the reason', async () => {
    const graph = graphFromEdges(upTo(6).flatMap((a) => upTo(a).map((b) => [a, b])));
    const cost = new Map(graph.ids.map((id) => [id, 1e22]));
    const result = await solve(graph, { cost });
    expect([result.front.length, result.proven]).toEqual([6, false]);
    expect(result.notes).toEqual([expect.stringContaining('more than 1e+15')]);
    expect((await solve(graph, { cost, k: 2 })).proven).toBe(true);
    expect(() => solve(graph, { cost: new Map(graph.ids.map((id) => [id, 1e308])) })).toThrow(
      'larger unit',
    );
  });
});

describe.each(['sir-size', 'sis-prevalence'])('%s with known cases', (name) => {
  const path = graphFromEdges(upTo(4).map((node) => [node, node + 1]));
  const objective = { name, options: { infected: ['0'], beta: 5, runs: 50 } };
  const valueOf = async (nodes, options = {}) =>
    (await app.evaluate(path, nodes, { objective, ...options })).values[name];

  it('gains nothing from immunising one', async () => {
    expect(await valueOf(['0'])).toBe(await valueOf([]));
    expect(await valueOf([])).toBeGreaterThan(0);
  });

  it('refuses a case that is immune', async () => {
    await expect(valueOf([], { immune: ['0'] })).rejects.toThrow('both as infected and as immune');
  });

  if (name !== 'sir-size') return;
  it('shields the contact of the case, which leaves an outbreak of one', async () => {
    const { front } = await solve(path, { objective, k: 1, evaluations: 60 });
    expect([front[0].nodes, front[0].values[name]]).toEqual([['1'], 1]);
  });
});
