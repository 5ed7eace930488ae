import { sum } from '@eigenshield/core';

/** Up to this many values in all, the test counts every way of dealing them into two samples. */
const EXACT_LIMIT = 60;

export interface RankSum {
  /** The chance that a value of the first sample exceeds one of the second, ties counting half. */
  readonly effect: number;
  /** Two-sided: twice the smaller tail. */
  readonly p: number;
}

/** The Wilcoxon–Mann–Whitney test, with ties. Neither sample may be empty. */
export function rankSum(first: readonly number[], second: readonly number[]): RankSum {
  const ranks = doubledRanks([...first, ...second]);
  const size = first.length;
  const observed = sum(ranks.slice(0, size));
  const effect = (observed - size * (size + 1)) / (2 * size * second.length);
  const tail = ranks.length <= EXACT_LIMIT ? exactTail : normalTail;
  return { effect, p: Math.min(1, 2 * tail(ranks, size, observed)) };
}

/** Tied values share the mean of their ranks; doubling keeps that a whole number. */
function doubledRanks(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => sorted.indexOf(value) + sorted.lastIndexOf(value) + 2);
}

function exactTail(ranks: readonly number[], size: number, observed: number): number {
  // ways[n][s]: how many sets of n of the ranks so far add up to s.
  const ways = Array.from({ length: size + 1 }, () => new Float64Array(sum(ranks) + 1));
  ways[0][0] = 1;
  let reach = 0;
  for (const rank of ranks) {
    for (let n = size; n > 0; n--) {
      for (let s = 0; s <= reach; s++) ways[n][s + rank] += ways[n - 1][s];
    }
    reach += rank;
  }
  const counts = ways[size];
  return (
    Math.min(sum(counts.subarray(0, observed + 1)), sum(counts.subarray(observed))) / sum(counts)
  );
}

/** The normal approximation, corrected for ties and for continuity. */
function normalTail(ranks: readonly number[], size: number, observed: number): number {
  const { length } = ranks;
  const squares = sum(ranks.map((rank) => (rank - length - 1) ** 2));
  const deviation = Math.sqrt((squares * size * (length - size)) / (length * (length - 1)));
  const distance = Math.abs(observed - size * (length + 1)) - 1;
  if (distance <= 0) return 0.5;

  // Craig's integral for the upper tail, which keeps its relative accuracy far out.
  const steps = 1000;
  const heights = Array.from({ length: steps }, (_, step) =>
    Math.exp(-0.5 * (distance / deviation / Math.sin(((step + 0.5) * Math.PI) / 2 / steps)) ** 2),
  );
  return sum(heights) / steps / 2;
}
