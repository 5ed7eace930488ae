import { createEigenshield } from '@eigenshield/app';
import { createOptimiser, InputError, type ProblemSpec, roundCost } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { type Graph, graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import { exact, spectralSolverPlugin } from '@eigenshield/solver-spectral';
import { spectralPlugin } from '@eigenshield/spectral';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  describeShared,
  paperGraphs,
  readReference,
  sharedPath,
} from '../../../test/support/shared.js';
import { allSubsets, denseLambda, smallProblem } from '../../../test/support/small-graphs.js';

const optimiser = createOptimiser({ plugins: [spectralPlugin, spectralSolverPlugin] });
const app = createEigenshield();

type Small = Omit<ProblemSpec, 'objectives'> & { subject: Graph; costs: number[] };

const solve = (problem: Small, options?: Parameters<typeof exact>[0], evaluations?: number) =>
  optimiser.solve(
    { ...problem, objectives: ['cost', 'eigen-drop'] },
    exact({ refine: false, ...options }),
    { evaluations },
  ).result;

/** The best drop among all plans, found by scoring each with ml-matrix. */
function bruteForce({ subject, costs, excluded = [] }: Small) {
  const lambda = denseLambda(subject);
  const plans = allSubsets([...costs.keys()].filter((node) => !excluded.includes(node))).map(
    (plan) => ({
      size: plan.length,
      cost: roundCost(plan.reduce((sum, node) => sum + costs[node], 0)),
      drop: lambda - denseLambda(subject, plan),
    }),
  );
  const best = (fits: (plan: (typeof plans)[number]) => boolean) =>
    Math.max(...plans.filter(fits).map(({ drop }) => drop));
  return {
    costs: [...new Set(plans.map(({ cost }) => cost))],
    within: (budget: number) => best(({ cost }) => cost <= budget),
    of: (k: number) => best(({ size }) => size <= k),
  };
}

const clique = (nodes: number[]) =>
  nodes.flatMap((a) => nodes.filter((b) => b > a).map((b): [number, number] => [a, b]));
const upTo = (count: number, from = 0) => Array.from({ length: count }, (_, at) => from + at);
const drops = ({ front }: { front: readonly { values: Record<string, number> }[] }) =>
  front.map(({ values }) => values['eigen-drop']);

describe('exact against brute force', () => {
  it('proves the front, the best k and the best within a budget, from no incumbents', async () => {
    await fc.assert(
      fc.asyncProperty(smallProblem(9), fc.nat(), async (problem, draw) => {
        const truth = bruteForce(problem);
        const whole = await solve(problem);
        expect(whole.proven).toBe(true);
        for (const cost of truth.costs) {
          const entry = whole.front.findLast(({ values }) => values.cost <= cost)!;
          expect(entry.values['eigen-drop']).toBeCloseTo(truth.within(cost), 7);
        }

        const k = draw % (problem.size - problem.excluded.length + 1);
        const ofK = await solve({ ...problem, k });
        expect([ofK.proven, ofK.front[0].items.length]).toEqual([true, k]);
        expect(drops(ofK)[0]).toBeCloseTo(truth.of(k), 7);

        const budget = truth.costs[draw % truth.costs.length];
        const within = await solve({ ...problem, budget });
        expect(within.proven).toBe(true);
        expect(drops(within)[0]).toBeCloseTo(truth.within(budget), 7);
      }),
      { numRuns: 80 },
    );
  });

  it('proves fronts whose costs have no common grain, at any scale of cost and weight', async () => {
    const scale = fc.constantFrom(1e-9, 1, 1e9);
    await fc.assert(
      fc.asyncProperty(smallProblem(8), scale, scale, async (small, ofCost, ofWeight) => {
        const { weights } = small.subject;
        const subject = { ...small.subject, weights: weights?.map((weight) => weight * ofWeight) };
        const costs = small.costs.map((cost) => Math.sqrt(cost / 3) * ofCost);
        const problem = { ...small, subject, costs };
        const truth = bruteForce(problem);
        const { front, proven } = await solve(problem);
        expect(proven).toBe(true);
        for (const cost of truth.costs) {
          const entry = front.findLast(({ values }) => values.cost <= cost)!;
          const shortfall = truth.within(cost) - entry.values['eigen-drop'];
          expect(shortfall / (weights ? ofWeight : 1)).toBeCloseTo(0, 7);
        }
      }),
      { numRuns: 40 },
    );
  });

  it('never bounds below the optimum, however it is cut short', async () => {
    let unproven = 0;
    const cut = fc.record({
      nodes: fc.constantFrom(0, 3, 20, 300),
      evaluations: fc.integer({ min: 2, max: 12 }),
      question: fc.constantFrom({}, { k: 2 }, { budget: 3 }),
    });
    await fc.assert(
      fc.asyncProperty(smallProblem(9), cut, async (problem, { nodes, evaluations, question }) => {
        fc.pre(problem.size >= 4);
        const truth = bruteForce(problem);
        const { front } = await solve({ ...problem, ...question }, { nodes }, evaluations);
        for (const { values, bound, proven } of front) {
          const best =
            'k' in question
              ? truth.of(question.k!)
              : truth.within('budget' in question ? question.budget! : values.cost);
          expect(bound).toBeGreaterThan(best - 1e-9);
          expect(proven && best - values['eigen-drop'] > 1e-7).toBe(false);
          if (!proven) unproven++;
        }
      }),
      { numRuns: 80 },
    );
    expect(unproven).toBeGreaterThan(20);
  });
});

