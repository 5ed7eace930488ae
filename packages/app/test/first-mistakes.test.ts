// Each of a newcomer's first mistakes gets a message that holds its fix.
import { chain, defineObjective, defineOperator, defineSolver, provide } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { graphOf, sampleGraph } from '@eigenshield/graphs';
import { Mutation, nsga2 } from '@eigenshield/solver-ga';
import { EigenSolver } from '@eigenshield/spectral';
import { compare } from '@eigenshield/study';
import { describe, expect, it } from 'vitest';
import { createEigenshield } from '../src/index.js';

const karate = sampleGraph('karate');
const solve = async (plugins, ...parameters) =>
  createEigenshield({ plugins }).solve(...parameters).result;
const searching = (search) =>
  solve(
    [defineSolver({ name: 'mine', summary: '', needs: { eigen: EigenSolver }, search })],
    karate,
    'mine',
  );
const THIS_FILE = String.raw`.*first-mistakes\.test\.ts:\d+`;

describe('a first mistake', () => {
  it.each([
    [
      'return for yield',
      () =>
        searching(function* () {
          return [[0]];
        }),
      /Write yield \[plan\] in place of return/,
    ],
    ['a search that is no generator', () => searching(() => [[0]]), /must be a generator/],
    [
      'no yield* at all',
      () =>
        searching(function* ({ problem, services }) {
          const { vector } = services.eigen.open(graphOf(problem)).pair([]);
          yield [[vector.indexOf(Math.max(...vector))]];
        }),
      new RegExp(`called kernel.pair at ${THIS_FILE} without yield\\*`),
    ],
    [
      'yield for yield*',
      () =>
        searching(function* ({ problem, services }) {
          yield services.eigen.open(graphOf(problem)).pair([]);
        }),
      new RegExp(`Write yield\\*, with the star. The yield is at ${THIS_FILE}`),
    ],
    [
      'ids for positions',
      () =>
        searching(function* () {
          yield [['33']];
        }),
      /positionsOf\(graph, ids\)/,
    ],
    ['a solver without ()', () => solve([], karate, nsga2), /nsga2\(\)/],
    ['the same in a pipeline', async () => solve([], karate, chain(nsga2, nsga2())), /nsga2\(\)/],
    [
      'a plugin that is not loaded',
      () => solve([], karate, defineSolver({ name: 'mine', summary: '', *search() {} })()),
      /plugins: \[/,
    ],
    ['a missing await', () => solve([], readGraph('sample:karate')), /await readGraph/],
    [
      'the same in a study',
      async () =>
        compare(createEigenshield(), { graphs: [readGraph('sample:karate')], solvers: ['degree'] }),
      /await readGraph/,
    ],
    ['time for seconds', () => solve([], karate, 'auto', { time: 5 }), /"time".*seconds/],
  ])('%s', async (_name, attempt, message) => {
    await expect(attempt()).rejects.toThrow(message);
  });

  it('a stage that is never run, in a solver that goes on', async () => {
    const { notes } = await searching(function* ({ run }) {
      run([{ solver: nsga2() }]);
      yield [[1]];
    });
    expect(notes.join()).toMatch(new RegExp(`called run at ${THIS_FILE} without yield`));
  });

  it('a value outside the declared range', async () => {
    const create = () => ({ range: [0, 1], evaluate: (plan) => plan.length });
    const size = defineObjective({ name: 'size', summary: '', sense: 'max', create });
    const { notes } = await solve([size], karate, 'degree', { objective: 'size' });
    expect(notes.join()).toMatch(/"size" gave a value above its declared range, 0 to 1.*Widen/);
  });
});

describe('provide', () => {
  it('wraps the service that it replaces, and that wrapper in turn', async () => {
    const calls = [];
    const logging = (label) =>
      provide(
        EigenSolver,
        ({ inner }) => ({ open: (graph) => (calls.push(label), inner.open(graph)) }),
        {
          inner: EigenSolver,
        },
      );
    const { graph } = await solve([logging('first'), logging('second')], karate, 'degree', {
      k: 1,
    });
    expect(graph.lambda).toBeCloseTo(6.725697728, 8);
    expect(calls.slice(0, 2)).toEqual(['second', 'first']);
  });
});

describe('an operator in an outside solver', () => {
  function mutating(mutate) {
    const mine = defineOperator(Mutation, { name: 'mine', summary: '', create: () => mutate });
    const user = defineSolver({
      name: 'user',
      summary: '',
      *search({ operator }) {
        yield [(yield* operator(Mutation, 'mine'))([])];
      },
    });
    return solve([mine, user], karate, 'user', { exclude: ['5'] });
  }

  it('has its output tidied', async () => {
    const { front } = await mutating(() => [3, 0, 3, karate.ids.indexOf('5')]);
    expect(front.at(-1).nodes).toEqual([karate.ids[0], karate.ids[3]]);
  });

  it('is blamed for its own faults', async () => {
    await expect(mutating(() => ['a'])).rejects.toThrow(
      /^mutation "mine" failed: it gave the item "a"/,
    );
  });
});
