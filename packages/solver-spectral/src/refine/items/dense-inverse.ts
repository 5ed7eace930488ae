import type { Work } from '@eigenshield/core';
import type { WorkCounter } from '../../base/work-counter.js';
import { ITEMS, NUMERICS } from '../tuning.js';

/**
 * A dense matrix G under Sherman–Morrison updates. They wait as vectors until `commit`, so a trial that
 * is turned down costs O(n) for each, and only one that is accepted costs O(n²).
 *
 * It also follows the largest eigenvalue of G·diag(s), by the images of a left and a right guess.
 */
export class DenseInverse {
  /** The number of waiting updates. Every reading has them applied. */
  waiting = 0;
  /** The sum of each update's largest term, to which rounding errors are proportional. */
  growth = 0;
  readonly diagonal: Float64Array;
  /** By rows. */
  private readonly matrix: Float64Array;
  /** Update k adds columns[k]·rows[k]ᵀ. Each vector starts at k · size. */
  private readonly columns: Float64Array;
  private readonly rows: Float64Array;
  /** s, then G·(s ∘ right) and leftᵀ·G. They lie in `state` with the diagonal, to be saved together. */
  private readonly factors: Float64Array;
  private readonly rightImage: Float64Array;
  private readonly leftImage: Float64Array;
  private readonly state: Float64Array;
  private readonly committedState: Float64Array;
  private readonly right: Float64Array;
  private readonly left: Float64Array;
  private readonly scratch: Float64Array;
  private readonly views: readonly (readonly [Float64Array, Float64Array])[];

  constructor(
    private readonly size: number,
    private readonly counter: WorkCounter,
  ) {
    const part = (of: Float64Array, index: number): Float64Array =>
      of.subarray(index * size, (index + 1) * size);
    this.matrix = new Float64Array(size * size);
    // `commit` takes four updates at a time.
    [this.columns, this.rows] = [0, 1].map(() => new Float64Array((ITEMS.mostUpdates + 3) * size));
    this.views = Array.from({ length: ITEMS.mostUpdates }, (_, k) => [
      part(this.columns, k),
      part(this.rows, k),
    ]);
    [this.state, this.committedState] = [0, 1].map(() => new Float64Array(4 * size));
    [this.diagonal, this.factors, this.rightImage, this.leftImage] = [0, 1, 2, 3].map((at) =>
      part(this.state, at),
    );
    [this.right, this.left, this.scratch] = [0, 1, 2].map(() => new Float64Array(size));
  }

  /** Gives the matrix, all zero, to be filled and then inverted. */
  clear(): Float64Array {
    this.waiting = this.growth = 0;
    return this.matrix.fill(0);
  }

  /** Gauss–Jordan in place, without pivoting. Returns false at a pivot under the least. */
  *invert(leastPivot: number): Work<boolean> {
    for (let step = 0; step < this.size; step++) {
      if (!(this.matrix[step * this.size + step] > leastPivot)) return false;
      this.eliminate(step);
      if (this.counter.isPauseDue()) yield;
    }
    return true;
  }

  /** G ← G·A, with A given by its entries. */
  multiplyBy(entries: readonly (readonly [row: number, column: number, value: number])[]): void {
    const { matrix, size, scratch } = this;
    const [rows, columns] = [0, 1].map((end) => Int32Array.from(entries, (entry) => entry[end]));
    const values = Float64Array.from(entries, ([, , value]) => value);
    for (let start = 0; start < matrix.length; start += size) {
      scratch.fill(0);
      for (let at = 0; at < values.length; at++)
        scratch[columns[at]] += matrix[start + rows[at]] * values[at];
      matrix.set(scratch, start);
    }
    this.counter.spent += 2 * size * values.length;
  }

  /** Call once G is in place. */
  start(factors: readonly number[]): void {
    for (let at = 0; at < this.size; at++) this.diagonal[at] = this.matrix[at * this.size + at];
    this.factors.set(factors);
    this.rightImage.fill(1);
    this.leftImage.fill(1);
    this.improveGuess();
    this.improveGuess();
  }

  entry(row: number, column: number): number {
    const { size, columns, rows } = this;
    let sum = this.matrix[row * size + column];
    for (let start = 0, end = this.waiting * size; start < end; start += size) {
      sum += columns[start + row] * rows[start + column];
    }
    return sum;
  }

  readRow(row: number, into: Float64Array): void {
    const { size, matrix } = this;
    for (let at = 0; at < size; at++) into[at] = matrix[row * size + at];
    this.addWaiting(this.columns, row, this.rows, into);
  }

  readColumn(column: number, into: Float64Array): void {
    const { size, matrix } = this;
    for (let at = 0; at < size; at++) into[at] = matrix[at * size + column];
    this.addWaiting(this.rows, column, this.columns, into);
  }

