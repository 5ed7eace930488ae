/**
 * A function of some nodes, for a whole grid of multipliers. Bit i of a row's number is the value
 * of `scope[i]`, and a row holds one entry for each multiplier m.
 */
export interface Table {
  /** Ascending. */
  readonly scope: readonly number[];
  readonly values: Float64Array;
}

/** The sum of tables whose scopes lie within `scope`. */
export function join(scope: readonly number[], tables: readonly Table[], gridSize: number): Table {
  const values = new Float64Array(gridSize << scope.length);
  for (const table of tables) {
    addRows(values, table.values, rowStarts(scope, table.scope, gridSize), gridSize);
  }
  return { scope, values };
}

/** Moment matching: makes two tables' min-marginals on their shared nodes equal. The sum stays. */
export function match(one: Table, other: Table, gridSize: number): void {
  const shared = one.scope.filter((node) => other.scope.includes(node));
  const oneRows = rowStarts(one.scope, shared, gridSize);
  const otherRows = rowStarts(other.scope, shared, gridSize);
  const toOne = minMarginals(other.values, otherRows, gridSize);
  const toOther = minMarginals(one.values, oneRows, gridSize);
  for (let at = 0; at < toOne.length; at++) {
    toOne[at] = (toOne[at] - toOther[at]) / 2;
    toOther[at] = -toOne[at];
  }
  addRows(one.values, toOne, oneRows, gridSize);
  addRows(other.values, toOther, otherRows, gridSize);
}

/** Over the last node: the message min(f(0), f(1)) and reduced cost f(1) − f(0). Overwrites f. */
export function eliminate({ scope, values }: Table): { message: Table; reducedCost: Table } {
  const half = values.length / 2;
  const reducedCost = new Float64Array(half);
  for (let at = 0; at < half; at++) {
    reducedCost[at] = values[half + at] - values[at];
    if (reducedCost[at] < 0) values[at] = values[half + at];
  }
  const rest = scope.slice(0, -1);
  return {
    message: { scope: rest, values: values.subarray(0, half) },
    reducedCost: { scope: rest, values: reducedCost },
  };
}

/** The standard deviation of the last node's reduced cost, at the middle multiplier. */
export function coupling({ values }: Table, gridSize: number): number {
  const half = values.length / 2;
  const rows = half / gridSize;
  let mean = 0;
  for (let at = gridSize >> 1; at < half; at += gridSize)
    mean += (values[half + at] - values[at]) / rows;
  let variance = 0;
  for (let at = gridSize >> 1; at < half; at += gridSize) {
    variance += (values[half + at] - values[at] - mean) ** 2 / rows;
  }
  return Math.sqrt(variance);
}

/** For each row over `scope`, where the matching row starts in a table over `part` of it. */
function rowStarts(
  scope: readonly number[],
  part: readonly number[],
  gridSize: number,
): Int32Array {
  const starts = new Int32Array(1 << scope.length);
  for (let bit = 0; bit < scope.length; bit++) {
    const place = part.indexOf(scope[bit]);
    const stride = place < 0 ? 0 : gridSize << place;
    for (let row = 0; row < 1 << bit; row++) starts[row + (1 << bit)] = starts[row] + stride;
  }
  return starts;
}

function minMarginals(values: Float64Array, starts: Int32Array, gridSize: number): Float64Array {
  const least = new Float64Array(starts[starts.length - 1] + gridSize).fill(Infinity);
  for (let row = 0, at = 0; row < starts.length; row++) {
    const start = starts[row];
    for (let m = 0; m < gridSize; m++, at++) {
      if (values[at] < least[start + m]) least[start + m] = values[at];
    }
  }
  return least;
}

function addRows(
  into: Float64Array,
  from: Float64Array,
  starts: Int32Array,
  gridSize: number,
): void {
  for (let row = 0, at = 0; row < starts.length; row++) {
    const start = starts[row];
    for (let m = 0; m < gridSize; m++) into[at++] += from[start + m];
  }
}
