import { createEigenshield } from '@eigenshield/app';
import { graphFromEdges } from '@eigenshield/graphs';
import { describe, expect, it } from 'vitest';
import { KINDS } from '../../../test/support/interventions.js';
import { simulate } from '../src/index.js';
import { exactMeans } from './markov.js';

const errorOf = ({ mean, high }, truth) => Math.abs(mean - truth) / ((high - mean) / 1.96);

const ARCS = [
  [0, 1, 2],
  [0, 2, 0.5],
  [1, 2, 1],
  [2, 3, 3],
  [3, 0, 1],
  [1, 4, 1.5],
];
const PLANS = {
  nodes: { nodes: ['1'] },
  edges: { edges: [['0', '1']] },
  groups: { groups: ['b'], groupBy: 'team' },
};
const TEAMS = ['a', 'b', 'a', 'b', 'c'];

describe.each(KINDS.slice(1))('$name', ({ directed, choose, efficacy }) => {
  const graph = { ...graphFromEdges(ARCS, { directed }), attributes: new Map([['team', TEAMS]]) };
  const isTaken = (from, to) =>
    ({ nodes: to === 1, edges: from + to === 1, groups: TEAMS[to] === 'b' })[choose];
  const matrix = TEAMS.map(() => TEAMS.map(() => 0));
  for (const [a, b, weight] of ARCS) {
    for (const [from, to] of directed
      ? [[a, b]]
      : [
          [a, b],
          [b, a],
        ]) {
      matrix[from][to] = weight * (isTaken(from, to) ? 1 - efficacy : 1);
    }
  }

  it.each(['sir', 'sis'])('has %s follow the exact Markov chain', async (model) => {
    const conditions = { model, beta: 0.9, gamma: 0.8, infected: ['0'] };
    const plan = { ...PLANS[choose], efficacy };
    const { before, after } = await simulate(graph, {
      ...conditions,
      ...plan,
      runs: 6000,
      duration: 2,
    });
    const truth = exactMeans(graph, conditions, 2, matrix);
    expect(errorOf(after.infected[100], truth.infected)).toBeLessThan(3.5);
    expect(errorOf(before.infected[100], truth.infected)).toBeGreaterThan(5);
    const total = model === 'sir' ? 'everInfected' : 'infected';
    expect(errorOf(after[total][50], exactMeans(graph, conditions, 1, matrix)[total])).toBeLessThan(
      3.5,
    );
  });
});

it('follows the arcs of a network without a cycle', async () => {
  const chain = graphFromEdges(
    [
      [0, 1],
      [1, 2],
    ],
    { directed: true },
  );
  const conditions = { model: 'sir', beta: 1e9, gamma: 1, runs: 10 };
  const sizeFrom = async (id) =>
    (await simulate(chain, { ...conditions, infected: [id] })).meanFinalSize;
  expect([await sizeFrom('0'), await sizeFrom('1'), await sizeFrom('2')]).toEqual([3, 2, 1]);
  const { notes } = await createEigenshield().solve(chain).result;
  expect(notes[0]).toMatch(/no cycle, so λ is 0.*sir-size/);
});

it('lets a partly protected node be among the first infected', async () => {
  const pair = graphFromEdges([[0, 1]]);
  const options = { model: 'sir', beta: 0, gamma: 1, runs: 10, infected: ['0'], nodes: ['0'] };
  expect((await simulate(pair, { ...options, efficacy: 0.9 })).meanFinalSize).toBe(1);
});
