// The matrix is stored in slices of four rows of like degree, their entries interleaved. A product
// then keeps four sums going at once, and its loops end where the processor expects them to.
import {
  columns,
  degrees,
  entries,
  found,
  isWeighted,
  LEFT_OUT,
  neighbours,
  nodes,
  Numbers,
  offsets,
  rowOf,
  slices,
  tally,
  weights,
} from './memory';

/** Gives rows to the nodes found from `start` up to `end`, by falling degree, and sizes the slices. */
export function assignRows(start: i32, end: i32, rowCount: i32): void {
  let highest = 0;
  for (let at = start; at < end; at++) highest = max(highest, degrees[at]);
  for (let degree = 0; degree <= highest; degree++) tally[degree] = 0;
  for (let at = start; at < end; at++) tally[degrees[at]] += 1;
  let slice = 0;
  for (let degree = highest, row = 0; degree >= 0; degree--) {
    const count = degree > 0 ? tally[degree] : rowCount - row;
    tally[degree] = row;
    row += count;
    for (; 4 * slice < row; slice++) slices[slice + 1] = slices[slice] + 4 * degree;
  }
  for (let at = start; at < end; at++) {
    const row = tally[degrees[at]];
    tally[degrees[at]] = row + 1;
    nodes[row] = found[at];
    rowOf[found[at]] = row;
  }
}

/** Short rows are padded with column `size`, which is zero in every vector. */
export function fillRows(size: i32, from: i32, to: i32): void {
  for (let row = from; row < to; row++) {
    const last = slices[(row >> 2) + 1];
    let filled = slices[row >> 2] + (row & 3);
    if (row < size) {
      const node = nodes[row];
      for (let at = offsets[node], end = offsets[node + 1]; at < end && filled < last; at++) {
        const column = rowOf[neighbours[at]];
        columns[filled] = column;
        if (isWeighted()) entries[filled] = weights[at];
        filled += 4 * i32(column !== LEFT_OUT);
      }
    }
    for (; filled < last; filled += 4) columns[filled] = size;
  }
}

/** next = scale · A · current − carry · previous, on whole slices. Returns next · current. */
export function multiply(
  previous: Numbers,
  current: Numbers,
  next: Numbers,
  scale: f64,
  carry: f64,
  from: i32,
  to: i32,
): f64 {
  const hasWeights = isWeighted();
  let overlap: f64 = 0;
  let at = changetype<usize>(columns) + 4 * slices[from >> 2];
  let weightAt = changetype<usize>(entries) + 8 * slices[from >> 2];
  for (let row = from; row < to; row += 4) {
    const end = changetype<usize>(columns) + 4 * slices[(row >> 2) + 1];
    let a: f64 = 0;
    let b: f64 = 0;
    let c: f64 = 0;
    let d: f64 = 0;
    if (hasWeights) {
      for (; at < end; at += 16, weightAt += 32) {
        a += current[load<i32>(at)] * load<f64>(weightAt);
        b += current[load<i32>(at, 4)] * load<f64>(weightAt, 8);
        c += current[load<i32>(at, 8)] * load<f64>(weightAt, 16);
        d += current[load<i32>(at, 12)] * load<f64>(weightAt, 24);
      }
    } else {
      for (; at < end; at += 16) {
        a += current[load<i32>(at)];
        b += current[load<i32>(at, 4)];
        c += current[load<i32>(at, 8)];
        d += current[load<i32>(at, 12)];
      }
    }
    a = scale * a - carry * previous[row];
    b = scale * b - carry * previous[row + 1];
    c = scale * c - carry * previous[row + 2];
    d = scale * d - carry * previous[row + 3];
    next[row] = a;
    next[row + 1] = b;
    next[row + 2] = c;
    next[row + 3] = d;
    overlap +=
      a * current[row] + b * current[row + 1] + (c * current[row + 2] + d * current[row + 3]);
  }
  return overlap;
}
