import { createEigenshield } from '@eigenshield/app';
import {
  chain,
  createOptimiser,
  hypervolume,
  InputError,
  type ProblemSpec,
  type Result,
} from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import { netShieldPlus } from '@eigenshield/solver-netshield';
import { spectralPlugin } from '@eigenshield/spectral';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeShared, readReference, sharedPath } from '../../../test/support/shared.js';
import { allSubsets, denseLambda, smallProblem } from '../../../test/support/small-graphs.js';
import { refine, spectralSolverPlugin } from '../src/index.js';

const app = createEigenshield();
const optimiser = createOptimiser({ plugins: [spectralPlugin, spectralSolverPlugin] });

const solve = (problem: Omit<ProblemSpec, 'objectives'>, solver = refine({ effort: 0.3 })) =>
  optimiser.solve({ ...problem, objectives: ['cost', 'eigen-drop'] }, solver, { seed: 1 }).result;
const dropAt = ({ front }: Result, cost = Infinity) =>
  front.findLast(({ values }) => values.cost <= cost + 1e-9)!.values['eigen-drop'];
const volumeOf = ({ front, objectives }: Result) => hypervolume(front, objectives);

describe('refine on a front', () => {
  it('offers plans that cost less than the hub that matters most', async () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 1500, links: 1 });
    const hubCost = Math.max(
      ...graph.ids.map((_, at) => graph.offsets[at + 1] - graph.offsets[at]),
    );
    const { front } = await createEigenshield().solve(graph, refine({ effort: 0.3 })).result;
    expect(front.filter(({ values }) => values.cost < hubCost).length).toBeGreaterThan(2);
  });
});

describe('refine on small graphs', () => {
  it('equals brute force for the front, k and a budget', async () => {
    await fc.assert(
      fc.asyncProperty(smallProblem(7), fc.nat(), async (problem, draw) => {
        const { subject, size, costs, excluded } = problem;
        const candidates = [...Array(size).keys()].filter((node) => !excluded.includes(node));
        const plans = allSubsets(candidates).map((plan) => ({
          plan,
          cost: plan.reduce((sum, node) => sum + costs[node], 0),
          drop: denseLambda(subject) - denseLambda(subject, plan),
        }));
        const bestOf = (some: typeof plans) => Math.max(...some.map(({ drop }) => drop));
        const bestAt = (most: number) => bestOf(plans.filter(({ cost }) => cost <= most + 1e-9));

        const front = await solve(problem);
        for (const { cost } of plans) expect(dropAt(front, cost)).toBeCloseTo(bestAt(cost), 7);

        const budget = plans[draw % plans.length].cost;
        expect(dropAt(await solve({ ...problem, budget }))).toBeCloseTo(bestAt(budget), 7);

        const k = draw % (candidates.length + 1);
        const ofK = await solve({ ...problem, k });
        expect(ofK.front[0].items).toHaveLength(k);
        expect(dropAt(ofK)).toBeCloseTo(bestOf(plans.filter(({ plan }) => plan.length === k)), 7);
      }),
      { numRuns: 30 },
    );
  });

  it('gives the same front for the same seed', async () => {
    const run = () =>
      app.solve(sampleGraph('karate'), refine({ effort: 0.05 }), { seed: 5 }).result;
    expect((await run()).front).toEqual((await run()).front);
  });

  it('spends nothing on nodes without edges', async () => {
    const graph = graphFromEdges([['a', 'b']], { nodes: ['a', 'b', 'alone'] });
    const { front } = await app.solve(graph, refine()).result;
    expect(front.map(({ nodes }) => nodes.length)).toEqual([0, 1]);
  });

  it('refuses another objective, and a span that runs backwards', async () => {
    const { result } = app.solve(sampleGraph('karate'), refine(), { objective: 'shield-value' });
    await expect(result).rejects.toThrow(InputError);
    await expect(result).rejects.toThrow('the objectives are cost, shield-value');
    await expect(
      async () => app.solve(sampleGraph('karate'), refine({ between: [9, 3] })).result,
    ).rejects.toThrow('give the lower cost first');
  });
});

describe('refine on graphs too large for one matrix', () => {
  const graph = sampleGraph('barabasi-albert', { nodes: 400, links: 2, seed: 1 });

  it('beats the front of NetShield+', async () => {
    const baseline = await app.solve(graph, netShieldPlus({ resolution: 200 })).result;
    const refined = await app.solve(graph, refine({ effort: 0.05 }), { seed: 1 }).result;
    expect(volumeOf(refined)).toBeGreaterThan(volumeOf(baseline));
  });

  it.each([{ k: 40 }, { budget: 500 }])('improves on its seed for %o', async (question) => {
    const baseline = await app.solve(graph, netShieldPlus(), question).result;
    const solver = chain(netShieldPlus(), refine({ effort: 0.2 }));
    const refined = await app.solve(graph, solver, { ...question, seed: 1 }).result;
    expect(dropAt(refined)).toBeGreaterThan(dropAt(baseline) + 1e-3);
  });

  it('honours weights, exclusions, and zero and fractional costs', async () => {
    // 110 triangles, of which the first is heavy and has two nodes that must stay.
    const edges = [...Array(330).keys()].map((node): [number, number, number] => [
      node,
      node % 3 === 2 ? node - 2 : node + 1,
      node < 3 ? 1.5 : 1,
    ]);
    const subject = graphFromEdges(edges, { nodes: [...Array(330).keys()] });
    const costs = edges.map((_, node) => (node === 3 ? 0 : [0.1, 0.7, 0.3][node % 3]));
    const problem = { subject, size: 330, costs, excluded: [0, 1] };
    const { front } = await solve(problem, refine({ effort: 0.05 }));
    expect(front.map(({ values }) => values.cost)).toEqual([0, 0.3, 11.1]);
    expect(front.at(-1)!.values['eigen-drop']).toBeCloseTo(1.5, 8);
  });
});

describeShared('refine against the reference', () => {
  it('comes within 0.3% of the dolphins front', async () => {
    const graph = await readGraph(sharedPath('graphs', 'dolphins.gml'));
    const result = await app.solve(graph, refine({ effort: 0.3 }), { seed: 1 }).result;
    expect(volumeOf(result)).toBeGreaterThan(0.997 * readReference('fronts').dolphins.hypervolume);
  });
});
