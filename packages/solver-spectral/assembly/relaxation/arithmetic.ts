// The processor could not predict a branch here, and the scalar min and max are slow, for NaN's sake.

export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

/** The value, held from 0 to 1. */
export function clamp(value: f64): f64 {
  const positive = f64x2.pmax(f64x2.splat(0), f64x2.splat(value));
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(1), positive), 0);
}

/**
 * Half the derivatives of an edge's capacity b, in x₁ and in x₂. Each is w times the other end's x,
 * held from w²/t to t times its own. As b is homogeneous of degree 2, it is x₁·first + x₂·second.
 */
export function halfSlopes(weight: f64, x1: f64, x2: f64, ceiling: f64, inverse: f64): v128 {
  const own = f64x2(x1, x2);
  const plain = f64x2.mul(f64x2.splat(weight), f64x2(x2, x1));
  // The square of a tiny weight would be subnormal, and could be rounded far upwards.
  const least = f64x2.mul(f64x2.splat(weight * (weight * inverse)), own);
  return f64x2.pmax(least, f64x2.pmin(plain, f64x2.mul(f64x2.splat(ceiling), own)));
}
