// Every solver on every kind of item, against brute force with ml-matrix.
import { createEigenshield } from '@eigenshield/app';
import { defineConstraint } from '@eigenshield/core';
import { quota } from '@eigenshield/graphs';
import { describe, expect, it } from 'vitest';
import { KINDS, range, smallCase } from '../../../test/support/interventions.js';

/** Not hereditary: it forbids some plans and allows larger ones that contain them. */
const notTwo = defineConstraint({
  name: 'not-two',
  summary: 'Serves a test.',
  create: () => ({ allows: (plan) => plan.length !== 2 }),
});

const app = createEigenshield({ plugins: [notTwo], workers: 1 });
const CLOSE = 1e-8;

/** A case with uneven costs and, by its seed, an exclusion, an immune node or a constraint. */
function posed(kind, seed, items = 7) {
  const small = smallCase(kind, seed, items);
  const { graph, names, random, team, side } = small;
  const { choose } = kind;
  const costs = names.map(() => random.pick(seed % 3 ? [1, 1, 2, 3] : [0, 0.1, 0.25, 1.5, 40]));
  const options = {
    ...small.options,
    ...(choose === 'edges'
      ? { edgeCosts: names.map((ends, at) => [...ends, costs[at]]) }
      : { cost: new Map(names.map((name, at) => [name, costs[at]])) }),
  };
  const itemsIn = (plan) => plan[choose];
  let allows = (_plan) => true;
  if (seed % 4 === 1) {
    options[choose === 'edges' ? 'excludeEdges' : 'exclude'] = [names[0]];
    allows = (plan) => !itemsIn(plan).includes(names[0]);
  } else if (seed % 4 === 2) {
    const limit = choose === 'groups' ? 4 : 2;
    options.constraints = [quota({ attribute: 'side', limit })];
    const sidesOf = {
      nodes: (id) => [side[id]],
      edges: (ends) => [...new Set(ends.map((id) => side[id]))],
      groups: (name) => side.filter((_, node) => team[node] === name),
    }[choose];
    allows = (plan) =>
      ['left', 'right'].every(
        (value) =>
          itemsIn(plan)
            .flatMap(sidesOf)
            .filter((each) => each === value).length <= limit,
      );
  } else if (seed % 8 === 3) {
    options.constraints = ['not-two'];
    allows = (plan) => itemsIn(plan).length !== 2;
  }
  const all = small
    .everyPlan()
    .filter(allows)
    .map((plan) => ({
      size: itemsIn(plan).length,
      cost: itemsIn(plan).reduce((sum, name) => sum + costs[names.indexOf(name)], 0),
      lambda: small.lambdaAfter(plan),
    }));
  const least = (of, isIn) => Math.min(...all.filter(isIn).map(of));
  const lambdaWithin = (budget) =>
    least(
      ({ lambda }) => lambda,
      ({ cost }) => cost <= budget + 1e-9,
    );
  const solve = (solver, question = {}) =>
    app.solve(graph, solver, { ...options, ...question }).result;
  const left = (result, plan = result.front[0]) => result.graph.lambda - plan.values['eigen-drop'];
  return { ...small, options, all, least, lambdaWithin, solve, left };
}

const BARE_EXACT = { name: 'exact', options: { refine: false } };

