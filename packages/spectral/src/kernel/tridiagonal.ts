/** The symmetric tridiagonal matrix that a Lanczos run builds, a row at each step. */
export class Tridiagonal {
  size = 0;
  diagonal = new Float64Array(64);
  /** `couplings[j]` joins rows j and j + 1. The last one leads to the row not yet built. */
  couplings = new Float64Array(64);

  append(diagonal: number, coupling: number): void {
    if (this.size === this.diagonal.length) {
      this.diagonal = doubled(this.diagonal);
      this.couplings = doubled(this.couplings);
    }
    this.diagonal[this.size] = diagonal;
    this.couplings[this.size++] = coupling;
  }

  /** Whether the basis so far spans an invariant subspace, so that a further step would be noise. */
  isExhausted(): boolean {
    return this.couplings[this.size - 1] <= 1e-8 * Math.abs(this.diagonal[0]);
  }

  /** Laguerre's method falls to the largest root from any point above it. */
  largestValue(): number {
    let point = this.gershgorinBound();
    for (;;) {
      const step = this.laguerreStep(point);
      if (!(step > 0)) return point;
      point -= step;
      if (step <= 4 * Number.EPSILON * Math.abs(point)) return point;
    }
  }

  /**
   * The unit eigenvector of the largest eigenvalue, by inverse iteration from the first axis. That
   * start gives the right mixture of the copies of an eigenvalue that rounding breeds in long runs.
   */
  leadingVector(value: number): Float64Array {
    const { size, diagonal, couplings } = this;
    const shift = value * (1 + 1e-13);
    const pivots = new Float64Array(size);
    for (let row = 0; row < size; row++) {
      const carried = row === 0 ? 0 : couplings[row - 1] ** 2 / pivots[row - 1];
      pivots[row] = Math.max(shift - diagonal[row] - carried, value * Number.EPSILON);
    }
    const vector = new Float64Array(size);
    vector[0] = 1;
    for (let round = 0; round < 3; round++) {
      for (let row = 1; row < size; row++) {
        vector[row] += (couplings[row - 1] * vector[row - 1]) / pivots[row - 1];
      }
      vector[size - 1] /= pivots[size - 1];
      for (let row = size - 2; row >= 0; row--) {
        vector[row] = (vector[row] + couplings[row] * vector[row + 1]) / pivots[row];
      }
      normalise(vector);
    }
    return vector;
  }

  /** A little over the second eigenvalue, or over 0, by bisection on Sturm's count. */
  secondValue(largest: number): number {
    let [low, high] = [0, largest];
    for (let step = 0; step < 10; step++) {
      const middle = (low + high) / 2;
      if (this.countAbove(middle) > 1) low = middle;
      else high = middle;
    }
    return high;
  }

  /** `point − T` has a negative pivot for each eigenvalue over the point. */
  private countAbove(point: number): number {
    const { size, diagonal, couplings } = this;
    let count = 0;
    for (let row = 0, carried = 0; row < size; row++) {
      const pivot = point - diagonal[row] - carried;
      if (pivot < 0) count++;
      carried = couplings[row] ** 2 / pivot;
    }
    return count;
  }

  private gershgorinBound(): number {
    const { size, diagonal, couplings } = this;
    let bound = -Infinity;
    for (let row = 0; row < size; row++) {
      const beside = (row > 0 ? couplings[row - 1] : 0) + (row < size - 1 ? couplings[row] : 0);
      bound = Math.max(bound, diagonal[row] + beside);
    }
    return bound;
  }

  /** Works on the pivots of `point − T` and their derivatives, which cannot overflow. */
  private laguerreStep(point: number): number {
    const { size, diagonal, couplings } = this;
    let carried = 0;
    let slope = 0;
    let curve = 0;
    let sum = 0;
    let sumOfSquares = 0;
    for (let row = 0; row < size; row++) {
      const pivot = point - diagonal[row] - carried;
      if (pivot <= 0) return 0;
      const inverse = 1 / pivot;
      curve = carried * (curve - 2 * slope * slope) * inverse;
      slope = (1 + carried * slope) * inverse;
      sum += slope;
      sumOfSquares += slope * slope - curve;
      carried = couplings[row] * couplings[row] * inverse;
    }
    return size / (sum + Math.sqrt(Math.max(0, (size - 1) * (size * sumOfSquares - sum * sum))));
  }
}

/** Scales a vector to unit length, unless it is zero. */
export function normalise(vector: Float64Array): Float64Array {
  let squares = 0;
  for (let at = 0; at < vector.length; at++) squares += vector[at] * vector[at];
  const scale = squares > 0 ? 1 / Math.sqrt(squares) : 0;
  for (let at = 0; at < vector.length; at++) vector[at] *= scale;
  return vector;
}

function doubled(values: Float64Array): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(2 * values.length);
  larger.set(values);
  return larger;
}
