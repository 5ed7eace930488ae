import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { paretoArchive } from '../src/archive/pareto-archive.js';
import { knapsack, probe, worthOf } from './toy.js';

it('keeps exactly the non-dominated points, whatever their rounding noise', () => {
  const points = (count) =>
    fc.array(fc.tuple(fc.array(fc.nat(6), { minLength: count, maxLength: count }), fc.nat(9)), {
      maxLength: 40,
    });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }).chain(points), (offers) => {
      const objectives = (offers[0]?.[0] ?? []).map(() => ({ sense: 'min', tolerance: 1e-9 }));
      const archive = paretoArchive(objectives);
      for (const [point, noise] of offers)
        archive.offer({ values: point.map((v) => v + noise * 1e-11) });

      const exact = offers.map(([point]) => point);
      const beats = (a, b) => a.every((v, at) => v <= b[at]) && a.some((v, at) => v < b[at]);
      const expected = new Set(exact.filter((p) => !exact.some((q) => beats(q, p))).map(String));
      const kept = archive.plans().map(({ values }) => String(values.map(Math.round)));
      expect(kept.sort()).toEqual([...expected].sort());
    }),
    { numRuns: 300 },
  );
});

describe('proof', () => {
  // The front is [], [0] and [2], at costs 0, 1 and 3.
  const judged = (bounds, problem = knapsack()) =>
    probe(function* ({ prove }) {
      yield [[0], [2]];
      prove(bounds.map((bound) => ({ objective: 'worth', ...bound })));
    }, problem).result;
  const [one, three] = [worthOf([0]), worthOf([2])];

  it('holds for a front when the bounds cover every cost', async () => {
    const result = await judged([
      { below: 1, value: 0 },
      { below: 3, value: one },
      { value: three },
    ]);
    expect(result.proven).toBe(true);
  });

  it('fails if a plan could hide between two proven ones', async () => {
    const result = await judged([
      { below: 1, value: 0 },
      { below: 2, value: one },
      { value: three },
    ]);
    expect(result.front.map(({ proven }) => proven)).toEqual([true, true, true]);
    expect(result.proven).toBe(false);
  });

  it('gives each plan the tightest bound that reaches its cost', async () => {
    const { front } = await judged([
      { below: 3, value: 2 },
      { below: 2, value: 9 },
    ]);
    expect(front.map(({ bound }) => bound)).toEqual([2, 2, undefined]);
  });

  it('needs a bound on all plans for a budget', async () => {
    const problem = knapsack(12, { budget: 4 });
    expect((await judged([{ below: 4, value: three }], problem)).proven).toBe(false);
    expect((await judged([{ value: three + 0.1 }], problem)).proven).toBe(false);
    expect((await judged([{ value: three + 0.1, tolerance: 0.2 }], problem)).proven).toBe(true);
  });

  it('ignores bounds on another objective', async () => {
    expect((await judged([{ objective: 'other', value: 0 }])).front[0].bound).toBeUndefined();
  });
});
