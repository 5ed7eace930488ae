import { KEPT, OPEN, REMOVED } from './status.js';
import type { EdgeLists } from './edge-lists.js';

/** What the decisions so far leave of the graph, as lists for the relaxation's loops. */
export class ResidualGraph {
  /** The nodes that are not removed: `openNodes` open ones, then kept ones up to `nodeCount`. */
  readonly nodes: Int32Array;
  openNodes = 0;
  nodeCount = 0;
  /** The edges with both ends open. */
  readonly openEdges: Int32Array;
  openEdgeCount = 0;
  /** The edges with a kept end and no removed end. */
  readonly keptEdges: Int32Array;
  keptEdgeCount = 0;
  /** The triangles with all three nodes open. */
  readonly triangles: Int32Array;
  triangleCount = 0;

  constructor(
    readonly lists: EdgeLists,
    private readonly status: Uint8Array,
  ) {
    this.nodes = new Int32Array(status.length);
    this.openEdges = new Int32Array(lists.weights.length);
    this.keptEdges = new Int32Array(lists.weights.length);
    this.triangles = new Int32Array(lists.triangles.length / 6);
  }

  get size(): number {
    return this.nodeCount + this.openEdgeCount + this.keptEdgeCount + this.triangleCount;
  }

  update(): void {
    const { status, nodes, openEdges, keptEdges } = this;
    const { ends, triangles } = this.lists;
    let count = 0;
    for (let node = 0; node < status.length; node++) {
      if (status[node] === OPEN) nodes[count++] = node;
    }
    this.openNodes = count;
    for (let node = 0; node < status.length; node++) {
      if (status[node] === KEPT) nodes[count++] = node;
    }
    this.nodeCount = count;

    let open = 0;
    let kept = 0;
    for (let edge = 0; edge < openEdges.length; edge++) {
      const both = status[ends[2 * edge]] | status[ends[2 * edge + 1]];
      if (both === OPEN) openEdges[open++] = edge;
      else if (both < REMOVED) keptEdges[kept++] = edge;
    }
    this.openEdgeCount = open;
    this.keptEdgeCount = kept;

    count = 0;
    for (let at = 0; at < triangles.length; at += 6) {
      const all = status[triangles[at]] | status[triangles[at + 1]] | status[triangles[at + 2]];
      if (all === OPEN) this.triangles[count++] = at / 6;
    }
    this.triangleCount = count;
  }
}
