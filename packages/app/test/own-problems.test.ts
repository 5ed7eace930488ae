// Quotas, immune nodes and targets, held against every plan scored with ml-matrix.
import { defineConstraint, roundCost } from '@eigenshield/core';
import { quota, sampleGraph } from '@eigenshield/graphs';
import { pickPlan } from '@eigenshield/report';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allSubsets, denseLambda, smallProblem } from '../../../test/support/small-graphs.js';
import { createEigenshield } from '../src/index.js';

/** Node 1 may be taken only with node 0, so it does not survive dropping an item. */
const allowsPair = (plan) => plan.includes(0) || !plan.includes(1);
const pair = defineConstraint({
  name: 'pair',
  summary: '',
  create: () => ({ allows: allowsPair }),
});
const app = createEigenshield({ plugins: [pair], workers: 1 });
const unaided = { name: 'exact', options: { refine: false } };

const posed = smallProblem(8).chain(({ subject, size, costs, excluded }) =>
  fc
    .record({
      classes: fc.array(fc.constantFrom('a', 'b', 'c', undefined), {
        minLength: size,
        maxLength: size,
      }),
      limit: fc.constantFrom(0, 1, 1, 2, 9),
      immune: fc.uniqueArray(fc.nat(size - 1), { maxLength: 2 }),
      rule: fc.constantFrom('quota', 'quota', 'pair', 'none'),
      draw: fc.noBias(fc.nat()),
    })
    .map(({ classes, limit, immune, rule, draw }) => {
      const inClass = (plan, name) => plan.filter((node) => classes[node] === name).length;
      const allows = {
        quota: (plan) => ['a', 'b', 'c'].every((name) => inClass(plan, name) <= limit),
        pair: allowsPair,
        none: () => true,
      }[rule];
      const open = [...costs.keys()].filter((node) => ![...excluded, ...immune].includes(node));
      const plans = allSubsets(open)
        .filter(allows)
        .map((plan) => ({
          size: plan.length,
          cost: roundCost(plan.reduce((sum, node) => sum + costs[node], 0)),
          lambda: denseLambda(subject, [...plan, ...immune]),
        }));
      const graph = { ...subject, attributes: new Map([['class', classes]]) };
      const options = {
        cost: new Map(costs.map((cost, node) => [`${node}`, cost])),
        exclude: excluded.map(String),
        immune: immune.map(String),
        constraints: { quota: [quota({ attribute: 'class', limit })], pair: [pair()], none: [] }[
          rule
        ],
      };
      const solve = async (solver, question = {}) => {
        const result = await app.solve(graph, solver, { ...options, ...question }).result;
        for (const { nodes } of result.front) {
          const items = nodes.map(Number);
          expect(allows(items) && items.every((node) => open.includes(node))).toBe(true);
        }
        return result;
      };
      const leftBy = ({ nodes }) => denseLambda(subject, [...nodes.map(Number), ...immune]);
      return { plans, open, draw, solve, leftBy, rule };
    }),
);

const least = (plans, key) => Math.min(...plans.map((plan) => plan[key]));

describe.each([
  ['exact', unaided, 120],
  ['auto', { name: 'auto', options: { effort: 0.05 } }, 30],
])('%s against brute force', (_name, solver, numRuns) => {
  it('proves the front, the best k and the best within a budget', async () => {
    const property = fc.asyncProperty(posed, async ({ plans, open, draw, solve, leftBy }) => {
      const within = (cost) =>
        least(
          plans.filter((plan) => plan.cost <= cost),
          'lambda',
        );
      const whole = await solve(solver);
      for (const cost of new Set(plans.map((plan) => plan.cost))) {
        const entry = whole.front.findLast(({ values }) => values.cost <= cost);
        expect(leftBy(entry)).toBeCloseTo(within(cost), 7);
        expect(entry.values['eigen-drop']).toBeCloseTo(plans[0].lambda - within(cost), 7);
      }
      const [k, budget] = [draw % (open.length + 1), plans[draw % plans.length].cost];
      const [ofK, ofBudget] = [await solve(solver, { k }), await solve(solver, { budget })];
      const upToK = plans.filter(({ size }) => size <= k);
      expect(leftBy(ofK.front[0])).toBeCloseTo(least(upToK, 'lambda'), 7);
      expect(leftBy(ofBudget.front[0])).toBeCloseTo(within(budget), 7);
      expect([whole.proven, ofK.proven, ofBudget.proven]).toEqual([true, true, true]);
    });
    await fc.assert(property, { numRuns });
  });

  it('proves the cheapest plan for a target, or that there is none', async () => {
    const verdicts = new Set();
    const property = fc.asyncProperty(posed, async ({ plans, draw, solve, leftBy }) => {
      // A value that some plan attains exactly, which meets `lambda` and misses `ratio`.
      const { lambda } = plans[draw % plans.length];
      const targets = [
        [{ lambda: Math.max(0, lambda) }, lambda + 1e-10],
        [{ lambda: 0.4 * plans[0].lambda + 0.0123 }, 0.4 * plans[0].lambda + 0.0123],
        ...(lambda > 0.01 ? [[{ ratio: 1 / lambda }, lambda - 1e-10]] : []),
      ];
      for (const [question, most] of targets) {
        const { front, proven, target } = await solve(solver, question);
        const meeting = plans.filter((plan) => plan.lambda <= most);
        verdicts.add(target.met);
        const isMet = meeting.length > 0;
        expect([target.met, !target.unreachable, proven]).toEqual([isMet, isMet, isMet]);
        expect(leftBy(front[0])).toBeLessThanOrEqual(isMet ? most : least(plans, 'lambda') + 1e-8);
        const cost = isMet ? front[0].values.cost : Infinity;
        expect([cost, target.costBound ?? Infinity]).toEqual([least(meeting, 'cost'), cost]);
      }
    });
    await fc.assert(property, { numRuns });
    expect(verdicts.size).toBe(2);
  });
});

