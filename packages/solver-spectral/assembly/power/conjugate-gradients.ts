// Conjugate gradients on (tI − A)·solution = b, for src/refine/nodes/resolvent.ts. x is the search direction.
/* oxlint-disable prefer-const */
import { Bytes } from '../../../spectral/assembly/cells';
import { rowTimesX, x } from './matrix';

/** The rows that are left out. Every vector is 0 there. */
export let isAbsent = changetype<Bytes>(0);
export let solution: usize = 0;
export let residual: usize = 0;
export let image: usize = 0;
/** By lane: the residual's squared length, and xᵀ(tI − A)x as far as `multiply` has come. */
export let squares: usize = 0;
export let curvatures: usize = 0;

/** Starts from the solution 0, with b in `residual`. */
export function begin(rows: i32): void {
  let total = f32x4.splat(0);
  for (let row = 0; row < rows; row++) {
    const b = isAbsent[row] ? f32x4.splat(0) : v128.load(residual + 16 * row);
    v128.store(residual + 16 * row, b);
    v128.store(x + 16 * row, b);
    v128.store(solution + 16 * row, f32x4.splat(0));
    v128.store(image + 16 * row, f32x4.splat(0));
    total = f32x4.add(total, f32x4.mul(b, b));
  }
  v128.store(squares, total);
  v128.store(curvatures, f32x4.splat(0));
}

/** image = (tI − A)·x on some rows. */
export function multiply(from: i32, to: i32, threshold: f32): void {
  let total = v128.load(curvatures);
  for (let row = from; row < to; row++) {
    if (isAbsent[row]) continue;
    const own = v128.load(x + 16 * row);
    const entry = f32x4.sub(f32x4.mul(f32x4.splat(threshold), own), inline.always(rowTimesX(row)));
    v128.store(image + 16 * row, entry);
    total = f32x4.add(total, f32x4.mul(entry, own));
  }
  v128.store(curvatures, total);
}

/** Ends a step, once all rows are multiplied. A lane that is not positive definite stops for good. */
export function advance(rows: i32): void {
  const before = v128.load(squares);
  const curvature = v128.load(curvatures);
  const isLive = f32x4.gt(f32x4.pmin(before, curvature), f32x4.splat(0));
  const alpha = v128.and(f32x4.div(before, curvature), isLive);
  let after = f32x4.splat(0);
  for (let at: usize = 0; at < usize(16 * rows); at += 16) {
    const step = f32x4.mul(alpha, v128.load(x + at));
    v128.store(solution + at, f32x4.add(v128.load(solution + at), step));
    const left = f32x4.sub(v128.load(residual + at), f32x4.mul(alpha, v128.load(image + at)));
    v128.store(residual + at, left);
    after = f32x4.add(after, f32x4.mul(left, left));
  }
  const beta = v128.and(f32x4.div(after, before), isLive);
  for (let at: usize = 0; at < usize(16 * rows); at += 16) {
    v128.store(x + at, f32x4.add(v128.load(residual + at), f32x4.mul(beta, v128.load(x + at))));
  }
  v128.store(squares, v128.and(after, isLive));
  v128.store(curvatures, f32x4.splat(0));
}
