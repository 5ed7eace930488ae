import { provide } from '@eigenshield/core';
import { graphFromEdges, interventionOf, sampleGraph } from '@eigenshield/graphs';
import { declareExact, EigenSolver, SpectralRadius, usesEigenSolver } from '@eigenshield/spectral';
import { describe, expect, it } from 'vitest';
import { createEigenshield, qpPlus } from '../../app/src/entries/index.js';
import { BatchSelector, netShield, netShieldPlus } from '../src/index.js';

const rebound = (openWith, finish = (service) => service) =>
  provide(SpectralRadius, ({ inner }) => finish({ ...inner, open: openWith(inner) }), {
    inner: SpectralRadius,
  });
const wrapped = rebound((inner) => (intervention) => inner.open(intervention));
const solve = (plugins, graph, solver, options) =>
  createEigenshield({ plugins }).solve(graph, solver, options).result;
const lastPlan = ({ front }) => front.at(-1).nodes.toSorted();

describe('with a SpectralRadius that gives the λ of another network', () => {
  // Both hold the path a … g. The heavy edges make b the hub of one and f the hub of the other.
  const path = ['ab', 'bc', 'cd', 'de', 'ef', 'fg'];
  const heavyAt = (hub) => ({
    ...graphFromEdges(path.map((ends) => [ends[0], ends[1]])),
    weights: Float64Array.from(
      path.flatMap((ends) => [ends, ends]),
      (ends) => (ends.includes(hub) ? 5 : 1),
    ),
  });
  const [given, other] = [heavyAt('b'), heavyAt('f')];
  const ofOther = rebound((inner) => () => inner.open(interventionOf({ subject: other })));

  it.each([netShield(), netShieldPlus(), qpPlus()])('$name takes its hub', async (solver) => {
    expect(lastPlan(await solve([], given, solver, { k: 1 }))).toEqual(['b']);
    expect(lastPlan(await solve([ofOther], given, solver, { k: 1 }))).toEqual(['f']);
  });
});

describe('with a SpectralRadius that is only wrapped', () => {
  const graph = sampleGraph('karate');

  it.each([netShieldPlus(), netShieldPlus({ batch: 3 }), qpPlus({ batch: 3 })])(
    '$name $options takes the same nodes',
    async (solver) => {
      expect(lastPlan(await solve([wrapped], graph, solver, { k: 6 }))).toEqual(
        lastPlan(await solve([], graph, solver, { k: 6 })),
      );
    },
  );

  it.each([
    ['some', graph],
    [
      'no',
      graphFromEdges([
        ['a', 'b'],
        ['a', 'c'],
        ['a', 'd'],
      ]),
    ],
  ])('a selector gets the same pairs where %s edges are left', async (_, network) => {
    async function pairsWith(plugins) {
      const numbers: number[] = [];
      const selector = provide(BatchSelector, () => ({
        *select({ pair, removed }) {
          const { value, vector } = yield* pair();
          numbers.push(value, ...vector);
          return [removed.length];
        },
      }));
      await solve([...plugins, selector], network, netShieldPlus(), { k: 2 });
      return numbers;
    }
    const expected = await pairsWith([]);
    expect(expected).toHaveLength(2 * (network.nodeCount + 1));
    expect(await pairsWith([wrapped])).toEqual(expected.map((each) => expect.closeTo(each, 5)));
  });
});

it('keeps the shortcut just while SpectralRadius is the built-in one', () => {
  const hasShortcut = (...plugins) =>
    usesEigenSolver(createEigenshield({ plugins }).service(SpectralRadius));
  const ownEigen = provide(EigenSolver, ({ inner }) => ({ open: (graph) => inner.open(graph) }), {
    inner: EigenSolver,
  });
  const exact = rebound((inner) => (intervention) => inner.open(intervention), declareExact);
  expect([hasShortcut(), hasShortcut(ownEigen)]).toEqual([true, true]);
  expect([hasShortcut(wrapped), hasShortcut(exact)]).toEqual([false, false]);
});
