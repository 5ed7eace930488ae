import { createOptimiser, createRandom, finish } from '@eigenshield/core';
import { choiceOf, createIntervention, graphFromEdges } from '@eigenshield/graphs';
import { SpectralRadius, spectralPlugin } from '@eigenshield/spectral';
import { describe, expect, it } from 'vitest';
import { denseRadius, KINDS, range, smallCase } from '../../../test/support/interventions.js';

const radius = createOptimiser({ plugins: [spectralPlugin] }).service(SpectralRadius);

const kernelOn = (arcs) =>
  radius.open(createIntervention(graphFromEdges(arcs, { directed: true })));
const radiusOf = (arcs) => finish(kernelOn(arcs).value([]));
const cycle = (size, first = 0, weightOf = (_at) => 1) =>
  range(size).map((at) => [first + at, first + ((at + 1) % size), weightOf(at)]);
const complete = (size, first = 0, weight = 1) =>
  range(size).flatMap((a) =>
    range(size).flatMap((b) => (a === b ? [] : [[first + a, first + b, weight]])),
  );
const expectNear = (value, expected) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(2e-11 * expected);

function dense(arcs) {
  const size = 1 + Math.max(...arcs.flatMap(([a, b]) => [a, b]));
  const matrix = range(size).map(() => range(size).map(() => 0));
  for (const [a, b, weight = 1] of arcs) if (a !== b) matrix[a][b] += weight;
  return matrix;
}

describe.each(KINDS)('$name', (kind) => {
  it('has the λ of ml-matrix, whatever was asked before', () => {
    for (const seed of range(12)) {
      const { graph, options, lambdaAfter, random } = smallCase(kind, seed, 10);
      const intervention = createIntervention(graph, options);
      const kernel = radius.open(intervention);
      for (const share of [0, 0.3, 1, 0.6, 0.1]) {
        const plan = range(intervention.size).filter(() => random.next() < share);
        const expected = lambdaAfter(choiceOf(intervention, plan));
        const value = finish(kernel.value(plan));
        expectNear(value, expected);
        expect(value).toBe(finish(radius.open(intervention).value(plan)));
        expect(finish(kernel.estimate(plan)).value).toBeCloseTo(expected, 2);
      }
    }
  });

  it('has left and right vectors, and gains that are the slope of λ', () => {
    for (const seed of [1, 3, 5, 7]) {
      const { graph, options, matrixAfter } = smallCase(kind, seed, 12);
      const intervention = createIntervention(graph, options);
      const plan = [seed];
      const { value, left, right, gains } = finish(radius.open(intervention).sensitivity(plan));
      const matrix = matrixAfter(choiceOf(intervention, plan));
      const part = range(graph.nodeCount).filter((node) => left[node] > 1e-9);
      const sum = (term) => part.reduce((total, node) => total + term(node), 0);
      expect(sum((i) => left[i] * right[i])).toBeCloseTo(value > 0 ? 1 : 0, 8);
      for (const i of part) {
        expect(sum((j) => matrix[i][j] * right[j])).toBeCloseTo(value * right[i], 4);
        expect(sum((j) => left[j] * matrix[j][i])).toBeCloseTo(value * left[i], 4);
      }
      for (const item of range(intervention.size).filter((other) => other !== seed)) {
        const taken = matrixAfter(choiceOf(intervention, [seed, item]));
        const nudged = matrix.map((row, i) =>
          row.map((entry, j) => entry + 1e-6 * (taken[i][j] - entry)),
        );
        expect(gains[item]).toBeCloseTo((denseRadius(matrix) - denseRadius(nudged)) / 1e-6, 3);
      }
    }
  });

  it('follows a growing plan with its estimates', () => {
    const { graph, options, random } = smallCase(kind, 3, 60);
    const intervention = createIntervention(graph, options);
    const [kernel, fresh] = [0, 1].map(() => radius.open(intervention));
    const order = random.shuffle(range(intervention.size));
    for (const size of range(order.length + 1)) {
      const exact = finish(fresh.value(order.slice(0, size)));
      const { value } = finish(kernel.estimate(order.slice(0, size)));
      expect(Math.abs(value - exact)).toBeLessThanOrEqual(2e-4 * exact);
    }
  });
});

