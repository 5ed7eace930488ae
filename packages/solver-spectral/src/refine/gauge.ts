import type { Tableau } from './tableau.js';

const MOST_ITERATIONS = 30;
const PRECISION = 1e-11;
/** Iteration ends when a step moves the estimate by less than this share of its lead. */
const SETTLED = 0.1;
/** Entries of the inverse above this join two nodes in one component. */
const LINKED = 1e-10;

/**
 * Estimates λ from a tableau by inverse iteration, a component at a time. The inverse's largest
 * eigenvalue is 1 / (1 − λ/t), which stands far out from the rest as λ is usually just under t.
 */
export class Gauge {
  private readonly column: Float64Array;
  private readonly vector: Float64Array;
  private readonly product: Float64Array;
  private readonly members: Int32Array;
  private readonly pending: Uint8Array;

  constructor(private readonly tableau: Tableau) {
    const { size } = tableau;
    this.column = new Float64Array(size);
    this.vector = new Float64Array(size);
    this.product = new Float64Array(size);
    this.members = new Int32Array(size);
    this.pending = new Uint8Array(size);
  }

  /** λ/t of the kept nodes, from below; or Infinity as soon as it is known to reach `limit`. */
  read(limit: number): number {
    const { diagonal, kept, size } = this.tableau;
    const { pending } = this;
    const ceiling = limit < 1 ? 1 / (1 - limit) : Infinity;
    if (limit <= 0 || this.quickBound() >= ceiling) return Infinity;
    pending.set(kept);
    let largest = 1;
    for (;;) {
      let node = -1;
      for (let other = 0; other < size; other++) {
        if (pending[other] && (node < 0 || diagonal[other] < diagonal[node])) node = other;
      }
      // A diagonal of 1 marks a node with no kept neighbour.
      if (node < 0 || -diagonal[node] < 1 + PRECISION) return 1 - 1 / largest;
      largest = Math.max(largest, this.readComponent(node, ceiling));
      if (largest >= ceiling) return Infinity;
    }
  }

  /** A Rayleigh quotient that costs O(n), and is close while the tableau's guess is good. */
  private quickBound(): number {
    const { guess, response, kept, size } = this.tableau;
    let along = 0;
    let length = 0;
    for (let node = 0; node < size; node++) {
      const value = kept[node] * response[node];
      along += value * guess[node];
      length += value * value;
    }
    return length / along;
  }

  /** The inverse's largest eigenvalue on a node's component, unless it reaches the ceiling. */
  private readComponent(node: number, ceiling: number): number {
    const { tableau, column, vector, product, members, pending } = this;
    tableau.readColumn(node, column);
    const own = (column[node] = -tableau.diagonal[node]);
    let count = 0;
    let squares = 0;
    for (let other = 0; other < tableau.size; other++) {
      if (!tableau.kept[other] || Math.abs(column[other]) < LINKED) continue;
      pending[other] = 0;
      squares += column[other] * column[other];
      members[count] = other;
      vector[count++] = Math.abs(tableau.response[other]) + LINKED;
    }
    if (squares / own >= ceiling) return Infinity;

    let estimate = 0;
    for (let iteration = 0; iteration < MOST_ITERATIONS && estimate < ceiling; iteration++) {
      tableau.multiply(members, count, vector, product);
      let [before, along, after] = [0, 0, 0];
      for (let at = 0; at < count; at++) {
        before += vector[at] * vector[at];
        along += product[at] * vector[at];
        after += product[at] * product[at];
      }
      estimate = after / along;
      const change = before / along - 1 / estimate;
      const lead = Math.min(1 / estimate - 1 / ceiling, 0.01);
      if (change < Math.max(PRECISION, SETTLED * lead)) break;
      for (let at = 0; at < count; at++) vector[at] = product[at] / estimate;
    }
    return estimate;
  }
}
