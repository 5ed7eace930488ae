import type { Plan, Random, Shortfall, Tracker } from '@eigenshield/core';
import { removedBy } from './component-sizes.js';
import { Components } from './components.js';
import type { VertexGraph } from './vertex-graph.js';

/** The chance that a random walk to a neighbouring item goes on for another step. */
const WALK_ON = 0.3;

export const pairsIn = (size: number): number => (size * (size - 1)) / 2;

/** What both trackers share: the components, moved an item at a time. */
abstract class ComponentTracker implements Tracker {
  protected readonly components: Components;

  constructor(
    private readonly graph: VertexGraph,
    plan: Plan,
  ) {
    this.components = new Components(graph, removedBy(graph, plan));
  }

  abstract readonly value: number;
  abstract change(item: number): number;

  add(item: number): void {
    this.toggle(item);
  }

  drop(item: number): void {
    this.toggle(item);
  }

  /** The item at the end of a short random walk. From an edge's vertex, the next item is two steps away. */
  neighbour(item: number, random: Random): number {
    const { offsets, neighbours, verticesByItem, itemOfVertex } = this.graph;
    const first = verticesByItem.offsets[item];
    const count = verticesByItem.offsets[item + 1] - first;
    if (count === 0) return item;
    let vertex = verticesByItem.entries[count === 1 ? first : first + random.int(count)];
    if (offsets[vertex] === offsets[vertex + 1]) return item;
    do vertex = neighbours[offsets[vertex] + random.int(offsets[vertex + 1] - offsets[vertex])];
    while (itemOfVertex[vertex] < 0 || random.next() < WALK_ON);
    return itemOfVertex[vertex];
  }

  /** The change in the sum of the penalties. A group of several vertices is toggled, and toggled back. */
  protected penaltyChange(item: number): number {
    const vertex = this.soleVertexOf(item);
    if (vertex !== undefined) return this.components.change(vertex);
    return this.changeByTrial(item, () => this.components.total);
  }

  protected soleVertexOf(item: number): number | undefined {
    const { offsets, entries } = this.graph.verticesByItem;
    return offsets[item + 1] - offsets[item] === 1 ? entries[offsets[item]] : undefined;
  }

  protected changeByTrial(item: number, measure: () => number): number {
    const before = measure();
    this.toggle(item);
    const after = measure();
    this.toggle(item);
    return after - before;
  }

  private toggle(item: number): void {
    const { offsets, entries } = this.graph.verticesByItem;
    for (let at = offsets[item]; at < offsets[item + 1]; at++) this.components.toggle(entries[at]);
  }
}

export class PairsTracker extends ComponentTracker {
  constructor(graph: VertexGraph, plan: Plan) {
    super(graph, plan);
    this.components.setPenalty(pairsIn);
  }

  get value(): number {
    return this.components.total;
  }

  change(item: number): number {
    return this.penaltyChange(item);
  }
}

export class LargestComponentTracker extends ComponentTracker {
  get value(): number {
    return this.components.largestSize;
  }

  change(item: number): number {
    const vertex = this.soleVertexOf(item);
    const plain = vertex === undefined ? undefined : this.components.plainChangeOfLargest(vertex);
    return plain ?? this.changeByTrial(item, () => this.value);
  }

  /** Σ max(0, size − goal): every component that is too large counts, not just the largest. */
  shortfall(goal: number): Shortfall {
    const { components } = this;
    const allowed = Math.max(0, Math.floor(goal));
    components.setPenalty((size) => Math.max(0, size - allowed));
    return {
      get value() {
        return components.total;
      },
      change: (item) => this.penaltyChange(item),
    };
  }
}
