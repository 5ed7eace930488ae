import { fileURLToPath } from 'node:url';

/** Other people's graphs and reference values, which the repository does not carry. */
export const sharedFolder =
  process.env.EIGENSHIELD_SHARED ?? fileURLToPath(new URL('../../../shared', import.meta.url));

export const paperGraphs = [
  'karate',
  'usa',
  'pandemic',
  'dolphins',
  'erdos-renyi',
  'barabasi-albert',
  'day3',
  'day1',
];
