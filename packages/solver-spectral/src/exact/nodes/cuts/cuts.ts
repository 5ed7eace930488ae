import type { Arrays } from '../relaxation-memory.js';

/**
 * Inequalities that every plan of interest satisfies, each with its multiplier q. With sᵢ = 1 for a
 * kept node and yₑ = 1 for a surviving edge, they have the form
 *
 *     Σ yₑ over the cut's edges ≥ slope · Σ sᵢ over its nodes − offset.
 *
 * Cut c has the nodes in `members` from `starts[2c]` up to `starts[2c + 1]`, then the edges up to `starts[2c + 2]`.
 */
export class Cuts {
  count = 0;

  constructor(private readonly arrays: Arrays) {}

  /** The nodes and edges of all the cuts together. */
  get size(): number {
    return this.arrays.starts[2 * this.count];
  }

  /** If S of a clique's nodes stay, so do S(S − 1)/2 edges; and (S − j)(S − j − 1) ≥ 0 for whole j. */
  addClique(nodes: readonly number[], edges: readonly number[], j: number): void {
    this.add(nodes, edges, j, (j * (j + 1)) / 2);
  }

  /** Nodes that cannot all stay. */
  addCover(nodes: readonly number[]): void {
    this.add(nodes, [], 1, nodes.length - 1);
  }

  /** Drops the cuts whose multiplier is 0. */
  dropUnused(): void {
    const { starts, members, slopes, offsets, multipliers } = this.arrays;
    let count = 0;
    for (let cut = 0, end = 0; cut < this.count; cut++) {
      const [start, middle] = [end, starts[2 * cut + 1]];
      end = starts[2 * cut + 2];
      if (multipliers[cut] === 0) continue;
      const shift = start - starts[2 * count];
      for (let at = start; at < end; at++) members[at - shift] = members[at];
      starts[2 * count + 1] = middle - shift;
      starts[2 * count + 2] = end - shift;
      slopes[count] = slopes[cut];
      offsets[count] = offsets[cut];
      multipliers[count++] = multipliers[cut];
    }
    this.count = count;
  }

  /** A cut that there is no room for is left out, which can only weaken the bound. */
  private add(
    nodes: readonly number[],
    edges: readonly number[],
    slope: number,
    offset: number,
  ): void {
    const { starts, members, slopes, offsets, multipliers } = this.arrays;
    const { count, size } = this;
    if (size + nodes.length + edges.length > members.length) return;
    members.set(nodes, size);
    members.set(edges, size + nodes.length);
    starts[2 * count + 1] = size + nodes.length;
    starts[2 * count + 2] = size + nodes.length + edges.length;
    slopes[count] = slope;
    offsets[count] = offset;
    multipliers[count] = 0;
    this.count++;
  }
}