describe('exact on graphs with known answers', () => {
  it('picks the bridge of the barbell, where NetShield picks a hub', async () => {
    const barbell = graphFromEdges([...clique(upTo(6)), ...clique(upTo(6, 7)), [5, 6], [6, 7]]);
    const result = await app.solve(barbell, 'exact', { k: 1 }).result;
    expect(result).toMatchObject({ proven: true, front: [{ nodes: ['6'] }] });
    expect(drops(result)[0]).toBeCloseTo(0.069518, 6);
    const netShield = await app.solve(barbell, 'netshield', { k: 1 }).result;
    expect(drops(netShield)[0]).toBeCloseTo(0.035476, 6);
  });

  it('sees through the symmetry of a complete graph', async () => {
    const solver = exact({ refine: false, nodes: 50_000 });
    const result = await app.solve(graphFromEdges(clique(upTo(24))), solver).result;
    expect(result.proven).toBe(true);
    expect(drops(result)).toEqual(upTo(24).map((drop) => expect.closeTo(drop, 8)));
  });

  it('cuts a path into equal pieces, though many plans tie', async () => {
    const path = graphFromEdges(upTo(22).map((node) => [node, node + 1]));
    const lambdaOf = (nodes: number) => 2 * Math.cos(Math.PI / (nodes + 1));
    const { front, proven } = await app.solve(path, exact({ refine: false }), { cost: 'unit' })
      .result;
    expect(proven).toBe(true);
    expect(front.map(({ values }) => values.cost)).toEqual([0, 1, 2, 3, 4, 5, 7, 11]);
    for (const { values } of front) {
      const longest = Math.ceil((23 - values.cost) / (values.cost + 1));
      expect(values['eigen-drop']).toBeCloseTo(lambdaOf(23) - lambdaOf(longest), 8);
    }
  });
});

