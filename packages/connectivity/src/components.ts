import { REMOVED, SplitSearch } from './split-search.js';
import type { VertexGraph } from './vertex-graph.js';

/** What a component of some size adds to a sum over the components. It must be 0 for the size 0. */
export type Penalty = (size: number) => number;

/** The label of a vertex that has yet to be given its first component. */
const UNLABELLED = -2;

/** The connected components of a graph whose vertices are removed and restored one at a time. */
export class Components {
  /** Σ penalty(size) over the components. */
  total = 0;
  private penalty: Penalty = () => 0;
  /** Each vertex's component, each component's size, and how many there are of each size. */
  private readonly labels: Int32Array;
  private readonly sizes: Int32Array;
  private readonly countsBySize: Int32Array;
  private sizeCeiling = 0;
  private readonly freeLabels: number[];
  private readonly split: SplitSearch;
  /** The vertex that `split` was last run for, as long as nothing has changed since. */
  private splitVertex = -1;
  /** Room for the components beside one vertex, and for one breadth-first search. */
  private readonly adjacent: Int32Array;
  private readonly isAdjacent: Uint8Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly graph: VertexGraph,
    isRemoved: Uint8Array,
  ) {
    const { vertexCount, offsets } = graph;
    let greatestDegree = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      greatestDegree = Math.max(greatestDegree, offsets[vertex + 1] - offsets[vertex]);
    }
    this.labels = new Int32Array(isRemoved).map((removed) => (removed ? REMOVED : UNLABELLED));
    this.sizes = new Int32Array(vertexCount);
    this.countsBySize = new Int32Array(vertexCount + 1);
    this.freeLabels = [...this.sizes.keys()];
    this.split = new SplitSearch(graph, this.labels, greatestDegree);
    this.adjacent = new Int32Array(greatestDegree);
    this.isAdjacent = new Uint8Array(vertexCount);
    this.queue = new Int32Array(vertexCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (this.labels[vertex] !== UNLABELLED) continue;
      const label = this.freeLabels.pop()!;
      this.resize(label, this.relabelFrom(vertex, label));
    }
  }

  get largestSize(): number {
    while (this.sizeCeiling > 0 && this.countsBySize[this.sizeCeiling] === 0) this.sizeCeiling--;
    return this.sizeCeiling;
  }

  setPenalty(penalty: Penalty): void {
    this.penalty = penalty;
    this.total = 0;
    for (let size = this.largestSize; size > 0; size--) {
      this.total += this.countsBySize[size] * penalty(size);
    }
  }

  toggle(vertex: number): void {
    if (this.labels[vertex] === REMOVED) this.restore(vertex);
    else this.remove(vertex);
    this.splitVertex = -1;
  }

  /** By how much `total` would change if the vertex were toggled. */
  change(vertex: number): number {
    const { sizes, penalty, split, adjacent } = this;
    const label = this.labels[vertex];
    const weight = this.graph.weights[vertex];
    let penalties = 0;
    if (label === REMOVED) {
      let joined = weight;
      for (let at = this.findAdjacent(vertex) - 1; at >= 0; at--) {
        joined += sizes[adjacent[at]];
        penalties += penalty(sizes[adjacent[at]]);
      }
      return penalty(joined) - penalties;
    }
    this.searchSplit(vertex);
    let rest = sizes[label] - weight;
    for (let piece = 0; piece < split.pieceCount; piece++) {
      rest -= split.pieceSizes[piece];
      penalties += penalty(split.pieceSizes[piece]);
    }
    return penalties + penalty(rest) - penalty(sizes[label]);
  }

  /** By how much `largestSize` would change if the vertex were toggled. Undefined where that takes a search. */
  plainChangeOfLargest(vertex: number): number | undefined {
    const { sizes, adjacent, largestSize } = this;
    const label = this.labels[vertex];
    if (label !== REMOVED) {
      return sizes[label] < largestSize || this.countsBySize[largestSize] > 1 ? 0 : undefined;
    }
    let joined = this.graph.weights[vertex];
    for (let at = this.findAdjacent(vertex) - 1; at >= 0; at--) joined += sizes[adjacent[at]];
    return Math.max(0, joined - largestSize);
  }

  /** The pieces that break off get new labels, and the rest keeps its own. */
  private remove(vertex: number): void {
    const { labels, split, adjacent: pieceLabels } = this;
    const label = labels[vertex];
    this.searchSplit(vertex);
    labels[vertex] = REMOVED;
    let rest = this.sizes[label] - this.graph.weights[vertex];
    for (let piece = 0; piece < split.pieceCount; piece++) {
      pieceLabels[piece] = this.freeLabels.pop()!;
      this.resize(pieceLabels[piece], split.pieceSizes[piece]);
      rest -= split.pieceSizes[piece];
    }
    for (let at = 0; split.pieceCount > 0 && at < split.reachedCount; at++) {
      const piece = split.pieceOf(split.reached[at]);
      if (piece >= 0) labels[split.reached[at]] = pieceLabels[piece];
    }
    this.resize(label, rest);
    if (split.leavesNothing) this.freeLabels.push(label);
  }

  /** The smaller components beside the vertex join the largest, so that only they need new labels. */
  private restore(vertex: number): void {
    const { sizes, adjacent } = this;
    const count = this.findAdjacent(vertex);
    let largest = count > 0 ? adjacent[0] : this.freeLabels.pop()!;
    for (let at = 1; at < count; at++) {
      if (sizes[adjacent[at]] > sizes[largest]) largest = adjacent[at];
    }
    for (let at = 0; at < count; at++) {
      if (adjacent[at] === largest) continue;
      this.resize(adjacent[at], 0);
      this.freeLabels.push(adjacent[at]);
    }
    this.resize(largest, sizes[largest] + this.relabelFrom(vertex, largest));
  }

  /** A search mostly asks for a change before it makes it, and then the second search is spared. */
  private searchSplit(vertex: number): void {
    if (this.splitVertex !== vertex) this.split.run(vertex);
    this.splitVertex = vertex;
  }

  /** Puts the components beside a vertex in `adjacent`, each once, and returns their number. */
  private findAdjacent(vertex: number): number {
    const { labels, adjacent, isAdjacent } = this;
    const { offsets, neighbours } = this.graph;
    let count = 0;
    for (let arc = offsets[vertex], last = offsets[vertex + 1]; arc < last; arc++) {
      const label = labels[neighbours[arc]];
      if (label === REMOVED || isAdjacent[label]) continue;
      isAdjacent[label] = 1;
      adjacent[count++] = label;
    }
    for (let at = 0; at < count; at++) isAdjacent[adjacent[at]] = 0;
    return count;
  }

  /** Gives the label to a vertex and to all that it reaches through other labels. Returns their weight. */
  private relabelFrom(start: number, label: number): number {
    const { labels, queue } = this;
    const { offsets, neighbours, weights } = this.graph;
    let weight = 0;
    labels[start] = label;
    queue[0] = start;
    for (let next = 0, end = 1; next < end; next++) {
      const vertex = queue[next];
      weight += weights[vertex];
      for (let arc = offsets[vertex], last = offsets[vertex + 1]; arc < last; arc++) {
        const other = neighbours[arc];
        if (labels[other] === REMOVED || labels[other] === label) continue;
        labels[other] = label;
        queue[end++] = other;
      }
    }
    return weight;
  }

  /** A label that is not in use has the size 0, which is not counted. */
  private resize(label: number, size: number): void {
    const before = this.sizes[label];
    this.sizes[label] = size;
    this.total += this.penalty(size) - this.penalty(before);
    if (before > 0) this.countsBySize[before]--;
    if (size > 0) this.countsBySize[size]++;
    this.sizeCeiling = Math.max(this.sizeCeiling, size);
  }
}
