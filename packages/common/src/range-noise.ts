/** The share of an objective's range within which a difference is put down to rounding. */
export const RANGE_NOISE = 1e-9;