describe('exact as a solver', () => {
  it('refuses any other benefit', async () => {
    const { result } = app.solve(sampleGraph('karate'), 'exact', { objective: 'shield-value' });
    await expect(result).rejects.toThrow(InputError);
    await expect(result).rejects.toThrow('eigen-drop only, not shield-value');
  });

  it('tightens its bounds with more nodes, and repeats itself', async () => {
    const karate = sampleGraph('karate');
    const full = await app.solve(karate, 'exact').result;
    expect(full.proven).toBe(true);
    const gapsAt = async (nodes: number) => {
      const { front } = await app.solve(karate, exact({ nodes, refine: false }), {
        seeds: full.front,
      }).result;
      return front.map(({ bound }, at) => bound! - drops(full)[at]);
    };
    const total = (gaps: number[]) => gaps.reduce((sum, gap) => sum + gap, 0);
    const [quick, some] = [await gapsAt(0), await gapsAt(800)];
    expect(total(quick) / quick.length).toBeLessThan(0.15 * full.graph.lambda!);
    expect(total(some)).toBeLessThan(total(quick));
    expect(await gapsAt(800)).toEqual(some);
  });

  it('proves to a looser tolerance what it cannot prove to the default', async () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 120, links: 4 });
    const run = (tolerance?: number) =>
      app.solve(graph, exact({ nodes: 0, refine: false, tolerance }), { k: 12 }).result;
    expect((await run()).proven).toBe(false);
    expect((await run(0.1)).proven).toBe(true);
  });

  it('bounds a graph of thousands of nodes without searching', async () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 3000, links: 2 });
    const result = await app.solve(graph, exact({ nodes: 0, refine: false }), { k: 20 }).result;
    const greedy = await app.solve(graph, 'netshield-plus', { k: 20 }).result;
    expect(result.front[0].bound).toBeGreaterThan(drops(greedy)[0]);
    expect(result.front[0].bound).toBeLessThan(1.25 * drops(greedy)[0]);
  });
});

describeShared('exact on the paper graphs', () => {
  const read = (name: string) =>
    readGraph(sharedPath('graphs', `${name}.gml`), { largestComponent: true });
  const referenceFront = (name: string): { cost: number; eigenDrop: number }[] =>
    readReference('fronts')[name].front;
  const referencePoints = (name: string) =>
    referenceFront(name).map(({ cost, eigenDrop }) => [cost, expect.closeTo(eigenDrop, 7)]);
  const pointsOf = (front: readonly { values: Record<string, number> }[]) =>
    front.map(({ values }) => [values.cost, values['eigen-drop']]);

  it.each(['karate', 'usa', 'pandemic'])('proves the front of %s', async (name) => {
    const { front, proven } = await app.solve(await read(name), 'exact').result;
    expect(proven).toBe(true);
    expect(pointsOf(front)).toEqual(referencePoints(name));
  });

  it('finds and proves the front of dolphins without refine', async () => {
    const { front, proven } = await app.solve(await read('dolphins'), exact({ refine: false }))
      .result;
    expect(proven).toBe(true);
    expect(pointsOf(front)).toEqual(referencePoints('dolphins'));
  });

  it.each(paperGraphs)('bounds %s no lower than its best known plans', async (name) => {
    const graph = await read(name);
    const known = referenceFront(name);
    const { front } = await app.solve(graph, exact({ nodes: 400, refine: false })).result;
    for (const { values, bound } of front) {
      expect(bound).toBeGreaterThan(
        known.findLast(({ cost }) => cost <= values.cost)!.eigenDrop - 1e-8,
      );
    }
    const { cost: budget, eigenDrop } = known[known.length >> 1];
    const within = await app.solve(graph, exact({ nodes: 200, refine: false }), { budget }).result;
    expect(within.front[0].bound).toBeGreaterThan(eigenDrop - 1e-8);
    expect(within.front[0].bound).toBeLessThan(eigenDrop + 0.15 * within.graph.lambda!);
  });

  it.each(paperGraphs)('proves k ≤ 5 on %s', async (name) => {
    const graph = await read(name);
    for (const k of [1, 2, 3, 4, 5]) {
      const result = await app.solve(graph, exact({ refine: false }), { k }).result;
      const greedy = await app.solve(graph, 'netshield-plus', { k }).result;
      expect(result.proven).toBe(true);
      expect(drops(result)[0]).toBeGreaterThan(drops(greedy)[0] - 1e-8);
    }
  });
});
