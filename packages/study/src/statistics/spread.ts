import type { Spread } from '../study-result.js';

/** The five-number summary. Quartiles interpolate between values, as R and numpy do by default. */
export function spreadOf(values: readonly number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const quantile = (share: number): number => {
    const place = share * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    // Infinity − Infinity is not a number.
    return below === above ? below : below + (above - below) * (place % 1);
  };
  return {
    min: quantile(0),
    lowerQuartile: quantile(0.25),
    median: quantile(0.5),
    upperQuartile: quantile(0.75),
    max: quantile(1),
  };
}
