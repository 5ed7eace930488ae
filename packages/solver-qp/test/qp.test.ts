import { defineObjective, ofType, provide } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { graphOf, sampleGraph } from '@eigenshield/graphs';
import { netShieldPlus } from '@eigenshield/solver-netshield';
import { EigenSolver, leadingPair } from '@eigenshield/spectral';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  describeShared,
  paperGraphs,
  readReference,
  sharedPath,
} from '../../../test/support/shared.js';
import { allSubsets, smallProblem } from '../../../test/support/small-graphs.js';
import { highsBackend, qp, QpBackend, qpPlus } from '../src/index.js';
import {
  bestWithin,
  graphWhere,
  objectives,
  optimiser,
  optimiserWith,
  problemOn,
} from './support.js';

const karate = problemOn(sampleGraph('karate'));
const dense = problemOn(graphWhere(90, (a, b) => Math.sin(a * a + 7 * a * b + b) > 0.6));
const onEigenDrop = { objectives: ['cost', 'eigen-drop'] };

describe('qp', () => {
  it('matches the best of all plans, for the front, a budget and k', async () => {
    await fc.assert(
      fc.asyncProperty(smallProblem(7), fc.nat(1000), async (small, draw) => {
        const problem = { ...small, objectives };
        const candidates = [...small.costs.keys()].filter((node) => !small.excluded.includes(node));
        const all = [];
        for (const plan of allSubsets(candidates)) {
          const { cost, 'shield-value': value } = await optimiser.evaluate(problem, plan);
          all.push({ cost, value, size: plan.length });
        }
        const best = (plans: { value: number }[]) => Math.max(...plans.map(({ value }) => value));
        const { cost: budget, size: k } = all[draw % all.length];

        const front = await optimiser.solve(problem, qp()).result;
        for (const { cost } of all) {
          expect(bestWithin(front, cost)).toBeCloseTo(best(all.filter((p) => p.cost <= cost)), 8);
        }
        const within = await optimiser.solve({ ...problem, budget }, qp()).result;
        expect(bestWithin(within, budget)).toBeCloseTo(bestWithin(front, budget), 8);
        const ofK = await optimiser.solve({ ...problem, k }, qp()).result;
        expect(ofK.front[0].items).toHaveLength(k);
        expect(bestWithin(ofK, Infinity)).toBeCloseTo(best(all.filter((p) => p.size === k)), 8);
        expect([front.proven, within.proven, ofK.proven]).toEqual([true, true, true]);
      }),
      { numRuns: 40 },
    );
  });

  it('is not held up by the ties in a complete graph', async () => {
    const result = await optimiser.solve(problemOn(graphWhere(40, () => true)), qp({ nodes: 1e4 }))
      .result;
    expect(result.proven).toBe(true);
    // Ten nodes leave 30 × 29 / 2 edges, each weighing 2 / 40.
    expect(bestWithin(result, 10 * 39)).toBeCloseTo(39 - (30 * 29) / 40, 9);
  });

  it.each([{ k: 0 }, { budget: 0 }, { budget: 1e6, excluded: [0, 1] }])(
    'needs no search for %j',
    async (question) => {
      const ring = problemOn(graphWhere(300, (a, b) => a - b === 1 || a - b === 299));
      const { proven } = await optimiser.solve({ ...ring, ...question }, qp({ nodes: 0 })).result;
      expect(proven).toBe(true);
    },
  );

  it('by default filters the Shield-value front by eigen-drop, and proves nothing', async () => {
    const exact = await optimiser.solve(karate, qp()).result;
    const rescored = await optimiser.solve({ ...karate, ...onEigenDrop }, qp(), { seed: 5 }).result;
    expect(rescored.proven).toBe(false);
    expect(rescored.front.length).toBeLessThan(exact.front.length);
    for (const { items } of rescored.front) {
      expect(exact.front.map((plan) => plan.items)).toContainEqual(items);
    }
  });

  it.each([
    ['shield-value', true],
    [undefined, false],
  ])(
    "proves an outsider's objective only if it computes Shield-value: %s",
    async (computes, is) => {
      const coverage = defineObjective({
        name: 'coverage',
        summary: 'Shield-value under another name.',
        sense: 'max',
        computes,
        needs: { eigen: EigenSolver },
        *create({ problem, services }) {
          const { value, vector } = yield* leadingPair(services.eigen, graphOf(problem));
          const { offsets, neighbours } = graphOf(problem);
          const evaluate = (plan: readonly number[]) => {
            let total = 0;
            for (const node of plan) {
              total += 2 * value * vector[node] ** 2;
              for (const other of neighbours.subarray(offsets[node], offsets[node + 1])) {
                if (plan.includes(other)) total -= vector[node] * vector[other];
              }
            }
            return total;
          };
          return { evaluate };
        },
      });
      const problem = { ...karate, k: 3, objectives: ['cost', 'coverage'] };
      const { proven, front } = await optimiserWith(coverage).solve(problem, qp()).result;
      expect([proven, front[0].bound !== undefined]).toEqual([is, is]);
    },
  );

  it('at its node limit gives a plan with its gap, and streams both', async () => {
    const run = optimiser.solve({ ...dense, k: 40 }, qp({ nodes: 2000 }));
    let metrics: Readonly<Record<string, number>> = {};
    run.events$.pipe(ofType('progress')).subscribe((event) => (metrics = event.metrics ?? metrics));
    const { front, proven } = await run.result;
    const [{ items, values, bound }] = front;
    expect([proven, items.length]).toEqual([false, 40]);
    expect(metrics.incumbent).toBeCloseTo(values['shield-value'], 9);
    expect(metrics.gap).toBeCloseTo(bound! - values['shield-value'], 9);
    expect(metrics.gap).toBeGreaterThan(0);
    expect(metrics.nodes).toBeGreaterThan(1000);
    expect(metrics.nodes).toBeLessThanOrEqual(2000);
  });

  it('spreads too few evaluations over the whole front', async () => {
    const { front, proven } = await optimiser.solve(karate, qp(), { evaluations: 20 }).result;
    expect(proven).toBe(false);
    expect(front.length).toBeGreaterThan(12);
    expect(front.at(-1)!.values['shield-value']).toBeCloseTo(6.725697728, 8);
  });

  it('uses the back end that a plugin provides', async () => {
    const stubborn = provide(QpBackend, () => ({
      *solve() {
        return { plans: [{ nodes: [11], value: 0 }], bounds: [{ value: 7, below: Infinity }] };
      },
    }));
    const { front } = await optimiserWith(stubborn).solve({ ...karate, k: 1 }, qp()).result;
    expect(front).toMatchObject([{ items: [11], bound: 7, proven: false }]);
  });

  it('agrees with HiGHS', async () => {
    const ours = await optimiser.solve({ ...karate, k: 6 }, qp()).result;
    const theirs = await optimiserWith(highsBackend).solve({ ...karate, k: 6 }, qp()).result;
    expect(theirs.proven).toBe(true);
    expect(bestWithin(theirs, Infinity)).toBeCloseTo(bestWithin(ours, Infinity), 8);
  });

  it('stops in the middle of a HiGHS solve, with a plan', async () => {
    const run = optimiser.solve({ ...dense, k: 40 }, qp({ backend: 'highs' }), { seconds: 2 });
    const { stopped, front } = await run.result;
    expect([stopped, front[0].items.length]).toEqual(['time', 40]);
  });
});