describe('the directed kernel', () => {
  it('gives 0 without a cycle', () => {
    const arcs = complete(30).filter(([a, b]) => a < b);
    const { value, gains } = finish(kernelOn(arcs).sensitivity([]));
    expect([value, Math.max(...gains)]).toEqual([0, 0]);
  });

  it.each([2, 3, 50, 3000])('gives the geometric mean of a cycle of %i weights', (size) => {
    const random = createRandom(size);
    const logs = range(size).map(() => 4 * random.next() - 2);
    const expected = Math.exp(logs.reduce((a, b) => a + b) / size);
    expectNear(radiusOf(cycle(size, 0, (at) => Math.exp(logs[at]))), expected);
  });

  it('is right on a long cycle with one chord, where λⁿ = λ + 1', () => {
    const size = 2000;
    const lambda = radiusOf([...cycle(size), [size - 2, 0, 1]]);
    expect((lambda ** size - lambda - 1) / size).toBeCloseTo(0, 8);
  });

  it('is right on periodic graphs', () => {
    for (const period of [2, 3, 7, 12]) {
      const random = createRandom(period);
      const arcs = range(5 * period).flatMap((a) =>
        range(5).map((b) => [a, ((a + 1) % period) + period * b, 0.1 + random.next()]),
      );
      expectNear(radiusOf(arcs), denseRadius(dense(arcs)));
    }
  });

  it('takes the greatest of components that feed one another, equal ones too', () => {
    const chain = range(20).flatMap((at) => [...cycle(3, 3 * at), [3 * at, 3 * at + 3, 100]]);
    expectNear(radiusOf(chain), 1);
    expectNear(radiusOf([...chain, ...cycle(4, 60, () => 1 + 1e-8)]), 1 + 1e-8);
  });

  it.each([1e-3, 1e-6, 1e-8, 0])('parts two joined cliques that differ by %s', (difference) => {
    for (const coupling of [1e-2, 1e-5, 1e-9]) {
      const joins = [
        [0, 12, coupling],
        [13, 1, 3 * coupling],
      ];
      const arcs = [...complete(12), ...complete(12, 12, 1 + difference), ...joins];
      expectNear(radiusOf(arcs), denseRadius(dense(arcs)));
    }
  });

  it('is right where a long way round makes entries underflow', () => {
    const detour = range(5000).map((at) => [at + 19, at < 4999 ? at + 20 : 0]);
    expectNear(radiusOf([...complete(20), ...detour]), 19);
  });

  it('is right on a grid with a drift, whose λ has a closed form', () => {
    const [side, forth, back] = [40, 2, 0.5];
    const arcs = range(side ** 2).flatMap((node) =>
      [node % side < side - 1 && node + 1, node + side < side ** 2 && node + side]
        .filter(Boolean)
        .flatMap((next) => [
          [node, next, forth],
          [next, node, back],
        ]),
    );
    expectNear(radiusOf(arcs), 4 * Math.cos(Math.PI / (side + 1)));
  });

  it('agrees with ml-matrix on sparse graphs with widely spread weights', () => {
    for (const seed of range(60)) {
      const random = createRandom(seed);
      const size = 5 + random.int(50);
      const arcs = range(Math.round(size * (1.1 + random.next()))).map(() => [
        random.int(size),
        random.int(size),
        10 ** (3 * random.next()),
      ]);
      expectNear(radiusOf(arcs), denseRadius(dense(arcs)));
    }
  });

  it.each([
    [40, 1e100, 1e-100],
    [600, 1, 0.01],
    [520, 1e-60, 1e-62],
    [4000, 1, 0.5],
  ])(
    'is right on a cycle of %i that is half %s and half %s, whose vector no doubles hold',
    (size, first, second) => {
      const kernel = kernelOn(cycle(size, 0, (at) => (at < size / 2 ? first : second)));
      const { value, gains } = finish(kernel.sensitivity([]));
      expectNear(value, Math.sqrt(first * second));
      for (const gain of gains) expect((gain * size) / value).toBeCloseTo(1, 5);
    },
  );

  it('is right on a long path with a strong drift', () => {
    const arcs = range(399).flatMap((at) => [
      [at, at + 1, 1],
      [at + 1, at, 1e-4],
    ]);
    expectNear(radiusOf(arcs), 0.02 * Math.cos(Math.PI / 401));
  });

  it('throws with its bounds where it cannot converge', () => {
    const arcs = complete(3, 0, 1e308);
    expect(() => radiusOf(arcs)).toThrow(/did not converge: it lies between/);
  });

  it('can be abandoned and used again', () => {
    const kernel = kernelOn([...cycle(3000), [2998, 0, 1], ...cycle(3, 3000)]);
    const expected = finish(kernel.value([]));
    expect(kernel.estimate([]).next().done).toBe(false);
    expect(finish(kernel.estimate([3001])).value).toBeCloseTo(expected, 3);
    expect(finish(kernel.value([]))).toBe(expected);
  });
});
