import type { Work } from '@eigenshield/core';
import { Ceiling } from './ceiling.js';
import { BLOCK_ROWS, type Pace } from './pace.js';
import type { Subgraph } from './subgraph.js';
import { Tridiagonal } from './tridiagonal.js';

/** The relative distance within which the largest eigenvalue is pinned down. */
export const ACCURACY = 2e-11;

/** The three-term Lanczos recurrence on one component, in two vectors whatever its length. */
export class Lanczos {
  private readonly matrix = new Tridiagonal();
  private readonly ceiling = new Ceiling(this.matrix);
  // The last two basis vectors. They are stored unscaled, which saves a pass at each step.
  private current: Float64Array;
  private previous: Float64Array;
  private currentLength = 0.5;
  private previousLength = 0.5;

  constructor(
    private readonly subgraph: Subgraph,
    private readonly pace: Pace,
  ) {
    this.current = new Float64Array(subgraph.nodes.length);
    this.previous = new Float64Array(subgraph.nodes.length);
  }

  /** The component's largest eigenvalue, or `rival` as soon as it is clear that it is no larger. */
  *largestValue(component: number, rival: number): Work<number> {
    const { matrix, ceiling, pace } = this;
    const { starts, offsets } = this.subgraph;
    const start = starts[component];
    const end = starts[component + 1];
    const size = end - start;
    const isSmall = size <= BLOCK_ROWS;
    const entries = offsets[end] - offsets[start] + size;
    let estimate = rival;
    let nextEstimate = Math.min(size, 10);
    this.restart(start, end);
    ceiling.moveTo(rival * (1 + ACCURACY));

    // Exact arithmetic needs at most `size` steps. Rounding delays that by a small factor.
    while (matrix.size < 50 * size + 1000) {
      if (!isSmall) yield* this.stepInBlocks(start, end);
      else {
        this.step(start, end);
        if (pace.isDueAfter(entries)) yield;
      }
      let verdict = ceiling.verdict(size);
      const isExhausted = this.currentLength < 1e-8 * matrix.diagonal[0];
      if (verdict === 'broken' && (matrix.size >= nextEstimate || isExhausted)) {
        estimate = matrix.largestValue();
        nextEstimate = matrix.size + 4 + (matrix.size >> 3);
        ceiling.moveTo(estimate * (1 + ACCURACY));
        verdict = ceiling.verdict(size);
      }
      if (verdict === 'holds') return estimate === rival ? rival : matrix.largestValue();
    }
    throw new Error(`The largest eigenvalue did not converge in ${matrix.size} Lanczos steps.`);
  }

  /** The weight of each of the last run's basis vectors in its leading eigenvector. */
  coefficients(value: number): Float64Array {
    return this.matrix.leadingVector(value);
  }

  /** Repeats a run to add up its basis vectors, so that they need never be stored. */
  *combine(component: number, coefficients: Float64Array): Work<Float64Array> {
    const start = this.subgraph.starts[component];
    const end = this.subgraph.starts[component + 1];
    const sum = new Float64Array(end - start);
    this.restart(start, end);
    for (let index = 0; index < coefficients.length; index++) {
      if (index > 0) yield* this.stepInBlocks(start, end);
      addScaled(sum, this.current.subarray(start, end), coefficients[index] / this.currentLength);
    }
    return sum;
  }

  private restart(start: number, end: number): void {
    const { current, previous } = this;
    for (let row = start; row < end; row++) {
      current[row] = 1;
      previous[row] = 0;
    }
    this.currentLength = this.previousLength = Math.sqrt(end - start);
    this.matrix.size = 0;
  }

  private step(start: number, end: number): void {
    const diagonal = this.multiply(start, end);
    this.advance(diagonal, this.orthogonalise(start, end, diagonal));
  }

  private *stepInBlocks(start: number, end: number): Work<void> {
    const { offsets } = this.subgraph;
    let diagonal = 0;
    for (let from = start; from < end; from += BLOCK_ROWS) {
      const to = Math.min(from + BLOCK_ROWS, end);
      diagonal += this.multiply(from, to);
      if (this.pace.isDueAfter(offsets[to] - offsets[from] + to - from)) yield;
    }
    let squares = 0;
    for (let from = start; from < end; from += BLOCK_ROWS) {
      squares += this.orthogonalise(from, Math.min(from + BLOCK_ROWS, end), diagonal);
    }
    this.advance(diagonal, squares);
  }

  /** Overwrites `previous` with the next vector, and returns its overlap with `current`. */
  private multiply(from: number, to: number): number {
    const { current, previous } = this;
    const { offsets, columns, weights } = this.subgraph;
    const scale = 1 / this.currentLength;
    const carry = this.currentLength / this.previousLength;
    let overlap = 0;
    let at = offsets[from];
    for (let row = from; row < to; row++) {
      const last = offsets[row + 1];
      let sum = 0;
      if (weights) for (; at < last; at++) sum += weights[at] * current[columns[at]];
      else for (; at < last; at++) sum += current[columns[at]];
      const next = scale * sum - carry * previous[row];
      previous[row] = next;
      overlap += next * current[row];
    }
    return overlap * scale;
  }

  private orthogonalise(from: number, to: number, overlap: number): number {
    const { current, previous } = this;
    const share = overlap / this.currentLength;
    let squares = 0;
    for (let row = from; row < to; row++) {
      const next = previous[row] - share * current[row];
      previous[row] = next;
      squares += next * next;
    }
    return squares;
  }

  private advance(diagonal: number, squares: number): void {
    const next = this.previous;
    this.previous = this.current;
    this.current = next;
    this.previousLength = this.currentLength;
    this.currentLength = Math.sqrt(squares);
    this.matrix.append(diagonal, this.currentLength);
  }
}

function addScaled(sum: Float64Array, vector: Float64Array, scale: number): void {
  for (let at = 0; at < sum.length; at++) sum[at] += scale * vector[at];
}
