import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commonDivisor, CostFront, thinned } from '../src/index.js';

it('keeps exactly the points that no other dominates, and names those that it drops', () => {
  const point = fc.record({ cost: fc.nat(8), loss: fc.nat(8) });
  fc.assert(
    fc.property(fc.array(point, { maxLength: 30 }), (points) => {
      const front = new CostFront();
      const held = new Set();
      for (const each of points) {
        const displaced = front.offer(each);
        if (displaced) held.add(each);
        for (const gone of displaced ?? []) held.delete(gone);
      }
      const beats = (a, b) => a.cost <= b.cost && a.loss <= b.loss;
      const best = points.filter((own, at) =>
        points.every((other, index) => !beats(other, own) || (beats(own, other) && index >= at)),
      );
      expect(front.points).toEqual(best.toSorted((a, b) => a.cost - b.cost));
      expect(held).toEqual(new Set(best));
    }),
  );
});

describe('thinned', () => {
  it('keeps exactly as many as asked, in order, with both ends', () => {
    const values = fc.array(fc.nat(50), { minLength: 2, maxLength: 40 });
    fc.assert(
      fc.property(values, fc.integer({ min: 2, max: 45 }), (list, count) => {
        const kept = thinned([...list.keys()], count, (at) => list[at]);
        expect([...new Set(kept)].toSorted((a, b) => a - b)).toEqual(kept);
        expect([kept.length, kept[0], kept.at(-1)]).toEqual([
          Math.min(count, list.length),
          0,
          list.length - 1,
        ]);
      }),
    );
  });

  it('gives a steep start its share', () => {
    const values = Array.from({ length: 101 }, (_, at) => Math.min(at, 10));
    expect(thinned([...values.keys()], 5, (at) => values[at])).toEqual([0, 5, 10, 50, 100]);
  });
});

it.each([
  [[6, 4, 0, 10], 2],
  [[0.1, 0.25], 0.05],
  [[1 / 3, 1], 1 / 3],
  [[1, Math.SQRT2], 0],
  [[0, 0], 0],
  [[], 0],
])('finds the common divisor of %j', (values, divisor) => {
  expect(commonDivisor(values)).toBeCloseTo(divisor, 14);
});
