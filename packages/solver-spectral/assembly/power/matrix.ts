// The matrix of src/refine/nodes/power-matrix.ts. Every entry of a vector is four numbers, one for each of
// four runs, so one load from the matrix serves them all.
/* oxlint-disable prefer-const */
import { Integers, Singles } from '../../../spectral/assembly/cells';

export let offsets = changetype<Integers>(0);
export let columns = changetype<Integers>(0);
export let weights = changetype<Singles>(0);
export let x: usize = 0;

/** One entry of A·x. */
export function rowTimesX(row: i32): v128 {
  const start = offsets[row];
  const end = offsets[row + 1];
  return changetype<usize>(weights) === 0 ? plainSum(start, end) : weightedSum(start, end);
}

/** Two sums, so that one addition need not wait for the last. Columns are byte offsets into x. */
function plainSum(start: i32, end: i32): v128 {
  const vector = x;
  let even = f32x4.splat(0);
  let odd = f32x4.splat(0);
  let at = changetype<usize>(columns) + 4 * start;
  const last = changetype<usize>(columns) + 4 * (end - 1);
  for (; at < last; at += 8) {
    even = f32x4.add(even, v128.load(vector + load<u32>(at)));
    odd = f32x4.add(odd, v128.load(vector + load<u32>(at, 4)));
  }
  if (at === last) even = f32x4.add(even, v128.load(vector + load<u32>(at)));
  return f32x4.add(even, odd);
}

function weightedSum(start: i32, end: i32): v128 {
  let sum = f32x4.splat(0);
  for (let at = start; at < end; at++) {
    sum = f32x4.add(sum, f32x4.mul(f32x4.splat(weights[at]), v128.load(x + columns[at])));
  }
  return sum;
}