describe('refine alone', () => {
  it('finds the best pair and the cheapest plan for a target, under a quota', async () => {
    const refine = { name: 'refine', options: { effort: 0.2 } };
    const property = fc.asyncProperty(posed, async ({ plans, open, draw, solve, leftBy, rule }) => {
      fc.pre(rule === 'quota' && open.length >= 2);
      const [best] = (await solve(refine, { k: 2 })).front;
      expect(leftBy(best)).toBeCloseTo(
        least(
          plans.filter(({ size }) => size <= 2),
          'lambda',
        ),
        7,
      );
      const lambda = plans[draw % plans.length].lambda + 1e-3;
      const [cheapest] = (await solve(refine, { lambda })).front;
      expect(cheapest.values.cost).toBe(
        least(
          plans.filter((plan) => plan.lambda <= lambda),
          'cost',
        ),
      );
    });
    await fc.assert(property, { numRuns: 30 });
  });
});

describe('a target', () => {
  const karate = sampleGraph('karate');

  it('costs what pick gives on the proven front', async () => {
    const whole = await app.solve(karate, 'exact').result;
    for (const question of [{ lambda: 4 }, { lambda: 2 }, { ratio: 0.5 }, { lambda: 0 }]) {
      const { front, proven } = await app.solve(karate, 'exact', question).result;
      expect([proven, front[0].values.cost]).toEqual([true, pickPlan(whole, question).values.cost]);
    }
  });

  it.each(['netshield-plus', 'netshield', 'degree', 'betweenness'])(
    'is met by %s for what pick gives on its own front',
    async (solver) => {
      const whole = await app.solve(karate, solver).result;
      for (const lambda of solver === 'netshield' ? [5.5, 4] : [5.5, 4, 2, 0]) {
        const { front } = await app.solve(karate, solver, { lambda }).result;
        expect(front[0].values.cost).toBe(pickPlan(whole, { lambda }).values.cost);
      }
    },
  );

  it('has a true bound on its cost where the search is cut short', async () => {
    const solver = { name: 'exact', options: { nodes: 0 } };
    const best = (await app.solve(karate, 'exact', { lambda: 2.5 }).result).front[0].values.cost;
    const { target } = await app.solve(karate, solver, { lambda: 2.5 }).result;
    expect(target.costBound).toBeGreaterThan(best / 2);
    expect(target.costBound).toBeLessThanOrEqual(best);
  });

  it('is named as unreachable, with the cheapest of the nearest plans', async () => {
    const [a, b] = karate.ids;
    const { front, notes } = await app.solve(karate, 'auto', { lambda: 0.5, exclude: [a, b] })
      .result;
    const same = await app.solve(karate, 'auto', { lambda: 1, exclude: [a, b] }).result;
    expect(notes.join()).toMatch(/unreachable/);
    expect(front[0].values).toEqual(same.front[0].values);
  });
});

describe('a constraint', () => {
  it('is refused by a solver that cannot keep it', async () => {
    const run = app.solve(sampleGraph('karate'), 'qp', { constraints: [pair()] });
    await expect(run.result).rejects.toThrow(/"qp" cannot keep to the constraint "pair"/);
  });
});
