// Vectors are passed by address, and `from` and `to` are even.

/** target += scale · source. Returns the new target · target. */
export function addScaled(target: usize, source: usize, scale: f64, from: i32, to: i32): f64 {
  const scales = f64x2.splat(scale);
  let squares = f64x2.splat(0);
  for (let at: usize = 8 * from, end: usize = 8 * to; at < end; at += 16) {
    const sums = f64x2.add(v128.load(target + at), f64x2.mul(scales, v128.load(source + at)));
    v128.store(target + at, sums);
    squares = f64x2.add(squares, f64x2.mul(sums, sums));
  }
  return f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1);
}

export function dot(a: usize, b: usize, from: i32, to: i32): f64 {
  let sums = f64x2.splat(0);
  for (let at: usize = 8 * from, end: usize = 8 * to; at < end; at += 16) {
    sums = f64x2.add(sums, f64x2.mul(v128.load(a + at), v128.load(b + at)));
  }
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}
