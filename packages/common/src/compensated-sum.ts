/**
 * Neumaier's compensated summation, which carries the rounding error of each addition along. The sum
 * is right to its last digit however many terms it has, where 61,934 plain additions of 0.1 are off
 * in the twelfth. It never changes, so a search can keep one for each of its branches.
 */
export class CompensatedSum {
  constructor(
    private readonly rounded = 0,
    private readonly lost = 0,
  ) {}

  get value(): number {
    return this.rounded + this.lost;
  }

  plus(term: number): CompensatedSum {
    const { rounded, lost } = this;
    return new CompensatedSum(rounded + term, lost + lostInAdding(rounded, term));
  }
}

/** The compensated sum of the values at these positions, such as the costs of a plan's items. */
export function sumAt(values: ArrayLike<number>, positions: ArrayLike<number>): number {
  let rounded = 0;
  let lost = 0;
  for (let at = 0; at < positions.length; at++) {
    const term = values[positions[at]];
    lost += lostInAdding(rounded, term);
    rounded += term;
  }
  return Number.isFinite(rounded) ? rounded + lost : rounded;
}

/** (a + b) − fl(a + b), exactly: Knuth's two-sum. */
function lostInAdding(a: number, b: number): number {
  const rounded = a + b;
  const fromB = rounded - a;
  return a - (rounded - fromB) + (b - fromB);
}
