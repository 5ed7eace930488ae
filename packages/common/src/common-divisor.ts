/**
 * The greatest amount of which every value is a whole multiple, to within 1e-14 of the value: 0.05
 * for 0.1 and 0.25. It is 0 if there is none above 1e-7 of the greatest value.
 */
export function commonDivisor(values: Float64Array | readonly number[]): number {
  let greatest = 0;
  for (const value of values) greatest = Math.max(greatest, value);
  let divisor = greatest;
  for (let rest of values) {
    // Euclid's algorithm, with its rounding error reset after each value.
    while (rest > 1e-7 * greatest) {
      [divisor, rest] = [rest, Math.abs(divisor - rest * Math.round(divisor / rest))];
    }
    divisor = greatest / Math.round(greatest / divisor);
  }
  // Large amounts count to the unit, so 10¹⁴ + 1 must not pass for a multiple of 10¹⁴.
  const divides = (value: number): boolean =>
    Math.abs(value - divisor * Math.round(value / divisor)) <= Math.min(1e-14 * value, 1e-3);
  return divisor > 0 && values.every(divides) ? divisor : 0;
}
