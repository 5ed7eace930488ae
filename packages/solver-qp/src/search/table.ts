/**
 * A function of some nodes, for every price at once. Bit i of a row's number says whether
 * `scope[i]` is chosen, and a row holds one value for each price.
 */
export interface Table {
  /** Ascending. */
  readonly scope: readonly number[];
  readonly values: Float64Array;
}

/** The sum of tables whose scopes lie within `scope`. */
export function join(scope: readonly number[], tables: readonly Table[], lanes: number): Table {
  const values = new Float64Array(lanes << scope.length);
  for (const table of tables) {
    addRows(values, table.values, rowStarts(scope, table.scope, lanes), lanes);
  }
  return { scope, values };
}

/** Moves value between two tables, leaving their sum alone, until their minima agree. */
export function match(one: Table, other: Table, lanes: number): void {
  const shared = one.scope.filter((node) => other.scope.includes(node));
  const oneRows = rowStarts(one.scope, shared, lanes);
  const otherRows = rowStarts(other.scope, shared, lanes);
  const toOne = leastRows(other.values, otherRows, lanes);
  const toOther = leastRows(one.values, oneRows, lanes);
  for (let at = 0; at < toOne.length; at++) {
    toOne[at] = (toOne[at] - toOther[at]) / 2;
    toOther[at] = -toOne[at];
  }
  addRows(one.values, toOne, oneRows, lanes);
  addRows(other.values, toOther, otherRows, lanes);
}

/** Takes the last node out of a table, using the table up. Its second half chooses that node. */
export function eliminate({ scope, values }: Table): { least: Table; regret: Table } {
  const half = values.length / 2;
  const regret = new Float64Array(half);
  for (let at = 0; at < half; at++) {
    regret[at] = values[half + at] - values[at];
    if (regret[at] < 0) values[at] = values[half + at];
  }
  const rest = scope.slice(0, -1);
  return {
    least: { scope: rest, values: values.subarray(0, half) },
    regret: { scope: rest, values: regret },
  };
}

/** How much the other nodes sway the choice of the last, at the middle price. */
export function coupling({ values }: Table, lanes: number): number {
  const half = values.length / 2;
  const rows = half / lanes;
  let mean = 0;
  for (let at = lanes >> 1; at < half; at += lanes) mean += (values[half + at] - values[at]) / rows;
  let variance = 0;
  for (let at = lanes >> 1; at < half; at += lanes) {
    variance += (values[half + at] - values[at] - mean) ** 2 / rows;
  }
  return Math.sqrt(variance);
}

/** For each row over `scope`, where the matching row starts in a table over `part` of it. */
function rowStarts(scope: readonly number[], part: readonly number[], lanes: number): Int32Array {
  const starts = new Int32Array(1 << scope.length);
  for (let bit = 0; bit < scope.length; bit++) {
    const place = part.indexOf(scope[bit]);
    const stride = place < 0 ? 0 : lanes << place;
    for (let row = 0; row < 1 << bit; row++) starts[row + (1 << bit)] = starts[row] + stride;
  }
  return starts;
}

function leastRows(values: Float64Array, starts: Int32Array, lanes: number): Float64Array {
  const least = new Float64Array(starts[starts.length - 1] + lanes).fill(Infinity);
  for (let row = 0, at = 0; row < starts.length; row++) {
    const start = starts[row];
    for (let lane = 0; lane < lanes; lane++, at++) {
      if (values[at] < least[start + lane]) least[start + lane] = values[at];
    }
  }
  return least;
}

function addRows(into: Float64Array, from: Float64Array, starts: Int32Array, lanes: number): void {
  for (let row = 0, at = 0; row < starts.length; row++) {
    const start = starts[row];
    for (let lane = 0; lane < lanes; lane++) into[at++] += from[start + lane];
  }
}
