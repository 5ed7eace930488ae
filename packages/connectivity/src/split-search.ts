import type { VertexGraph } from './vertex-graph.js';

/** The label of a vertex that is in no component. */
export const REMOVED = -1;

/**
 * Finds the pieces that break off a component when one of its vertices is removed. A breadth-first search
 * starts from each neighbour, and they advance in step (Even and Shiloach, 1981). Two that meet unite, and
 * one that runs out has found a piece. When one search is left, the rest of the component is its piece,
 * unvisited. So the work is that of the small pieces and of the way to a meeting, not that of the component.
 */
export class SplitSearch {
  /** The sizes of the pieces that broke off. */
  readonly pieceSizes: Int32Array;
  pieceCount = 0;
  /** The vertices that were reached, which include all of those pieces'. */
  readonly reached: Int32Array;
  reachedCount = 0;

  /** For each vertex, `firstMark` plus the search that reached it. Less means not reached this time. */
  private readonly marks: Int32Array;
  private firstMark = 1;
  private searchCount = 0;
  // By search. United searches form a union–find forest, and their counts are at its roots.
  private readonly parents: Int32Array;
  private readonly queued: Int32Array;
  private readonly sizes: Int32Array;
  private readonly pieces: Int32Array;

  constructor(
    private readonly graph: VertexGraph,
    private readonly labels: Int32Array,
    greatestDegree: number,
  ) {
    [this.marks, this.reached] = [0, 1].map(() => new Int32Array(graph.vertexCount));
    [this.pieceSizes, this.parents, this.queued, this.sizes, this.pieces] = [0, 1, 2, 3, 4].map(
      () => new Int32Array(greatestDegree),
    );
  }

  run(vertex: number): void {
    const { labels } = this;
    const label = labels[vertex];
    labels[vertex] = REMOVED;
    this.startFromNeighboursOf(vertex);
    this.advanceUntilOneIsLeft();
    labels[vertex] = label;
  }

  /** Whether the removed vertex had no neighbour, so that its component is gone. */
  get leavesNothing(): boolean {
    return this.searchCount === 0;
  }

  /** The position in `pieceSizes` of a reached vertex's piece, or −1 if it is in the rest. */
  pieceOf(vertex: number): number {
    return this.pieces[this.rootOf(this.marks[vertex] - this.firstMark)];
  }

  private startFromNeighboursOf(vertex: number): void {
    const { labels, marks, reached } = this;
    const { offsets, neighbours, weights } = this.graph;
    this.firstMark += this.searchCount;
    if (this.firstMark > 2 ** 29) {
      marks.fill(0);
      this.firstMark = 1;
    }
    let search = 0;
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      const other = neighbours[arc];
      if (labels[other] === REMOVED || marks[other] >= this.firstMark) continue;
      marks[other] = this.firstMark + search;
      this.parents[search] = search;
      this.queued[search] = 1;
      this.sizes[search] = weights[other];
      this.pieces[search] = -1;
      reached[search++] = other;
    }
    this.searchCount = this.reachedCount = search;
    this.pieceCount = 0;
  }

  /** The searches share one queue, which is what keeps them in step. */
  private advanceUntilOneIsLeft(): void {
    const { labels, marks, reached, parents, queued, sizes, firstMark } = this;
    const { offsets, neighbours, weights } = this.graph;
    let end = this.reachedCount;
    for (let next = 0, running = this.searchCount; running > 1; next++) {
      const vertex = reached[next];
      const search = this.rootOf(marks[vertex] - firstMark);
      for (let arc = offsets[vertex], last = offsets[vertex + 1]; arc < last; arc++) {
        const other = neighbours[arc];
        if (labels[other] === REMOVED) continue;
        if (marks[other] < firstMark) {
          marks[other] = firstMark + search;
          reached[end++] = other;
          queued[search]++;
          sizes[search] += weights[other];
          continue;
        }
        const met = this.rootOf(marks[other] - firstMark);
        if (met === search) continue;
        parents[met] = search;
        queued[search] += queued[met];
        sizes[search] += sizes[met];
        if (--running === 1) break;
      }
      if (running > 1 && --queued[search] === 0) {
        running--;
        this.pieces[search] = this.pieceCount;
        this.pieceSizes[this.pieceCount++] = sizes[search];
      }
    }
    this.reachedCount = end;
  }

  private rootOf(search: number): number {
    const { parents } = this;
    while (parents[search] !== search) search = parents[search] = parents[parents[search]];
    return search;
  }
}
