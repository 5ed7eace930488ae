/** A non-negative square matrix in compressed sparse rows. */
export interface SparseMatrix {
  readonly offsets: Int32Array;
  /** Each entry's column. */
  readonly neighbours: Int32Array;
  readonly weights: Float64Array;
}

/** product = matrix · vector + shift · vector, all times `scale`. */
export function multiply(
  { offsets, neighbours, weights }: SparseMatrix,
  vector: Float64Array,
  product: Float64Array,
  shift = 0,
  scale = 1,
): void {
  for (let row = 0, at = 0; row < vector.length; row++) {
    let sum = shift * vector[row];
    for (const end = offsets[row + 1]; at < end; at++) sum += weights[at] * vector[neighbours[at]];
    product[row] = scale * sum;
  }
}

export function transposed({ offsets, neighbours, weights }: SparseMatrix): SparseMatrix {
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
