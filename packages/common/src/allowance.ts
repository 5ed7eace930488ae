// How much of a difference is put down to rounding.

/** The share of a quantity within which another counts as equal to it. */
export const RELATIVE_NOISE = 1e-9;

/**
 * What remains of a range is a difference, such as λ − drop, so its error is a share of the whole
 * range however little remains. A remainder under this share cannot be told from nothing.
 */
export const RESOLUTION = 1e-14;

/**
 * The greatest computed remainder that meets a limit on it: remainder ≤ limit or, if `isStrict`,
 * remainder < limit. Noise counts for a plan under ≤ and against it under <. It is a share of the
 * limit, never of the range, which may be 10⁹ times as large. Nothing left meets every limit.
 */
export function greatestRemainder(limit: number, range: number, isStrict = false): number {
  const allowed = isStrict
    ? limit * (1 - RELATIVE_NOISE) - 8 * Number.EPSILON * range
    : limit * (1 + RELATIVE_NOISE);
  return Math.max(allowed, RESOLUTION * range);
}