  /** G ← G + δ·G[:, column]·G[row, :] / pivot. Returns the pivot, 1 − δ·G[row][column]. */
  update(row: number, column: number, delta: number): number {
    const { size, diagonal, rightImage, leftImage } = this;
    const [u, v] = this.views[this.waiting];
    this.readColumn(column, u);
    this.readRow(row, v);
    const pivot = 1 - delta * u[row];
    const scale = delta / pivot;
    const [alongRight, alongLeft] = [rightImage[row], scale * leftImage[column]];
    for (let at = 0; at < size; at++) {
      u[at] *= scale;
      diagonal[at] += u[at] * v[at];
      rightImage[at] += u[at] * alongRight;
      leftImage[at] += v[at] * alongLeft;
    }
    this.waiting++;
    this.counter.spent += 4 * size;
    return pivot;
  }

  /** Adds δ to one entry of s. */
  changeFactor(column: number, delta: number): void {
    const { scratch, rightImage } = this;
    this.readColumn(column, scratch);
    const scale = delta * this.right[column];
    for (let at = 0; at < this.size; at++) rightImage[at] += scale * scratch[at];
    this.factors[column] += delta;
  }

  commit(): void {
    const { size, columns, rows, waiting } = this;
    for (const vectors of [columns, rows]) vectors.fill(0, waiting * size, (waiting + 3) * size);
    for (let first = 0; first < waiting; first += 4) this.applyFour(first * size);
    for (const [u, v] of this.views.slice(0, waiting)) this.growth += largestIn(u) * largestIn(v);
    this.waiting = 0;
    this.committedState.set(this.state);
  }

  rollBack(): void {
    this.waiting = 0;
    this.state.set(this.committedState);
  }

  /** The two-sided Rayleigh quotient of the images. For a symmetric G it is never too high. */
  estimateLargest(): number {
    const { factors, rightImage, leftImage, left } = this;
    let twice = 0;
    let once = 0;
    for (let at = 0; at < this.size; at++) {
      twice += leftImage[at] * factors[at] * rightImage[at];
      once += left[at] * rightImage[at];
    }
    return once > 0 ? twice / once : 0;
  }

  /** Makes the images the new guesses: a step of the power method. Nothing may be waiting. */
  improveGuess(): void {
    const { size, matrix, factors, right, left, rightImage, leftImage, scratch } = this;
    const [mostRight, mostLeft] = [largestIn(rightImage) || 1, largestIn(leftImage) || 1];
    for (let at = 0; at < size; at++) {
      right[at] = rightImage[at] / mostRight + ITEMS.guessFloor;
      left[at] = factors[at] * (leftImage[at] / mostLeft + ITEMS.guessFloor);
      scratch[at] = factors[at] * right[at];
    }
    leftImage.fill(0);
    for (let row = 0; row < size; row++) {
      const own = left[row];
      let sum = 0;
      for (let at = 0, start = row * size; at < size; at++) {
        sum += matrix[start + at] * scratch[at];
        leftImage[at] += own * matrix[start + at];
      }
      rightImage[row] = sum;
    }
    this.committedState.set(this.state);
    this.counter.spent += 2 * size * size;
  }

  private eliminate(step: number): void {
    const { matrix, size, scratch } = this;
    const inverse = 1 / matrix[step * size + step];
    matrix[step * size + step] = 1;
    for (let at = 0; at < size; at++) scratch[at] = matrix[step * size + at] *= inverse;
    for (let start = 0; start < matrix.length; start += size) {
      const multiplier = matrix[start + step];
      if (multiplier === 0 || start === step * size) continue;
      matrix[start + step] = 0;
      for (let at = 0; at < size; at++) matrix[start + at] -= multiplier * scratch[at];
      this.counter.spent += size;
    }
  }

  /** into += Σ scales[k][index] · vectors[k], over the waiting updates. */
  private addWaiting(
    scales: Float64Array,
    index: number,
    vectors: Float64Array,
    into: Float64Array,
  ): void {
    const { size } = this;
    for (let start = 0, end = this.waiting * size; start < end; start += size) {
      const scale = scales[start + index];
      if (scale !== 0) for (let at = 0; at < size; at++) into[at] += scale * vectors[start + at];
    }
    this.counter.spent += size * (1 + this.waiting);
  }

  /** One pass over the matrix serves four updates. It is the hottest loop of the search. */
  private applyFour(first: number): void {
    const { size, matrix, columns, rows } = this;
    const [second, third, fourth] = [first + size, first + 2 * size, first + 3 * size];
    for (let row = 0; row < size; row++) {
      const a = columns[first + row];
      const b = columns[second + row];
      const c = columns[third + row];
      const d = columns[fourth + row];
      if (Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) < NUMERICS.roundOff ** 2) continue;
      for (let at = 0, start = row * size; at < size; at++) {
        matrix[start + at] +=
          a * rows[first + at] +
          b * rows[second + at] +
          c * rows[third + at] +
          d * rows[fourth + at];
      }
      this.counter.spent += 2.5 * size;
    }
  }
}

function largestIn(vector: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < vector.length; at++) largest = Math.max(largest, Math.abs(vector[at]));
  return largest;
}
