import { createEigenshield } from '@eigenshield/app';
import { createOptimiser, createRandom, roundCost } from '@eigenshield/core';
import { graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import { nsga2 } from '@eigenshield/solver-ga';
import { describe, expect, it } from 'vitest';
import { allSubsets } from '../../../test/support/small-graphs.js';
import { solverChecks } from '../../app/src/testing/solver-checks.js';
import { greedy, localPlugin, localSearch } from '../src/index.js';
import { constraints, coverWith, OFFERS, randomCover, RULES, upTo, valueOf } from './cover.js';

const SIZE = 9;
const objectives = ['cost', 'cover'];
const optimiserWith = (offersOf, ...more) =>
  createOptimiser({ plugins: [localPlugin, coverWith(offersOf), constraints, ...more] });

/** The plans that no other beats, as [cost, value] by rising cost. More value is better. */
const frontOf = (points) =>
  points
    .toSorted((a, b) => a[0] - b[0] || b[1] - a[1])
    .filter(([, value], at, sorted) => sorted.slice(0, at).every((other) => other[1] < value));

/** Holds the answer to each question against every plan's [cost, value, size]. */
async function expectBruteForce(points, solve) {
  const front = frontOf(points).map(([cost, value]) => [cost, value]);
  const [budget, value] = front[front.length >> 1];
  expect(await solve({})).toEqual(front);
  expect(await solve({ budget })).toEqual([[budget, value]]);
  expect(await solve({ target: value })).toEqual([[budget, value]]);
  const bestOfThree = Math.max(...points.filter(([, , size]) => size <= 3).map(([, each]) => each));
  expect((await solve({ k: 3 }))[0][1]).toBe(bestOfThree);
}

const KINDS = {
  'unit costs': {},
  'fractional and zero costs, and exclusions': {
    costs: [0, 0.1, 0.2, 0.35, 1, 2.5],
    excluded: [2],
  },
  'a hereditary constraint': { costs: [1, 2, 3], rule: 'two-even' },
  'a constraint that is not hereditary': { costs: [1, 2, 3], rule: 'both-or-neither' },
  'items that do harm': { costs: [1, 2, 3], isHarmful: true },
};

describe.each(Object.entries(OFFERS))('local-search by %s', (_level, offersOf) => {
  const optimiser = optimiserWith(offersOf);

  it.each(Object.entries(KINDS))('equals brute force with %s', async (_name, kind) => {
    for (const seed of [0, 1]) {
      const subject = randomCover(SIZE, seed, kind);
      const random = createRandom(seed);
      const costs = upTo(SIZE).map(() => random.pick(kind.costs ?? [1]));
      const { excluded = [], rule } = kind;
      const points = allSubsets(upTo(SIZE).filter((item) => !excluded.includes(item)))
        .filter(RULES[rule] ?? Boolean)
        .map((plan) => [
          roundCost(plan.reduce((sum, item) => sum + costs[item], 0)),
          valueOf(subject, plan),
          plan.length,
        ]);
      await expectBruteForce(points, async ({ target, ...question }) => {
        const problem = {
          subject,
          size: SIZE,
          objectives,
          costs,
          excluded,
          constraints: rule ? [rule] : [],
        };
        const asked = {
          ...problem,
          ...question,
          ...(target !== undefined && { target: { value: target } }),
        };
        const { front } = await optimiser.solve(asked, 'local-search', { seed }).result;
        return front.map(({ values }) => [values.cost, values.cover]);
      });
    }
  });

  const larger = { subject: randomCover(40, 1), size: 40, objectives, k: 8 };

  it('is at least as good as greedy, which takes the best item each time', async () => {
    const plan = [];
    const valueWith = (item) => valueOf(larger.subject, [...plan, item]);
    while (plan.length < 8)
      plan.push(upTo(40).reduce((a, b) => (valueWith(b) > valueWith(a) ? b : a)));
    const valueBy = async (solver) =>
      (await optimiser.solve(larger, solver).result).front[0].values.cover;
    // By values alone, the gains of most items are those of an earlier plan.
    const share = offersOf === OFFERS.values ? 0.9 : 1;
    expect(await valueBy(greedy())).toBeGreaterThanOrEqual(share * valueOf(larger.subject, plan));
    expect(await valueBy(localSearch({ effort: 0.1 }))).toBeGreaterThanOrEqual(
      valueOf(larger.subject, plan),
    );
  });

  it('does work in proportion to a limit on evaluations', async () => {
    let work = 0;
    const counting = (subject) => {
      const { gains, track } = offersOf(subject);
      const counted = (tracker) =>
        Object.assign(tracker, {
          change: ((own) => (item) => (work++, own(item)))(tracker.change),
        });
      return {
        gains: gains && ((plan) => ((work += 40), gains(plan))),
        track: track && ((plan) => counted(track(plan))),
      };
    };
    const { evaluations } = await optimiserWith(counting).solve(larger, 'local-search', {
      evaluations: 200,
    }).result;
    expect(evaluations).toBeLessThanOrEqual(200);
    expect(work).toBeLessThan(2 * 200 * 40);
  });

  it("improves a GA's children", async () => {
    const withGa = optimiserWith(offersOf, nsga2);
    const valueAt = async (improvementRate) =>
      (await withGa.solve(larger, nsga2({ population: 4, iterations: 4, improvementRate })).result)
        .front[0].values.cover;
    expect(await valueAt(1)).toBeGreaterThan(1.1 * (await valueAt(0)));
  });
});

describe.each(['pairwise-connectivity', 'largest-component'])('auto on %s', (objective) => {
  const app = createEigenshield({ workers: 1 });
  const edges = ['01', '02', '12', '23', '34', '35', '45', '56', '67', '17'].map((pair) =>
    pair.split(''),
  );
  const graph = {
    ...graphFromEdges(edges),
    attributes: new Map([['class', 'aabbcdde'.split('')]]),
  };

  it.each([
    [{}, graph.ids, (nodes) => [nodes]],
    [{ choose: 'edges' }, edges, (cut) => [[], { edges: cut }]],
    [{ groupBy: 'class' }, 'abcde'.split(''), (groups) => [[], { groups }]],
  ])('equals brute force with %j', async (items, all, asChoice) => {
    const points = [];
    for (const plan of allSubsets(all)) {
      const [nodes, choice] = asChoice(plan);
      const { values } = await app.evaluate(graph, nodes, { objective, ...items, ...choice });
      points.push([values.cost, -values[objective], plan.length]);
    }
    await expectBruteForce(points, async ({ target, ...question }) => {
      const options = { objective, ...items, ...question, target: target && -target };
      const { front } = await app.solve(graph, 'auto', options).result;
      return front.map(({ values }) => [values.cost, -values[objective]]);
    });
  });

  it('finds the closed form on a cycle: k nodes leave k equal paths', async () => {
    const cycle = graphFromEdges(upTo(120).map((node) => [node, (node + 1) % 120]));
    const { front } = await app.solve(cycle, 'auto', { objective, k: 10 }).result;
    expect(front[0].values[objective]).toBe(objective === 'largest-component' ? 11 : 550);
  });
});

it('gives the same plans after an interruption as without one', async () => {
  const app = createEigenshield({ workers: 1 });
  const solve = (more) =>
    app.solve(
      sampleGraph('erdos-renyi', { nodes: 80, edges: 160, seed: 1 }),
      localSearch({ effort: 0.3 }),
      { objective: 'pairwise-connectivity', k: 12, ...more },
    ).result;
  const saved = {};
  const controller = new AbortController();
  const record = (stage, entry) => {
    saved[stage] = JSON.parse(JSON.stringify(entry));
    if (stage.includes('round 3')) controller.abort();
  };
  const journal = { read: () => ({ ...saved }), record };
  expect((await solve({ journal, signal: controller.signal })).stopped).toBe('aborted');
  const [resumed, unbroken] = [await solve({ journal }), await solve({})];
  expect([resumed.front, resumed.evaluations]).toEqual([unbroken.front, unbroken.evaluations]);
});

describe.each([
  ['eigen-drop', greedy()],
  ['eigen-drop', localSearch({ effort: 0.01 })],
  ['largest-component', localSearch({ effort: 0.05 })],
])('on %s, %j', (objective, solver) => {
  const options = { objective, constrained: true, questions: ['front', 'k', 'budget', 'target'] };
  it.each(solverChecks(solver, options))('$name', async ({ run }) => {
    await expect(run()).resolves.toBeUndefined();
  });
});

it('refuses two benefits', async () => {
  const options = { objective: ['eigen-drop', 'largest-component'] };
  const run = createEigenshield().solve(sampleGraph('karate'), 'local-search', options);
  await expect(run.result).rejects.toThrow('needs one objective beside cost');
});