describe.each(KINDS)('$name', (kind) => {
  it('has fronts from exact that equal brute force, and are proven', async () => {
    for (const seed of range(8)) {
      const { all, lambdaWithin, solve, left, lambdaAfter } = posed(kind, seed);
      const result = await solve(BARE_EXACT);
      expect(result.proven).toBe(true);
      for (const plan of result.front) expect(left(result, plan)).toBeCloseTo(lambdaAfter(plan), 8);
      for (const { cost } of all) {
        const best = result.front.findLast(({ values }) => values.cost <= cost + 1e-9);
        expect(left(result, best)).toBeCloseTo(lambdaWithin(cost), 7);
      }
    }
  });

  it('has k, a budget and a target proven at the values of brute force', async () => {
    for (const seed of range(6)) {
      const { least, lambdaWithin, solve, left } = posed(kind, seed + 8);
      const solver = seed % 2 ? BARE_EXACT : { name: 'auto', options: { effort: 0.02 } };
      const [byK, byBudget] = [await solve(solver, { k: 3 }), await solve(solver, { budget: 3 })];
      expect(left(byK)).toBeCloseTo(
        least(
          ({ lambda }) => lambda,
          ({ size }) => size <= 3,
        ),
        7,
      );
      expect(left(byBudget)).toBeCloseTo(lambdaWithin(3), 7);
      const lambda = (lambdaWithin(0) + 2 * lambdaWithin(Infinity)) / 3 + CLOSE;
      const byTarget = await solve(solver, { lambda });
      const cheapest = least(
        ({ cost }) => cost,
        (plan) => plan.lambda <= lambda,
      );
      expect(byTarget.front[0].values.cost).toBeCloseTo(cheapest, 9);
      expect([byK.proven, byBudget.proven, byTarget.proven]).toEqual([true, true, true]);
    }
  });

  it('has bounds that hold when the search is cut short', async () => {
    let gaps = 0;
    for (const seed of range(4)) {
      const { lambdaWithin, solve } = posed(kind, seed, 8);
      for (const nodes of [0, 200]) {
        const { front, graph } = await solve({ name: 'exact', options: { refine: false, nodes } });
        for (const { bound, values, proven } of front) {
          expect(graph.lambda - bound).toBeLessThanOrEqual(lambdaWithin(values.cost) + CLOSE);
          if (!proven) gaps++;
        }
      }
    }
    expect(gaps).toBeGreaterThan(0);
  });

  it('has refine find the best plan for a budget', async () => {
    for (const seed of [4, 5, 6]) {
      const { lambdaWithin, solve, left } = posed(kind, seed);
      const result = await solve({ name: 'refine', options: { effort: 0.5 } }, { budget: 4 });
      expect(left(result)).toBeCloseTo(lambdaWithin(4), 7);
    }
  });

  it('has qp find the best Shield-value, which without direction is a bound', async () => {
    const { graph, options, everyPlan, solve } = posed(kind, 4, 6);
    const objective = ['shield-value', 'eigen-drop'];
    const scored = [];
    for (const { nodes = [], ...others } of everyPlan()) {
      scored.push((await app.evaluate(graph, nodes, { ...options, ...others, objective })).values);
    }
    const { front, proven } = await solve('qp', { objective: 'shield-value' });
    expect(proven).toBe(true);
    for (const values of scored) {
      const best = front.findLast((plan) => plan.values.cost <= values.cost);
      expect(best.values['shield-value']).toBeGreaterThan(values['shield-value'] - CLOSE);
    }
    const tooLow = scored.filter((values) => values['shield-value'] < values['eigen-drop'] - CLOSE);
    expect(kind.directed ? [] : tooLow).toEqual([]);
  });

  it.each([
    'netshield',
    'netshield-plus',
    { name: 'netshield-plus', options: { batch: 2 } },
    { name: 'qp-plus', options: { batch: 2 } },
    'degree',
    'adaptive-degree',
    'betweenness',
    'acquaintance',
    'random',
    'nsga2',
    'sms-emoa',
    'hybrid',
  ])('gives true plans that lower λ with %j', async (solver) => {
    const { solve, left, lambdaAfter } = posed(kind, 6);
    const results = [];
    for (const question of [{}, { k: 2 }, { budget: 3 }]) {
      const result = await solve(solver, { ...question, evaluations: 120 });
      for (const plan of result.front) expect(left(result, plan)).toBeCloseTo(lambdaAfter(plan), 8);
      results.push(result);
    }
    expect(results[0].front.at(-1).values['eigen-drop']).toBeGreaterThan(0);
    expect(results[1].front[0][kind.choose]).toHaveLength(2);
  });

  it('has auto work on a simulated objective', async () => {
    const objective = { name: 'sir-size', options: { runs: 20 } };
    const { front } = await posed(kind, 4).solve('auto', { objective, evaluations: 150 });
    expect(front.at(-1).values['sir-size']).toBeLessThan(front[0].values['sir-size']);
  });
});

it('counts the gain of an item whose cost is too small to divide by', async () => {
  const kind = { directed: false, choose: 'edges', efficacy: 1 };
  for (const seed of range(12)) {
    const { graph, names, everyPlan, lambdaAfter } = smallCase(kind, seed, 6);
    const edgeCosts = names.map((ends, at) => [...ends, at < 2 ? 1e-310 : 1]);
    const { front, graph: whole } = await app.solve(graph, BARE_EXACT, {
      choose: 'edges',
      edgeCosts,
      budget: 1.5,
    }).result;
    const fits = ({ edges }) => edges.filter((ends) => names.indexOf(ends) >= 2).length <= 1;
    const least = Math.min(...everyPlan().filter(fits).map(lambdaAfter));
    expect(whole.lambda - front[0].bound).toBeCloseTo(least, 7);
  }
});
