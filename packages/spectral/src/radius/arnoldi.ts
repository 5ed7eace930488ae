import type { Work } from '@eigenshield/core';
import type { Pace } from '../kernel/pace.js';
import type { Iterate } from './iterate.js';
import type { Multiplier } from './multiplier.js';
import type { SparseMatrix } from './sparse-matrix.js';
import { PERRON } from './tuning.js';

/** A new direction this much shorter than the vector that it came from is rounding noise. */
const BREAKDOWN = 1e-14;

/**
 * Restarted Arnoldi on D⁻¹·C·D. C is a few steps of the shifted power method, which makes each
 * orthogonalisation go further. D is nearly diag(x), so that small entries of x, on which the bounds
 * depend as much as on large ones, count as much in the inner product.
 */
export class Arnoldi {
  /** Multiply-adds so far. */
  work = 0;
  private basisSize = 0;
  private readonly basis: Float64Array[] = [];

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly multiplier: Multiplier,
    private readonly pace: Pace,
  ) {}

  /** Replaces x with the leading Ritz vector of the Krylov space that starts from it. */
  *improve({ vector, mean, upper, entryAtUpper }: Iterate): Work<void> {
    const { matrix, basis, pace } = this;
    const { firstBasis, mostBasis, mostBasisEntries } = PERRON;
    const size = vector.length;
    const room = Math.min(mostBasis, size, Math.max(2 * firstBasis, mostBasisEntries / size));
    this.basisSize = Math.floor(Math.min(2 * this.basisSize || firstBasis, room));
    const basisVector = (index: number): Float64Array => (basis[index] ??= new Float64Array(size));

    // Entries far smaller than the one that holds up the upper bound can wait.
    const scales = new Float64Array(size);
    for (let row = 0; row < size; row++) scales[row] = vector[row] + entryAtUpper;
    const [current, next] = [new Float64Array(size), new Float64Array(size)];
    divide(vector, scales, basisVector(0));
    scaleToUnit(basis[0]);
    const shift = PERRON.shift * mean;
    const steps = { shift, scale: 1 / (mean + shift), power: PERRON.stepsPerVector };
    const columns: Float64Array[] = [];
    for (let index = 0; index < this.basisSize; index++) {
      multiplyEach(basis[index], scales, current);
      this.multiplier.multiply(matrix, current, next, steps);
      if (this.isPauseDueAfter(steps.power * (matrix.neighbours.length + size))) yield;
      divide(next, scales, basisVector(index + 1));
      const column = new Float64Array(index + 2);
      for (let earlier = 0; earlier <= index; earlier++) {
        column[earlier] = removeOverlap(basis[index + 1], basis[earlier]);
        if (this.isPauseDueAfter(2 * size)) yield;
      }
      column[index + 1] = scaleToUnit(basis[index + 1]);
      columns.push(column);
      if (!(column[index + 1] > BREAKDOWN * Math.hypot(...column))) break;
    }

    const bound = ((upper + shift) / (mean + shift)) ** steps.power;
    const coefficients = leadingRitzVector(columns, bound);
    if (!coefficients.every(Number.isFinite)) return;
    current.fill(0);
    for (const [index, coefficient] of coefficients.entries()) {
      addScaled(current, basis[index], coefficient);
      if (pace.isDueAfter(size)) yield;
    }
    for (let row = 0; row < size; row++) vector[row] = Math.abs(current[row]) * scales[row];
  }

  private isPauseDueAfter(work: number): boolean {
    this.work += work;
    return this.pace.isDueAfter(work);
  }
}

/**
 * The eigenvector of a Hessenberg matrix H for its greatest real eigenvalue under `bound`, of unit
 * length. With v's last entry fixed, the rows of (H − θI)v = 0 give the others from the bottom up, and
 * the first row is left as a function of θ whose roots are the eigenvalues (Hyman). Newton's method
 * falls from the bound to the nearest.
 */
function leadingRitzVector(columns: readonly Float64Array[], bound: number): Float64Array {
  const size = columns.length;
  const vector = new Float64Array(size);
  const derivative = new Float64Array(size);
  // No eigenvalue exceeds the 1-norm either.
  const norms = columns.map((column) => column.reduce((sum, entry) => sum + Math.abs(entry), 0));
  let theta = Math.min(bound, Math.max(...norms));
  for (let iteration = 0, lastStep = Infinity; iteration < 20 * size + 20; iteration++) {
    vector[size - 1] = 1;
    let step = 0;
    for (let row = size - 1; row >= 0; row--) {
      let value = theta * vector[row];
      let slope = theta * derivative[row] + vector[row];
      for (let column = row; column < size; column++) {
        value -= columns[column][row] * vector[column];
        slope -= columns[column][row] * derivative[column];
      }
      if (row === 0) step = value / slope;
      else {
        vector[row - 1] = value / columns[row - 1][row];
        derivative[row - 1] = slope / columns[row - 1][row];
      }
    }
    const isNoise = Math.abs(step) >= lastStep && lastStep < 1e-12 * theta;
    if (isNoise || !(Math.abs(step) > Number.EPSILON * theta)) break;
    theta -= step;
    lastStep = Math.abs(step);
  }
  const length = Math.hypot(...vector);
  return vector.map((entry) => entry / length);
}

function multiplyEach(vector: Float64Array, by: Float64Array, product: Float64Array): void {
  for (let row = 0; row < vector.length; row++) product[row] = vector[row] * by[row];
}

function divide(vector: Float64Array, by: Float64Array, quotient: Float64Array): void {
  for (let row = 0; row < vector.length; row++) quotient[row] = vector[row] / by[row];
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < a.length; row++) sum += a[row] * b[row];
  return sum;
}

function addScaled(target: Float64Array, source: Float64Array, scale: number): void {
  for (let row = 0; row < target.length; row++) target[row] += scale * source[row];
}

/** A step of modified Gram–Schmidt. Returns the overlap. */
function removeOverlap(vector: Float64Array, unit: Float64Array): number {
  const overlap = dot(vector, unit);
  addScaled(vector, unit, -overlap);
  return overlap;
}

/** Returns the length that it had. */
function scaleToUnit(vector: Float64Array): number {
  const length = Math.sqrt(dot(vector, vector));
  for (let row = 0; row < vector.length; row++) vector[row] /= length;
  return length;
}
