import fc from 'fast-check';
import { dominatedVolume } from '@eigenshield/common';
import { additiveEpsilon, attainmentCurve, hypervolume, igdPlus } from '@eigenshield/core';
import { describe, expect, it } from 'vitest';

const SIDE = 5;
const objectives = [
  { name: 'cost', sense: 'min', range: [0, 10] },
  { name: 'gain', sense: 'max', range: [0, 4] },
] as const;

const frontOf = (...points: number[][]) =>
  points.map(([cost, gain]) => ({ values: { cost, gain } }));

const gridPoints = (dimensions: number) =>
  fc.array(fc.array(fc.nat(SIDE + 1), { minLength: dimensions, maxLength: dimensions }), {
    maxLength: 12,
  });

const fronts = fc
  .array(fc.tuple(fc.nat(10), fc.nat(4)), { maxLength: 6 })
  .map((points) => frontOf(...points));

function* cells(dimensions: number): Generator<number[]> {
  if (dimensions === 0) return yield [];
  for (const rest of cells(dimensions - 1)) for (let x = 0; x < SIDE; x++) yield [x, ...rest];
}

describe('hypervolume', () => {
  it.each([1, 2, 3, 4, 5])('counts the dominated cells of a grid in %i dimensions', (size) => {
    fc.assert(
      fc.property(gridPoints(size), (points) => {
        const dominated = [...cells(size)].filter((cell) =>
          points.some((point) => point.every((x, axis) => x <= cell[axis])),
        );
        expect(dominatedVolume(points, Array(size).fill(SIDE))).toBe(dominated.length);
      }),
    );
  });

  it('never falls when a point is added', () => {
    const point = fc.array(fc.double({ min: 0, max: 1.2, noNaN: true }), {
      minLength: 4,
      maxLength: 4,
    });
    fc.assert(
      fc.property(fc.array(point), point, fc.integer({ min: 2, max: 4 }), (some, extra, size) => {
        const volume = (points: number[][]) =>
          dominatedVolume(
            points.map((each) => each.slice(0, size)),
            Array(size).fill(1),
          );
        expect(volume([...some, extra])).toBeGreaterThanOrEqual(volume(some) - 1e-12);
      }),
    );
  });

  it('is the share of the box, whatever the senses', () => {
    expect(hypervolume(frontOf([0, 0], [2, 1], [5, 3]), objectives)).toBeCloseTo(18 / 40, 12);
    expect(hypervolume(frontOf([-5, 9]), objectives)).toBe(1);
    expect(hypervolume([], objectives)).toBe(0);
  });

  it('ignores an objective that cannot vary', () => {
    const flat = [objectives[0], { name: 'gain', sense: 'max', range: [0, 0] }] as const;
    expect(hypervolume(frontOf([5, 0]), flat)).toBe(0.5);
  });

  it('names an objective without a range or a value', () => {
    expect(() => hypervolume([], [{ name: 'joy', sense: 'max' }])).toThrow(/"joy" has no range/);
    expect(() => hypervolume([{ values: { cost: 1 } }], objectives)).toThrow(/value for "gain"/);
  });
});

describe('distances to a reference front', () => {
  it('count only the objectives in which the front is worse', () => {
    const [front, reference] = [frontOf([5, 2]), frontOf([2, 3.6], [8, 3], [9, 1])];
    expect(igdPlus(front, reference, objectives)).toBeCloseTo((0.5 + 0.25 + 0) / 3, 12);
    expect(additiveEpsilon(front, reference, objectives)).toBeCloseTo(0.4, 12);
  });

  it('vanish exactly when the front covers the reference', () => {
    fc.assert(
      fc.property(fronts, fronts, (front, reference) => {
        const covers = reference.every(({ values: wanted }) =>
          front.some(({ values }) => values.cost <= wanted.cost && values.gain >= wanted.gain),
        );
        expect(igdPlus(front, reference, objectives) === 0).toBe(covers);
        expect(additiveEpsilon(front, reference, objectives) <= 0).toBe(covers);
      }),
    );
  });
});

describe('attainment curves', () => {
  it('bound exactly what enough runs reached, with no spare corner', () => {
    const reaches = (front: ReturnType<typeof attainmentCurve>, cost: number, gain: number) =>
      front.some(({ values }) => values.cost <= cost && values.gain >= gain);
    fc.assert(
      fc.property(fc.array(fronts, { minLength: 1, maxLength: 5 }), fc.nat(), (runs, pick) => {
        const level = 1 + (pick % runs.length);
        const curve = attainmentCurve(runs, objectives, level);
        for (let cost = 0; cost <= 10; cost++) {
          for (let gain = 0; gain <= 4; gain++) {
            const count = runs.filter((run) => reaches(run, cost, gain)).length;
            expect(reaches(curve, cost, gain)).toBe(count >= level);
          }
        }
        for (const [at, { values }] of curve.entries()) {
          expect(reaches(curve.toSpliced(at, 1), values.cost, values.gain)).toBe(false);
        }
      }),
    );
  });

  it('refuses a level that there are not runs for', () => {
    expect(() => attainmentCurve([[]], objectives, 2)).toThrow(/from 1 to 1/);
  });
});
