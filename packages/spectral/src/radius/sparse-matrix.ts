/** A non-negative square matrix in compressed sparse rows. */
export interface SparseMatrix {
  readonly offsets: Int32Array;
  /** Each entry's column. */
  readonly neighbours: Int32Array;
  readonly weights: Float64Array;
}

export function transposeOf({ offsets, neighbours, weights }: SparseMatrix): SparseMatrix {
  const size = offsets.length - 1;
  const result = {
    offsets: new Int32Array(size + 1),
    neighbours: new Int32Array(neighbours.length),
    weights: new Float64Array(neighbours.length),
  };
  for (let at = 0; at < neighbours.length; at++) result.offsets[neighbours[at] + 1]++;
  for (let row = 0; row < size; row++) result.offsets[row + 1] += result.offsets[row];
  const free = result.offsets.slice();
  for (let row = 0, at = 0; row < size; row++) {
    for (const end = offsets[row + 1]; at < end; at++) {
      const place = free[neighbours[at]]++;
      result.neighbours[place] = row;
      result.weights[place] = weights[at];
    }
  }
  return result;
}

/** D⁻¹·B·D with D = diag(2^exponents). It has B's eigenvalues, and powers of two add no rounding. */
export function rescaled(
  { offsets, neighbours, weights }: SparseMatrix,
  exponents: Int32Array,
): SparseMatrix {
  const scaled = new Float64Array(weights.length);
  for (let row = 0, at = 0; row < exponents.length; row++) {
    for (const end = offsets[row + 1]; at < end; at++) {
      // In two halves, as the whole factor may overflow where the product does not.
      const exponent = exponents[neighbours[at]] - exponents[row];
      scaled[at] = weights[at] * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
    }
  }
  return { offsets, neighbours, weights: scaled };
}