describe('qp-plus', () => {
  const problem = { ...karate, ...onEigenDrop };
  const frontOf = async (solver: ReturnType<typeof qp>, question = {}) => {
    const { front } = await optimiser.solve({ ...problem, ...question }, solver).result;
    return front.map(({ items, values }) => ({ items, values }));
  };

  it('with batch 1 is NetShield+', async () => {
    expect(await frontOf(qpPlus())).toEqual(await frontOf(netShieldPlus({ batch: 1 })));
  });

  it('with one batch of k is qp', async () => {
    expect(await frontOf(qpPlus({ batch: 8 }), { k: 8 })).toEqual(await frontOf(qp(), { k: 8 }));
  });

  it('spends a budget on the best batch where greed would not', async () => {
    // The hub alone fills the budget, and three spokes of the wheel are worth more.
    const wheel = graphWhere(7, (a, b) => b === 0 || a - b === 1 || a - b === 5);
    const question = { ...problemOn(wheel), costs: [3, 1, 1, 1, 1, 1, 1], budget: 3 };
    const [greedy] = await frontOf(netShieldPlus({ batch: 3 }), question);
    const [exact] = await frontOf(qpPlus({ batch: 3 }), question);
    expect(greedy.items).toEqual([0]);
    expect(exact.values['shield-value']).toBeGreaterThan(greedy.values['shield-value']);
  });

  it('merges the fronts of a list of batch sizes', async () => {
    const resolution = 30;
    const merged = await frontOf(qpPlus({ batch: [1, 3], resolution }));
    const one = await frontOf(qpPlus({ batch: 1, resolution }));
    const three = await frontOf(qpPlus({ batch: 3, resolution }));
    expect(one).not.toEqual(three);
    for (const { values } of [...one, ...three]) {
      const match = merged.findLast((plan) => plan.values.cost <= values.cost)!;
      expect(match.values['eigen-drop']).toBeGreaterThan(values['eigen-drop'] - 1e-8);
    }
  });

  it('is credited with the plans of each batch size', async () => {
    const { front } = await optimiser.solve({ ...problem, k: 4 }, qpPlus({ batch: [1, 2] })).result;
    expect(front).toMatchObject([{ foundBy: 'qp-plus' }]);
  });

  it.each([0, 1.5, [], [2, 0]].map((batch) => [batch]))('refuses the batch %j', (batch) => {
    expect(() => optimiser.solve(problem, qpPlus({ batch }))).toThrow(/"batch/);
  });
});

describeShared('qp on the paper graphs', () => {
  const load = async (name: string) =>
    problemOn(await readGraph(sharedPath('graphs', `${name}.gml`), { largestComponent: true }));

  it.each(paperGraphs)('proves the reference front of %s', async (name) => {
    const result = await optimiser.solve(await load(name), qp()).result;
    expect(result.proven).toBe(true);
    for (const { budget, shieldValue } of readReference('shield-value')[name]) {
      expect(Math.abs(bestWithin(result, budget) - shieldValue)).toBeLessThan(1e-7);
    }
  });

  it.each([368, 384])('proves budget %i, just short of covering every edge', async (budget) => {
    const problem = { ...(await load('erdos-renyi')), budget };
    expect((await optimiser.solve(problem, qp({ nodes: 1_500_000 })).result).proven).toBe(true);
  });

  it('proves the exact column of the published k-node table', async () => {
    for (const { graph, k, exact } of readReference('published-k').shieldValue) {
      const result = await optimiser.solve({ ...(await load(graph)), k }, qp()).result;
      expect(result.proven).toBe(true);
      expect(Math.abs(bestWithin(result, Infinity) - exact)).toBeLessThan(1e-7);
    }
  });
});
