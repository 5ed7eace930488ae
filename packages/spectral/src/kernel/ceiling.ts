import type { Tridiagonal } from './tridiagonal.js';

/**
 * Tests the claim "no eigenvalue lies above this level" as a Lanczos run goes on.
 *
 * Let p₀, p₁, … be the run's orthonormal polynomials. If all are positive at the level, at most
 * 1 / Σ pⱼ(level)² of the start vector's weight lies on eigenvalues above it (Christoffel). A
 * uniform start on n nodes puts at least 1 / n on the leading one, whose vector is non-negative.
 * So a sum above n settles the claim, however close the next eigenvalue is.
 */
export class Ceiling {
  private level = 0.5;
  private rowsSeen = 0;
  private previous = 0.5;
  private current = 0.5;
  private sumOfSquares = 0.5;

  constructor(private readonly matrix: Tridiagonal) {}

  moveTo(level: number): void {
    this.level = level;
    this.rowsSeen = this.previous = 0;
    this.current = this.sumOfSquares = 1;
  }

  verdict(nodeCount: number): 'holds' | 'broken' | 'open' {
    const { size, diagonal, couplings } = this.matrix;
    while (this.current > 0 && this.sumOfSquares <= 2 * nodeCount) {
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
