import { inSlices } from '@eigenshield/common';
import { InputError, type Random, type Work } from '@eigenshield/core';
import type { GraphBuilder } from '../building/graph-builder.js';

/** Two cliques, joined through the last node. */
export function* barbell(builder: GraphBuilder, clique: number): Work<void> {
  yield* builder.numberedNodes(2 * clique + 1);
  for (const first of [0, clique]) {
    for (let node = first; node < first + clique; node++) {
      for (let other = first; other < node; other++) builder.edge(other, node);
      yield;
    }
  }
  builder.edge(clique - 1, 2 * clique);
  builder.edge(clique, 2 * clique);
}

/** G(n, m): every graph with this many nodes and edges is equally likely. */
export function* erdosRenyi(
  builder: GraphBuilder,
  nodes: number,
  edges: number,
  random: Random,
): Work<void> {
  const pairs = (nodes * (nodes - 1)) / 2;
  if (edges > pairs) throw new InputError(`${nodes} nodes can have at most ${pairs} edges.`);
  yield* builder.numberedNodes(nodes);

  // Floyd's sampling draws once for each edge, however dense the graph.
  const taken = new NumberSet(edges);
  yield* inSlices(edges, (start, end) => {
    for (let edge = start; edge < end; edge++) {
      const last = pairs - edges + edge;
      const fine = random.next() + random.next() / 2 ** 32;
      let pair = Math.min(last, Math.floor(fine * (last + 1)));
      if (!taken.add(pair)) taken.add((pair = last));
      // Pairs are numbered by their first node, then by the way round the circle to the second.
      const source = pair % nodes;
      builder.edge(source, (source + 1 + Math.floor(pair / nodes)) % nodes);
    }
  });
}

/** Each new node joins `links` older ones (or all there are), chosen in proportion to degree. */
export function* barabasiAlbert(
  builder: GraphBuilder,
  nodes: number,
  links: number,
  random: Random,
): Work<void> {
  yield* builder.numberedNodes(nodes);
  const ends = new Int32Array(2 * nodes * Math.min(links, nodes));
  const joinedBy = new Int32Array(nodes);
  let endCount = 0;
  const join = (node: number): void => {
    const older = endCount;
    for (let link = 0; link < Math.min(links, node); link++) {
      let other = node <= links ? link : ends[random.int(older)];
      while (joinedBy[other] === node) other = ends[random.int(older)];
      joinedBy[other] = node;
      ends[endCount++] = other;
      ends[endCount++] = node;
      builder.edge(other, node);
    }
  };
  yield* inSlices(
    nodes,
    (start, end) => {
      for (let node = start; node < end; node++) join(node);
    },
    Math.ceil(30_000 / links),
  );
}

/** Whole numbers by open addressing: a Set is several times larger, and holds at most 2²⁴. */
class NumberSet {
  private readonly slots: Float64Array;

  constructor(capacity: number) {
    this.slots = new Float64Array(2 * capacity + 1).fill(-1);
  }

  /** False if it was there already. */
  add(value: number): boolean {
    const { slots } = this;
    let slot = (Math.imul(value % 2 ** 32, 0x9e3779b1) >>> 0) % slots.length;
    for (; slots[slot] >= 0; slot = (slot + 1) % slots.length) {
      if (slots[slot] === value) return false;
    }
    slots[slot] = value;
    return true;
  }
}
