import type { Tableau } from './tableau.js';

const MOST_ITERATIONS = 40;
const PRECISION = 1e-11;
/** Entries of the inverse above this join two nodes in one component. */
const LINKED = 1e-10;

/**
 * Reads λ off a tableau by inverse iteration, a component at a time. The inverse's largest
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

  /** λ/t of the kept nodes, from above; or Infinity as soon as it is known to reach `limit`. */
  read(limit: number): number {
    const { diagonal, kept, size } = this.tableau;
    const { pending } = this;
    const ceiling = limit < 1 ? 1 / (1 - limit) : Infinity;
    pending.set(kept);
    let largest = 1;
    for (;;) {
      let node = -1;
      for (let other = 0; other < size; other++) {
        if (pending[other] && (node < 0 || diagonal[other] < diagonal[node])) node = other;
      }
      // A diagonal of 1 marks a node with no kept neighbour.
      if (node < 0 || -diagonal[node] < 1 + PRECISION) return 1 - 1 / largest;
      largest = Math.max(largest, this.readComponent(node, largest, ceiling));
      if (largest >= ceiling) return Infinity;
    }
  }

  /** The inverse's largest eigenvalue on a node's component, if it is between the two limits. */
  private readComponent(node: number, floor: number, ceiling: number): number {
    const { tableau, column, vector, product, members, pending } = this;
    tableau.readColumn(node, column);
    const own = (column[node] = -tableau.diagonal[node]);
    let count = 0;
    let squares = 0;
    for (let other = 0; other < tableau.size; other++) {
      const entry = Math.abs(column[other]);
      if (!tableau.kept[other] || entry < LINKED) continue;
      pending[other] = 0;
      squares += entry * entry;
      members[count] = other;
      vector[count++] = entry;
    }
    if (squares / own >= ceiling) return Infinity;

    let upper = Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      tableau.multiplyByInverse(members, count, vector, product);
      let [along, length] = [0, 0];
      upper = 0;
      for (let at = 0; at < count; at++) {
        along += product[at] * vector[at];
        length += product[at] * product[at];
        upper = Math.max(upper, product[at] / vector[at]);
      }
      // A Rayleigh quotient from below, and the Collatz–Wielandt ratio from above.
      const lower = length / along;
      if (lower >= ceiling) return Infinity;
      if (upper <= floor || 1 / lower - 1 / upper < PRECISION) break;
      for (let at = 0; at < count; at++) vector[at] = product[at] / upper;
    }
    return upper;
  }
}
