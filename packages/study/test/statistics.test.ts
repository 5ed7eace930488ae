import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allSubsets } from '../../../test/support/small-graphs.js';
import { rankSum } from '../src/statistics/rank-sum.js';
import { spreadOf } from '../src/statistics/spread.js';

const series = (length: number, value: (at: number) => number) =>
  Array.from({ length }, (_, at) => value(at));

describe('the rank-sum test', () => {
  // scipy.stats.mannwhitneyu: by permutation up to 60 values, and asymptotic beyond.
  it.each([
    [[1, 2, 3, 4, 5], [6, 7, 8, 9, 10], 0.007936507936507936],
    [[3, 1, 4, 15, 9, 2], [6, 5, 35, 8, 97, 93, 23], 0.03496503496503497],
    [[1, 2, 2, 3, 5], [2, 3, 3, 5, 7, 7], 0.16017316017316016],
    [series(30, (i) => 2 * i), series(30, (i) => 2 * i + 11), 0.02633196030257917],
    [series(40, (i) => i % 11), series(45, (i) => (i % 13) + 2), 0.0008704853536402198],
    [series(40, (i) => i % 11), series(45, (i) => (i % 13) + 9), 1.1809275942045739e-14],
  ])('gives the p of scipy, case %#', (first, second, p) => {
    expect(rankSum(first, second).p / p).toBeCloseTo(1, 8);
  });

  it('agrees with dealing the values in every way', () => {
    const sample = fc.array(fc.nat(4), { minLength: 1, maxLength: 4 });
    const wins = (first: number[], second: number[]) =>
      first.flatMap((a) => second.map((b) => (Math.sign(a - b) + 1) / 2)).reduce((a, b) => a + b);
    fc.assert(
      fc.property(sample, sample, (first, second) => {
        const all = [...first, ...second];
        const deals = allSubsets([...all.keys()])
          .filter(({ length }) => length === first.length)
          .map((chosen) =>
            wins(
              chosen.map((at) => all[at]),
              all.filter((_, at) => !chosen.includes(at)),
            ),
          );
        const seen = wins(first, second);
        const tails = [deals.filter((u) => u <= seen), deals.filter((u) => u >= seen)];
        const p = Math.min(1, (2 * Math.min(...tails.map(({ length }) => length))) / deals.length);
        expect(rankSum(first, second)).toEqual({
          effect: expect.closeTo(seen / first.length / second.length, 12),
          p: expect.closeTo(p, 12),
        });
      }),
    );
  });

  it.each([3, 50])('finds nothing between two samples of %i equal values', (size) => {
    expect(rankSum(Array(size).fill(2), Array(size).fill(2))).toEqual({ effect: 0.5, p: 1 });
  });
});

it('interpolates quartiles', () => {
  expect(Object.values(spreadOf([10, 1, 4, 2]))).toEqual([1, 1.75, 3, 5.5, 10]);
});
