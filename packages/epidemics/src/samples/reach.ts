import { type TransmissionGraph, UNSTOPPABLE } from './transmission-graph.js';

/** No item has been seen on the arcs that enter a vertex. */
const UNSEEN = -2;

/** Hears that an item would save so many of a sample's cases. */
export type GainListener = (item: number, saved: number, cases: number) => unknown;

/**
 * What the root of a transmission graph reaches under a plan, and what each further item would save.
 * Vertices are numbered afresh in breadth-first order, in which a vertex comes after all that dominate it.
 */
export class Reach {
  /** The arcs that it has followed. */
  work = 0;
  private count = 0;
  /** The vertex at each place, and each vertex's place or −1. */
  private readonly vertices: Int32Array;
  private readonly places: Int32Array;
  /** By place. It starts as the parent in the search, and ends as the immediate dominator. */
  private readonly dominators: Int32Array;
  private readonly subtreeSizes: Int32Array;
  /** In a preorder of the dominator tree: where each subtree starts, and where its next child's will. */
  private readonly starts: Int32Array;
  private readonly nextStarts: Int32Array;
  private readonly entryItems: Int32Array;
  /** The arcs that the plan leaves open among the reached vertices: source's place, target's place and item in turn. */
  private arcs = new Int32Array(0);
  private arcsEnd = 0;

  /** `isTaken` is the plan, by item. The caller changes it between calls. */
  constructor(
    mostVertices: number,
    private readonly isTaken: Uint8Array,
  ) {
    const array = (): Int32Array => new Int32Array(mostVertices);
    this.vertices = array();
    this.places = array().fill(-1);
    this.dominators = array();
    this.subtreeSizes = array();
    this.starts = array();
    this.nextStarts = array();
    this.entryItems = array();
  }

  /** The number of cases. */
  search({ offsets, targets, items }: TransmissionGraph): number {
    const { vertices, places, dominators, isTaken } = this;
    for (let place = 0; place < this.count; place++) places[vertices[place]] = -1;
    let count = 1;
    vertices[0] = places[0] = 0;
    for (let place = 0; place < count; place++) {
      const vertex = vertices[place];
      for (let arc = offsets[vertex], last = offsets[vertex + 1]; arc < last; arc++) {
        if (places[targets[arc]] >= 0 || (items[arc] >= 0 && isTaken[items[arc]])) continue;
        dominators[count] = place;
        places[targets[arc]] = count;
        vertices[count++] = targets[arc];
      }
    }
    this.count = count;
    this.work += 2 * count;
    return count - 1;
  }

  /**
   * The cases that each item would save, for items whose arcs all enter one node, and for edges.
   * u dominates v if every path from the root to v passes u. So cutting u off saves its subtree of the dominator
   * tree. An item does that exactly if it has every arc into u from outside that subtree.
   */
  findGains(graph: TransmissionGraph, onGain: GainListener): void {
    if (this.search(graph) === 0) return;
    this.listOpenArcs(graph);
    this.findDominators();
    this.measureSubtrees();
    const { count, subtreeSizes, starts, entryItems, arcs, arcsEnd } = this;
    entryItems.fill(UNSEEN, 0, count);
    for (let at = 0; at < arcsEnd; at += 3) {
      const from = arcs[at];
      const to = arcs[at + 1];
      const item = arcs[at + 2];
      const isFromWithin =
        starts[from] >= starts[to] && starts[from] < starts[to] + subtreeSizes[to];
      if (isFromWithin) continue;
      entryItems[to] = entryItems[to] === UNSEEN || entryItems[to] === item ? item : UNSTOPPABLE;
    }
    for (let place = 1; place < count; place++) {
      if (entryItems[place] >= 0) onGain(entryItems[place], subtreeSizes[place], count - 1);
    }
  }

  /** The same for any items, such as groups, whose members together may cut off what none does alone. */
  findGainsByTrial(graph: TransmissionGraph, onGain: GainListener): void {
    const cases = this.search(graph);
    const inPlay = new Set<number>();
    this.listOpenArcs(graph);
    for (let at = 2; at < this.arcsEnd; at += 3) inPlay.add(this.arcs[at]);
    inPlay.delete(UNSTOPPABLE);
    for (const item of inPlay) {
      this.isTaken[item] = 1;
      onGain(item, cases - this.search(graph), cases);
      this.isTaken[item] = 0;
    }
  }

  /**
   * The iterative method (Cooper, Harvey and Kennedy, 2001), from the tree of the search: an arc u → v lifts v's
   * dominator to its nearest common ancestor with u, until no arc lifts any.
   */
  private findDominators(): void {
    const { dominators, arcs, arcsEnd } = this;
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (let at = 0; at < arcsEnd; at += 3) {
        const to = arcs[at + 1];
        let from = arcs[at];
        let ancestor = dominators[to];
        while (ancestor !== from && ancestor > 0) {
          if (from > ancestor) from = dominators[from];
          else ancestor = dominators[ancestor];
        }
        hasChanged ||= ancestor !== dominators[to];
        dominators[to] = ancestor;
      }
    }
  }

  private measureSubtrees(): void {
    const { count, dominators, subtreeSizes, starts, nextStarts } = this;
    subtreeSizes.fill(1, 0, count);
    for (let place = count - 1; place > 0; place--)
      subtreeSizes[dominators[place]] += subtreeSizes[place];
    nextStarts[0] = 1;
    for (let place = 1; place < count; place++) {
      starts[place] = nextStarts[dominators[place]];
      nextStarts[dominators[place]] += subtreeSizes[place];
      nextStarts[place] = starts[place] + 1;
    }
  }

  private listOpenArcs({ offsets, targets, items }: TransmissionGraph): void {
    if (this.arcs.length < 3 * targets.length) this.arcs = new Int32Array(6 * targets.length);
    const { vertices, places, isTaken, count, arcs } = this;
    let end = 0;
    for (let place = 0; place < count; place++) {
      const vertex = vertices[place];
      for (let arc = offsets[vertex], last = offsets[vertex + 1]; arc < last; arc++) {
        if (items[arc] >= 0 && isTaken[items[arc]]) continue;
        arcs[end++] = place;
        arcs[end++] = places[targets[arc]];
        arcs[end++] = items[arc];
      }
    }
    this.arcsEnd = end;
    this.work += end;
  }
}
