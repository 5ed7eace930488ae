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
