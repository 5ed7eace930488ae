import type { Estimate } from '@eigenshield/results';

export type { Estimate };

/** The 97.5% point of the normal distribution. */
const Z = 1.959964;

/** Running mean and variance (Welford), so that memory does not grow with the runs. */
export class Tally {
  private count = 0;
  private mean = 0;
  private squares = 0;

  /** Values lie in [0, most], and so does the interval. */
  constructor(private readonly most: number) {}

  add(value: number): void {
    const deviation = value - this.mean;
    this.mean += deviation / ++this.count;
    this.squares += deviation * (value - this.mean);
  }

  copy(): Tally {
    return Object.assign(new Tally(this.most), this);
  }

  estimate(): Estimate {
    const { count, mean, squares, most } = this;
    const margin =
      count < 2 ? Infinity : studentQuantile(count - 1) * Math.sqrt(squares / (count - 1) / count);
    return { mean, low: Math.max(0, mean - margin), high: Math.min(most, mean + margin) };
  }
}

/** Wilson's interval, which stays honest when every run, or none, is a hit. */
export function proportion(hits: number, trials: number): Estimate {
  const zSquared = Z ** 2;
  const centre = (hits + zSquared / 2) / (trials + zSquared);
  const margin =
    (Z * Math.sqrt((hits * (trials - hits)) / trials + zSquared / 4)) / (trials + zSquared);
  const mean = hits / trials;
  return {
    mean,
    low: hits === 0 ? 0 : centre - margin,
    high: hits === trials ? 1 : centre + margin,
  };
}

/** The 97.5% point of Student's t: tabulated, then Fisher's expansion (good to 0.001). */
function studentQuantile(freedom: number): number {
  if (freedom <= 5) return [12.7062, 4.3027, 3.1824, 2.7764, 2.5706][freedom - 1];
  return (
    Z +
    2.372271 / freedom +
    2.822499 / freedom ** 2 +
    2.55585 / freedom ** 3 +
    1.589534 / freedom ** 4
  );
}
