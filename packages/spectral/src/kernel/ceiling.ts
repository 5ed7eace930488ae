import type { Work } from '@eigenshield/core';
import type { Lanczos } from './lanczos.js';
import type { Tridiagonal } from './tridiagonal.js';

export interface CeilingGoal {
  /** An estimate to begin with. Nothing below it is of interest. */
  readonly floor: number;
  /** The level to try for, a little above an estimate of the largest eigenvalue. */
  levelAbove(estimate: number): number;
  /** The least squared overlap of the start vector with a leading eigenvector above the level. */
  leastOverlap(level: number): number;
  readonly mostSteps: number;
}

/**
 * Steps a Lanczos run until no eigenvalue can lie above the goal's level. Returns the estimate
 * behind that level, or undefined if the steps run out.
 *
 * Let p₀, p₁, … be the run's orthonormal polynomials. If all are positive at the level, at most
 * 1 / Σ pⱼ(level)² of the start vector's weight lies on eigenvalues above it (Christoffel). Once that
 * is below the least overlap there are none, however close together the largest ones are.
 */
export function* findCeiling(lanczos: Lanczos, goal: CeilingGoal): Work<number | undefined> {
  const { matrix } = lanczos;
  const ceiling = new Ceiling(matrix, goal);
  let estimate = goal.floor;
  let nextEstimate = 10;
  ceiling.moveAbove(estimate);
  while (matrix.size < goal.mostSteps) {
    const rest = lanczos.step();
    if (rest) yield* rest;
    let verdict = ceiling.verdict();
    if (verdict === 'broken' && (matrix.size >= nextEstimate || matrix.isExhausted())) {
      estimate = matrix.largestValue();
      nextEstimate = matrix.size + 4 + (matrix.size >> 3);
      ceiling.moveAbove(estimate);
      verdict = ceiling.verdict();
    }
    if (verdict === 'holds') return estimate;
  }
  return undefined;
}

/**
 * The largest eigenvalue, to a relative accuracy, from a run that starts at the uniform vector on a
 * non-negative matrix with no entry over 1. If that is at most `floor`, `floor` comes back.
 */
export function* findLargest(
  lanczos: Lanczos,
  size: number,
  accuracy: number,
  floor = 0,
): Work<number> {
  const estimate = yield* findCeiling(lanczos, {
    floor,
    levelAbove: (value) => value * (1 + accuracy),
    // The leading vector's entries are non-negative, and their sum squared is at least λ + 1.
    leastOverlap: (level) => (level + 1) / size,
    // Exact arithmetic needs a step for each row at most. Rounding delays it by a small factor.
    mostSteps: 1000 + 50 * size,
  });
  if (estimate === undefined) {
    throw new Error(`The largest eigenvalue did not converge in ${lanczos.matrix.size} steps.`);
  }
  return estimate <= floor ? floor : lanczos.matrix.largestValue();
}

/** The polynomials at one level, kept up with the matrix at a constant cost for each row. */
class Ceiling {
  private level = NaN;
  private enough = NaN;
  private rowsSeen = 0;
  private previous = NaN;
  private current = NaN;
  private sumOfSquares = NaN;

  constructor(
    private readonly matrix: Tridiagonal,
    private readonly goal: CeilingGoal,
  ) {}

  moveAbove(estimate: number): void {
    this.level = this.goal.levelAbove(estimate);
    // Twice what exact arithmetic needs.
    this.enough = 2 / this.goal.leastOverlap(this.level);
    this.rowsSeen = this.previous = 0;
    this.current = this.sumOfSquares = 1;
  }

  verdict(): 'holds' | 'broken' | 'open' {
    const { size, diagonal, couplings } = this.matrix;
    while (this.current > 0 && this.sumOfSquares <= this.enough) {
      if (this.rowsSeen === size) return 'open';
      const row = this.rowsSeen++;
      const behind = row === 0 ? 0 : couplings[row - 1] * this.previous;
      this.previous = this.current;
      this.current = ((this.level - diagonal[row]) * this.current - behind) / couplings[row];
      this.sumOfSquares += this.current * this.current;
    }
    return this.current > 0 ? 'holds' : 'broken';
  }
}
