import type { Work } from '@eigenshield/core';
import FlatQueue from 'flatqueue';
import { Pace } from '../kernel/pace.js';
import type { Iterate } from './iterate.js';
import type { SparseMatrix } from './sparse-matrix.js';
import { PERRON } from './tuning.js';

/** A row of the factors L and U of tI − B. Off the diagonal they hold magnitudes. */
interface Row {
  readonly node: number;
  /** Its neighbours, with fill, that are eliminated before it (in that order) and after it. */
  readonly earlier: Row[];
  readonly later: readonly number[];
  lower: number[];
  upper: number[];
  pivot: number;
}

/** The shift stays this share over the upper bound, so that the last pivot is clear of rounding. */
const CLEARANCE = 1e-13;

/**
 * Inverse iteration, x ← (tI − B)⁻¹x, by sparse Gaussian elimination. The pivots are all positive
 * exactly when ρ < t (tI − B is then a non-singular M-matrix), so no pivoting is needed, and x stays
 * positive. With t the Collatz–Wielandt upper bound this is Noda's iteration. That is slow from far
 * off, so t is also bisected towards ρ.
 */
export class Elimination {
  private readonly pace = new Pace();
  private readonly scratch: Float64Array;
  /** ρ is known to lie between these. */
  private low = 0;
  private high = Infinity;

  private constructor(
    private readonly matrix: SparseMatrix,
    private readonly rows: readonly Row[],
  ) {
    this.scratch = new Float64Array(rows.length);
  }

  /** Orders the nodes by minimum degree. Undefined if that takes more than so many steps. */
  static *of(matrix: SparseMatrix, mostSteps: number): Work<Elimination | undefined> {
    const { offsets, neighbours } = matrix;
    const pace = new Pace();
    if (neighbours.length > Math.min(mostSteps, PERRON.mostFill / 2)) return undefined;
    const links = Array.from({ length: offsets.length - 1 }, () => new Set<number>());
    for (const [node, own] of links.entries()) {
      for (const other of neighbours.subarray(offsets[node], offsets[node + 1])) {
        own.add(other);
        links[other].add(node);
      }
      if (pace.isDueAfter(PERRON.workPerFill * own.size)) yield;
    }
    const queue = new FlatQueue<number>();
    for (const [node, own] of links.entries()) queue.push(node, own.size);
    const earlier = links.map((): Row[] => []);
    const isDone = new Uint8Array(links.length);
    const rows: Row[] = [];
    for (let [steps, fill] = [0, 0]; queue.length > 0;) {
      const [degree, node] = [queue.peekValue()!, queue.pop()!];
      if (isDone[node] || degree !== links[node].size) continue;
      steps += degree ** 2;
      fill += 2 * degree;
      if (steps > mostSteps || fill > PERRON.mostFill) return undefined;
      const later = [...links[node]];
      const row = { node, earlier: earlier[node], later, lower: [], upper: [], pivot: 0 };
      rows.push(row);
      isDone[node] = 1;
      for (const one of later) {
        links[one].delete(node);
        for (const other of later) if (other !== one) links[one].add(other);
        earlier[one].push(row);
        queue.push(one, links[one].size);
      }
      links[node].clear();
      if (pace.isDueAfter(PERRON.workPerFill * degree ** 2)) yield;
    }
    return new Elimination(matrix, rows);
  }

  *improve({ vector, lower, upper }: Iterate): Work<void> {
    this.low = Math.max(this.low, lower);
    this.high = Math.min(this.high, upper);
    const middle = (this.low + this.high) / 2;
    const isWide = this.high - this.low > CLEARANCE * this.high;
    if (isWide && (yield* this.factorise(middle))) this.high = middle;
    else {
      if (isWide) this.low = middle;
      if (!(yield* this.factorise(this.high * (1 + CLEARANCE)))) {
        // Rounding has misplaced ρ, so the search starts again from the bounds, which are sure.
        [this.low, this.high] = [this.high, Infinity];
        return;
      }
    }
    const solution = yield* this.solve(vector);
    if (solution.every(Number.isFinite)) vector.set(solution);
  }

  /** Whether a pivot shows that ρ ≥ t. One that has overflowed shows nothing. */
  *isAtLeast(t: number): Work<boolean> {
    if (yield* this.factorise(t)) return false;
    return Number.isFinite(this.rows.find(({ pivot }) => !(pivot > 0))!.pivot);
  }

  /** Returns whether every pivot is positive, and stops at the first that is not. */
  private *factorise(t: number): Work<boolean> {
    const { offsets, neighbours, weights } = this.matrix;
    const sums = this.scratch.fill(0);
    const take = (node: number): number => {
      const sum = sums[node];
      sums[node] = 0;
      return sum;
    };
    for (const row of this.rows) {
      const { node, earlier, later } = row;
      for (let at = offsets[node]; at < offsets[node + 1]; at++) sums[neighbours[at]] = weights[at];
      row.lower = earlier.map((above) => {
        const multiplier = take(above.node) / above.pivot;
        for (let at = 0; at < above.later.length; at++) {
          sums[above.later[at]] += multiplier * above.upper[at];
        }
        return multiplier;
      });
      row.pivot = t - take(node);
      if (!(row.pivot > 0)) return false;
      row.upper = later.map(take);
      if (this.pace.isDueAfter((earlier.length + later.length + 5) ** 2)) yield;
    }
    return true;
  }

  private *solve(vector: Float64Array): Work<Float64Array> {
    // The solution has Bx < tx only as long as none of it is raised to the least entry afterwards.
    const x = vector.map((entry) => Math.max(entry, PERRON.leastEntry / CLEARANCE ** 2));
    for (const { node, earlier, lower } of this.rows) {
      for (let at = 0; at < lower.length; at++) x[node] += lower[at] * x[earlier[at].node];
      if (this.pace.isDueAfter(lower.length + 10)) yield;
    }
    for (const { node, later, upper, pivot } of this.rows.toReversed()) {
      for (let at = 0; at < upper.length; at++) x[node] += upper[at] * x[later[at]];
      x[node] /= pivot;
      if (this.pace.isDueAfter(upper.length + 10)) yield;
    }
    return x;
  }
}
