import type { Multiplier } from './multiplier.js';
import { rescaled, type SparseMatrix } from './sparse-matrix.js';
import { PERRON } from './tuning.js';

/** A positive vector x, and what Bx says of ρ. */
export class Iterate {
  readonly vector: Float64Array;
  /** B, or once x has spanned too much for doubles, D⁻¹·B·D. The true x is then D·vector. */
  matrix: SparseMatrix;
  exponents?: Int32Array;
  private readonly product: Float64Array;
  /** The least and greatest (Bx)ᵢ/xᵢ, and their mean, weighted by x. */
  lower = 0;
  upper = Infinity;
  mean = 0;
  /** The entry of x at which the ratio is greatest. */
  entryAtUpper = 1;

  constructor(
    private readonly original: SparseMatrix,
    private readonly multiplier: Multiplier,
    start?: Float64Array,
  ) {
    this.matrix = original;
    this.product = new Float64Array(original.offsets.length - 1);
    this.vector = start ?? new Float64Array(this.product.length).fill(1);
  }

  /** 1 − mean/upper. It is also the size of the residual upper·x − Bx, none of which is negative. */
  get gap(): number {
    return 1 - this.mean / this.upper;
  }

  measure(): void {
    const { vector, product } = this;
    this.multiplier.multiply(this.matrix, vector, product);
    let lower = Infinity;
    let upper = 0;
    let sum = 0;
    let productSum = 0;
    for (let row = 0; row < vector.length; row++) {
      const ratio = product[row] / vector[row];
      if (ratio < lower) lower = ratio;
      if (ratio > upper) {
        upper = ratio;
        this.entryAtUpper = vector[row];
      }
      sum += vector[row];
      productSum += product[row];
    }
    this.lower = lower;
    this.upper = upper;
    this.mean = productSum / sum;
  }

  /** ‖Bx − mean·x‖ / ‖Bx‖ in the 1-norm, from the last measurement. Small entries hardly count in it. */
  residual(): number {
    const { vector, product, mean } = this;
    let residual = 0;
    let length = 0;
    for (let row = 0; row < vector.length; row++) {
      residual += Math.abs(product[row] - mean * vector[row]);
      length += product[row];
    }
    return residual / length;
  }

  /** A step of the shifted power method, from the last measurement. */
  advance(): void {
    const { vector, product } = this;
    const shift = PERRON.shift * this.mean;
    for (let row = 0; row < vector.length; row++) vector[row] = product[row] + shift * vector[row];
    this.normalise();
  }

  /** If x has tiny entries, moves their powers of two into D. The ratios stay. Returns whether it did. */
  rescale(): boolean {
    const { vector } = this;
    if (vector.every((entry) => entry > PERRON.rescaleUnder)) return false;
    const exponents = (this.exponents ??= new Int32Array(vector.length));
    for (let row = 0; row < vector.length; row++) {
      const exponent = Math.ceil(Math.log2(vector[row]));
      exponents[row] += exponent;
      vector[row] /= 2 ** exponent;
    }
    this.matrix = rescaled(this.original, exponents);
    return true;
  }

  /** Makes the greatest entry 1, and all positive. */
  normalise(): void {
    const { vector } = this;
    let greatest = 0;
    for (let row = 0; row < vector.length; row++)
      if (vector[row] > greatest) greatest = vector[row];
    const scale = 1 / greatest;
    for (let row = 0; row < vector.length; row++) {
      const entry = vector[row] * scale;
      vector[row] = entry > PERRON.leastEntry ? entry : PERRON.leastEntry;
    }
  }
}
