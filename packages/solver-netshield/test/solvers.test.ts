import { denseEigenSolver } from '@eigenshield/app';
import { createOptimiser, finish, type Plugin, provide, roundCost } from '@eigenshield/core';
import { graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import {
  acquaintance,
  BatchSelector,
  degree,
  netShield,
  netShieldPlugin,
  netShieldPlus,
  random,
} from '@eigenshield/solver-netshield';
import { EigenSolver, spectralPlugin } from '@eigenshield/spectral';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { smallProblem } from '../../../test/support/small-graphs.js';
import { greedySelector } from '../src/batch-selector.js';

const objectives = ['cost', 'eigen-drop'];
const optimiserWith = (...plugins: Plugin[]) =>
  createOptimiser({ plugins: [spectralPlugin, netShieldPlugin, ...plugins] });
const optimiser = optimiserWith();

const solve = async (problem, solver, options = {}, using = optimiser) =>
  (await using.solve({ objectives, ...problem }, solver, options).result).front;
const dropOf = (entry) => entry.values['eigen-drop'];

function byDegree(graph) {
  const costs = graph.ids.map((_, node) => graph.offsets[node + 1] - graph.offsets[node]);
  return { subject: graph, size: graph.nodeCount, costs };
}

const karate = byDegree(sampleGraph('karate'));

describe.each([
  ['netshield', netShield()],
  ['netshield-plus', netShieldPlus()],
  ['netshield-plus in batches', netShieldPlus({ batch: 3 })],
  ['degree', degree()],
  ['acquaintance', acquaintance()],
  ['random', random()],
])('%s', (_, solver) => {
  it('gives exactly k nodes, none of them excluded', async () => {
    await fc.assert(
      fc.asyncProperty(smallProblem(), fc.nat(9), async (problem, wanted) => {
        const k = Math.min(wanted, problem.size - problem.excluded.length);
        const [{ items }] = await solve({ ...problem, k }, solver);
        expect(items).toHaveLength(k);
        expect(items.filter((node) => problem.excluded.includes(node))).toEqual([]);
      }),
      { numRuns: 40 },
    );
  });

  it('has a front that is the best of its plans for each budget', async () => {
    await fc.assert(
      fc.asyncProperty(smallProblem(7), async (problem) => {
        const costs = problem.costs.map(Math.ceil);
        const front = await solve({ ...problem, costs }, solver, { seed: 1 });
        const singles = [];
        for (let budget = costs.reduce((a, b) => a + b); budget >= 0; budget--) {
          singles.push(...(await solve({ ...problem, costs, budget }, solver, { seed: 1 })));
        }
        const covers = (a, b) => a.values.cost <= b.values.cost && dropOf(a) >= dropOf(b) - 1e-9;
        expect(singles.filter((plan) => !front.some((best) => covers(best, plan)))).toEqual([]);
        expect(front.filter((best) => !singles.some((plan) => covers(plan, best)))).toEqual([]);
      }),
      { numRuns: 15 },
    );
  });

  it('fits 0.1 and 0.2 into a budget of 0.3', async () => {
    const subject = graphFromEdges([
      [0, 1],
      [1, 2],
      [0, 2],
    ]);
    const [plan] = await solve({ subject, size: 3, costs: [0.1, 0.2, 9], budget: 0.3 }, solver);
    expect(plan.items).toEqual([0, 1]);
  });
});

describe('netshield-plus', () => {
  it('keeps taking the highest entry that fits', async () => {
    const eigen = optimiser.service(EigenSolver);
    await fc.assert(
      fc.asyncProperty(smallProblem(12), fc.nat(40), async (problem, quarters) => {
        const { subject, costs, excluded } = problem;
        const budget = quarters / 4;
        const kernel = eigen.open(subject);
        const plan: number[] = [];
        for (let spent = 0; ; spent += costs[plan.at(-1)!]) {
          const { vector } = finish(kernel.pair(plan));
          const [best] = [...costs.keys()]
            .filter((node) => !plan.includes(node) && !excluded.includes(node))
            .filter((node) => roundCost(spent + costs[node]) <= budget)
            .sort((a, b) => Math.round(1e9 * (vector[b] - vector[a])) || costs[a] - costs[b]);
          if (best === undefined) break;
          plan.push(best);
        }
        const [found] = await solve({ ...problem, budget }, netShieldPlus());
        expect(dropOf(found)).toBeCloseTo(finish(kernel.value([])) - finish(kernel.value(plan)), 8);
      }),
    );
  });

  it('is NetShield when one batch holds the whole plan', async () => {
    const [plus] = await solve({ ...karate, k: 8 }, netShieldPlus({ batch: 8 }));
    const [plain] = await solve({ ...karate, k: 8 }, netShield());
    expect(plus.items).toEqual(plain.items);
  });

  it('chooses the same on the dense eigen solver', async () => {
    const question = [{ ...karate, k: 6 }, netShieldPlus()] as const;
    const [dense] = await solve(...question, {}, optimiserWith(denseEigenSolver));
    expect(dense.items).toEqual((await solve(...question))[0].items);
  });

  it.each([1, 3])('shares the work of budgets at batch %d', async (batch) => {
    const select = vi.fn((request) => greedySelector.select(request));
    const counting = optimiserWith(provide(BatchSelector, () => ({ select })));
    await solve(karate, netShieldPlus({ batch }), {}, counting);
    expect(select.mock.calls.length).toBeGreaterThan(20);
    // One for each of the 157 budgets at most, where separate runs would take thousands.
    expect(select.mock.calls.length).toBeLessThanOrEqual(157);
  });

  it('copes with thousands of budgets that each take their own batch', async () => {
    // Costs of 1, 2, 4, … give every budget a different batch.
    const costs = Array.from({ length: 14 }, (_, node) => 2 ** node);
    const binary = provide(BatchSelector, () => ({
      *select({ budget, removed }) {
        return removed.length > 0 ? [] : [...costs.keys()].filter((node) => (budget >> node) & 1);
      },
    }));
    const problem = { subject: graphFromEdges([[0, 1]], { nodes: [...costs.keys()] }), size: 14 };
    const solver = netShieldPlus({ batch: 14, resolution: 2 ** 14 });
    const run = optimiserWith(binary).solve({ ...problem, costs, objectives }, solver);
    expect((await run.result).evaluations).toBe(2 ** 14);
  });

  it('refuses a selector that takes a node twice', async () => {
    const stuck = provide(BatchSelector, () => ({
      *select() {
        return [0];
      },
    }));
    const solving = solve({ ...karate, k: 3 }, netShieldPlus(), {}, optimiserWith(stuck));
    await expect(solving).rejects.toThrow('batch selector');
  });

  const large = byDegree(sampleGraph('barabasi-albert', { nodes: 1200, links: 2, seed: 1 }));

  it('reaches an empty graph in as many plans as the resolution allows', async () => {
    const front = await solve(large, netShieldPlus({ resolution: 8 }));
    expect(front.length).toBeLessThanOrEqual(9);
    expect(front.length).toBeGreaterThan(5);
    const { value } = finish(optimiser.service(EigenSolver).open(large.subject).pair([]));
    expect(dropOf(front.at(-1))).toBe(value);
  });

  it('spans the costs when cut short', async () => {
    const front = await solve(large, netShieldPlus(), { evaluations: 12 });
    expect(front.at(-1)!.values.cost).toBeGreaterThan(large.subject.edgeCount);
  });

  it('has k nodes when cut short', async () => {
    const [plan] = await solve({ ...large, k: 40 }, netShieldPlus(), { evaluations: 1 });
    expect(plan.items).toEqual((await solve({ ...large, k: 40 }, netShield()))[0].items);
  });
});

describe('the baselines', () => {
  it('degree takes the hubs', async () => {
    const [plan] = await solve({ ...karate, k: 3 }, degree());
    expect(plan.items.map((node) => karate.costs[node])).toEqual([16, 12, 17]);
  });

  it('acquaintance names a hub as often as asking would', async () => {
    // Three of a star's four nodes name the hub; a random choice would take it one time in four.
    const star = byDegree(
      graphFromEdges([
        [0, 1],
        [0, 2],
        [0, 3],
      ]),
    );
    let hubs = 0;
    for (let seed = 0; seed < 300; seed++) {
      const [plan] = await solve({ ...star, k: 1 }, acquaintance(), { seed });
      if (plan.items[0] === 0) hubs++;
    }
    expect(Math.abs(hubs / 300 - 0.75)).toBeLessThan(0.08);
  });

  it('random follows the seed', async () => {
    const pick = async (seed) => (await solve({ ...karate, k: 5 }, random(), { seed }))[0].items;
    expect(await pick(1)).toEqual(await pick(1));
    expect(await pick(1)).not.toEqual(await pick(2));
  });
});
