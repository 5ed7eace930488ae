import type { Graph } from '@eigenshield/graphs';
import { pivotMargin } from '../safety.js';
import { OPEN } from '../status.js';
import { CHOLESKY } from '../tuning.js';

/**
 * The sparse Cholesky factor of t·I − A on the kept nodes, grown a column at a time. A pivot of 0 or less
 * proves that an open node would lift λ to t. That is sharp to within `pivotMargin`, so it settles ties,
 * which no iterative bound can.
 *
 * A kept node may be left out. The pivots then come out larger, so what they rule out still holds.
 */
export class Cholesky {
  /** For each open node, its diagonal entry in the Schur complement. */
  readonly pivots: Float64Array;
  /** The multiply-adds that may still be spent. Once they are gone, nodes are left out. */
  private workLeft = 0;
  /** The number of entries, which `undoTo` takes. */
  size = 0;
  private readonly rows: Int32Array;
  private readonly values: Float64Array;
  private readonly pivotsBefore: Float64Array;
  /** For each entry: where its column starts and ends, and the entry before it in its row. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly previous: Int32Array;
  private readonly lastInRow: Int32Array;
  private readonly column: Float64Array;

  constructor(
    private readonly graph: Graph,
    private readonly status: Uint8Array,
  ) {
    const { nodeCount } = graph;
    const capacity = Math.min(CHOLESKY.mostEntries, nodeCount ** 2) + nodeCount;
    const indices = (): Int32Array => new Int32Array(capacity);
    [this.rows, this.starts, this.ends] = [indices(), indices(), indices()];
    this.previous = indices();
    this.values = new Float64Array(capacity);
    this.pivotsBefore = new Float64Array(capacity);
    this.pivots = new Float64Array(nodeCount);
    this.column = new Float64Array(nodeCount);
    this.lastInRow = new Int32Array(nodeCount).fill(-1);
  }

  reset(threshold: number): void {
    this.undoTo(0);
    // A column without entries affects no pivot, so the entries limit the size too.
    const size = Math.min(this.graph.nodeCount, CHOLESKY.mostEntries + 2);
    this.pivots.fill(threshold * (1 + pivotMargin(size)));
    this.renewWork();
  }

  renewWork(): void {
    this.workLeft = CHOLESKY.work(this.graph.edgeCount);
  }

  /** Adds a node that has just been kept, and whose pivot is positive. */
  add(node: number): void {
    if (this.workLeft <= 0 || this.size > CHOLESKY.mostEntries) return;
    const { rows, values, pivots, column } = this;
    const start = this.size;
    const end = this.gather(node);
    const scale = 1 / Math.sqrt(pivots[node]);
    for (let entry = start; entry < end; entry++) {
      const row = rows[entry];
      const value = column[row] * scale;
      column[row] = 0;
      values[entry] = value;
      this.starts[entry] = start;
      this.ends[entry] = end;
      this.previous[entry] = this.lastInRow[row];
      this.lastInRow[row] = entry;
      this.pivotsBefore[entry] = pivots[row];
      pivots[row] -= value * value;
    }
    this.size = end;
  }

  undoTo(size: number): void {
    while (this.size > size) {
      const row = this.rows[--this.size];
      this.pivots[row] = this.pivotsBefore[this.size];
      this.lastInRow[row] = this.previous[this.size];
    }
  }

  /** Sums the node's couplings to open nodes into `column`, and lists them. Returns the list's end. */
  private gather(node: number): number {
    const { rows, values, column, status } = this;
    const { offsets, neighbours, weights } = this.graph;
    let end = this.size;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (status[neighbours[arc]] !== OPEN) continue;
      rows[end++] = neighbours[arc];
      column[neighbours[arc]] = weights ? weights[arc] : 1;
    }
    for (let link = this.lastInRow[node]; link >= 0; link = this.previous[link]) {
      const factor = values[link];
      const last = this.ends[link];
      this.workLeft -= last - this.starts[link];
      for (let entry = this.starts[link]; entry < last; entry++) {
        const row = rows[entry];
        const coupling = factor * values[entry];
        if (status[row] !== OPEN || coupling === 0) continue;
        if (column[row] === 0) rows[end++] = row;
        column[row] += coupling;
      }
    }
    return end;
  }
}
