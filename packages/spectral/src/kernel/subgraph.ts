import type { Plan, Work } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { BLOCK_ROWS, type Pace } from './pace.js';

const UNSEEN = -1;
const REMOVED = -2;

/**
 * What a plan leaves of a graph, copied into reused arrays in breadth-first order. Each component
 * is a run of rows, and a product meets no removed node. Isolated nodes are left out.
 */
export class Subgraph {
  readonly offsets: Int32Array;
  readonly columns: Int32Array;
  /** In multiples of `unit`, so that their squares neither overflow nor vanish. */
  readonly weights: Float64Array | undefined;
  readonly unit: number;
  /** The graph's node in each row. */
  readonly nodes: Int32Array;
  /** Component c has the rows from `starts[c]` up to `starts[c + 1]`. */
  readonly starts: Int32Array;
  /** No eigenvalue of component c exceeds `bounds[c]`. */
  readonly bounds: Float64Array;
  componentCount = 0;

  private readonly rowOf: Int32Array;
  private nextRoot = 0;
  private rowsFound = 0;
  private rowsCopied = 0;
  private heaviestRow = 0;

  constructor(
    private readonly graph: Graph,
    private readonly pace: Pace,
  ) {
    const { nodeCount, neighbours, weights } = graph;
    this.offsets = new Int32Array(nodeCount + 1);
    this.columns = new Int32Array(neighbours.length);
    this.weights = weights && new Float64Array(weights.length);
    this.unit = weights?.length ? weights.reduce((most, weight) => Math.max(most, weight)) : 1;
    this.nodes = new Int32Array(nodeCount);
    this.rowOf = new Int32Array(nodeCount);
    this.starts = new Int32Array((nodeCount >> 1) + 1);
    this.bounds = new Float64Array(nodeCount >> 1);
  }

  *keepAllBut(removed: Plan): Work<void> {
    this.rowOf.fill(UNSEEN);
    for (const node of removed) this.rowOf[node] = REMOVED;
    this.componentCount = this.nextRoot = this.rowsFound = this.rowsCopied = this.heaviestRow = 0;
    while (this.nextRoot < this.graph.nodeCount || this.rowsCopied < this.rowsFound) {
      // A scattered visit costs several times what an entry of a product does.
      if (this.pace.isDueAfter(4 * this.copyBlock())) yield;
    }
  }

  /** Returns the number of entries visited. */
  private copyBlock(): number {
    const { rowOf, nodes } = this;
    const { nodeCount } = this.graph;
    let visited = 0;
    for (let count = 0; count < BLOCK_ROWS; count++) {
      if (this.rowsCopied === this.rowsFound) {
        while (this.nextRoot < nodeCount && rowOf[this.nextRoot] !== UNSEEN) this.nextRoot++;
        if (this.nextRoot === nodeCount) break;
        rowOf[this.nextRoot] = this.rowsFound;
        nodes[this.rowsFound++] = this.nextRoot;
      }
      visited += 1 + this.copyRow(this.rowsCopied++);
      if (this.rowsCopied === this.rowsFound) this.closeComponent();
    }
    return visited;
  }

  private copyRow(row: number): number {
    const { graph, rowOf, nodes, offsets, columns, weights } = this;
    const { neighbours } = graph;
    const first = graph.offsets[nodes[row]];
    const last = graph.offsets[nodes[row] + 1];
    let filled = offsets[row];
    let weight = 0;
    for (let at = first; at < last; at++) {
      const neighbour = neighbours[at];
      let column = rowOf[neighbour];
      if (column === REMOVED) continue;
      if (column === UNSEEN) {
        column = rowOf[neighbour] = this.rowsFound++;
        nodes[column] = neighbour;
      }
      weight += weights ? (weights[filled] = graph.weights![at] / this.unit) : 1;
      columns[filled++] = column;
    }
    offsets[row + 1] = filled;
    if (weight > this.heaviestRow) this.heaviestRow = weight;
    return last - first;
  }

  private closeComponent(): void {
    const start = this.starts[this.componentCount];
    const size = this.rowsFound - start;
    if (size === 1) {
      this.rowsFound = this.rowsCopied = start;
      return;
    }
    // Hong's bound for connected graphs. It holds with weights too, as none is above 1.
    const entries = this.offsets[this.rowsFound] - this.offsets[start];
    this.bounds[this.componentCount++] = Math.min(this.heaviestRow, Math.sqrt(entries - size + 1));
    this.starts[this.componentCount] = this.rowsFound;
    this.heaviestRow = 0;
  }
}
