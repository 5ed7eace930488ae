import { createEigenshield } from '@eigenshield/app';
import { defineObjective, hypervolume, union } from '@eigenshield/core';
import { sampleGraph } from '@eigenshield/graphs';
import { hybrid } from '@eigenshield/solver-hybrid';
import { qp, qpPlus } from '@eigenshield/solver-qp';
import { describe, expect, it } from 'vitest';

let scorings = 0;
const covered = defineObjective({
  name: 'covered',
  summary: 'How many nodes are immunised.',
  sense: 'max',
  create: () => ({ evaluate: (plan) => (scorings++, plan.length) }),
});

const app = createEigenshield({ plugins: [covered], workers: 1 });
const karate = sampleGraph('karate');
const seeds = await app.solve(karate, union(qp(), qpPlus({ batch: 1 }))).result;

describe('hybrid', () => {
  it.each(['nsga2', 'sms-emoa'])(
    'with %s, keeps seeds that outnumber the population',
    async (name) => {
      const solver = hybrid({
        ga: { name, options: { population: 5 } },
        preset: 'paper',
        iterations: 200,
      });
      const { front } = await app.solve(karate, solver).result;
      expect(seeds.front.length).toBeGreaterThan(50);
      for (const { values } of seeds.front) {
        const rival = front.findLast((plan) => plan.values.cost <= values.cost);
        expect(rival?.values['eigen-drop']).toBeGreaterThan(values['eigen-drop'] - 1e-8);
      }
    },
  );

  it('improves on its seeds within a limit, and says which stage found each plan', async () => {
    const { front, evaluations } = await app.solve(karate, 'hybrid', { evaluations: 2000 }).result;
    const { objectives } = seeds;
    expect(hypervolume(front, objectives)).toBeGreaterThan(hypervolume(seeds.front, objectives));
    expect(front.map(({ stage }) => stage)).toEqual(
      expect.arrayContaining(['hybrid/qp', 'hybrid/qp-plus', 'hybrid/sms-emoa']),
    );
    expect(evaluations).toBe(2000);
  });

  it('scores only a spread of the starting plans with another objective', async () => {
    const { front } = await app.solve(
      karate,
      hybrid({ ga: { name: 'nsga2', options: { population: 1 } }, iterations: 0 }),
      { objective: 'covered' },
    ).result;
    expect(scorings).toBeLessThanOrEqual(51);
    const costs = front.filter(({ stage }) => stage === 'hybrid').map(({ values }) => values.cost);
    expect(costs.some((cost) => cost > 0 && cost < 15)).toBe(true);
    expect(costs.some((cost) => cost > 40)).toBe(true);
  });

  it("checks the GA's options before any work", () => {
    expect(() => app.check(hybrid({ ga: 'k-ga', preset: 'paper' }))).toThrow(/option "preset"/);
  });
});
