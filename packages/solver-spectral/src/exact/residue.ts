import { OPEN, REMOVED } from './status.js';
import type { Mesh } from './mesh.js';

/** What the decisions so far leave of the graph, as lists for the relaxation's loops. */
export class Residue {
  /** The nodes that are not removed: `openNodes` open ones, then kept ones up to `liveNodes`. */
  readonly nodes: Int32Array;
  openNodes = 0;
  liveNodes = 0;
  /** The edges with both ends open. */
  readonly openEdges: Int32Array;
  openEdgeCount = 0;
  /** The edges with a kept end and no removed end. */
  readonly heldEdges: Int32Array;
  heldEdgeCount = 0;
  /** The triangles with all corners open. */
  readonly triangles: Int32Array;
  triangleCount = 0;

  constructor(
    readonly mesh: Mesh,
    private readonly status: Uint8Array,
  ) {
    this.nodes = new Int32Array(status.length);
    this.openEdges = new Int32Array(mesh.weights.length);
    this.heldEdges = new Int32Array(mesh.weights.length);
    this.triangles = new Int32Array(mesh.triangles.length / 6);
  }

  get size(): number {
    return this.liveNodes + this.openEdgeCount + this.heldEdgeCount + this.triangleCount;
  }

  update(): void {
    const { status, nodes, openEdges, heldEdges } = this;
    const { ends, triangles } = this.mesh;
    let count = 0;
    for (let node = 0; node < status.length; node++) {
      if (status[node] === OPEN) nodes[count++] = node;
    }
    this.openNodes = count;
    for (let node = 0; node < status.length; node++) {
      if (status[node] !== OPEN && status[node] !== REMOVED) nodes[count++] = node;
    }
    this.liveNodes = count;

    let open = 0;
    let held = 0;
    for (let edge = 0; edge < openEdges.length; edge++) {
      const both = status[ends[2 * edge]] | status[ends[2 * edge + 1]];
      if (both === OPEN) openEdges[open++] = edge;
      else if (both < REMOVED) heldEdges[held++] = edge;
    }
    this.openEdgeCount = open;
    this.heldEdgeCount = held;

    count = 0;
    for (let at = 0; at < triangles.length; at += 6) {
      const all = status[triangles[at]] | status[triangles[at + 1]] | status[triangles[at + 2]];
      if (all === OPEN) this.triangles[count++] = at / 6;
    }
    this.triangleCount = count;
  }
}
