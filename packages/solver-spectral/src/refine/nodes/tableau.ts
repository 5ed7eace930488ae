import type { WorkCounter } from '../../base/work-counter.js';
import type { Tableau } from '../tableau.js';
import { MOVES, NUMERICS } from '../tuning.js';

/**
 * The tableau for whole nodes: I − A/t after Gauss–Jordan pivots on the kept nodes, those not taken.
 * It is positive definite on them exactly when their λ is under t, and it then holds:
 *
 * - between kept nodes, minus the inverse;
 * - on a taken node's diagonal, its pivot, which is 1 − load;
 * - the relief of v by taking kept node u: entry(u, v)² / −diagonal(u).
 */
export class NodeTableau implements Tableau {
  threshold = 0;
  /** Negative for every kept node. */
  readonly diagonal: Float64Array;
  readonly isTaken: Uint8Array;
  /** Off the diagonal: row i holds columns 0 … i − 1, and starts at i(i − 1)/2. */
  private readonly lower: Float64Array;
  private readonly committedDiagonal: Float64Array;
  /** A guess at the leading eigenvector, and on the kept nodes the inverse times that guess. */
  readonly guess: Float64Array;
  readonly image: Float64Array;
  private readonly committedImage: Float64Array;
  private readonly updates: Float64Array[];
  private readonly pivots = new Float64Array(MOVES.mostPivots);
  private readonly toggled = new Int32Array(MOVES.mostPivots);
  private readonly support: Int32Array;
  private readonly packed: Float64Array;
  private readonly packedNext: Float64Array;
  /** The column of the node that `aimAt` was last given. */
  private readonly column: Float64Array;
  private waiting = 0;
  /** The sum of each update's largest term, to which rounding errors are proportional. */
  private growth = 0;

  /** `matrix` is A, symmetric and by rows. */
  constructor(
    private readonly matrix: Float64Array,
    readonly size: number,
    private readonly counter: WorkCounter,
  ) {
    this.diagonal = new Float64Array(size);
    this.committedDiagonal = new Float64Array(size);
    this.guess = new Float64Array(size);
    this.image = new Float64Array(size);
    this.committedImage = new Float64Array(size);
    this.isTaken = new Uint8Array(size);
    this.lower = new Float64Array((size * (size - 1)) >> 1);
    this.updates = Array.from({ length: MOVES.mostPivots }, () => new Float64Array(size));
    this.support = new Int32Array(size);
    this.packed = new Float64Array(size);
    this.packedNext = new Float64Array(size);
    this.column = new Float64Array(size);
  }

  get togglesLeft(): number {
    return MOVES.mostPivots - this.waiting;
  }

  get logDeterminantChange(): number {
    let ratio = 1;
    for (let index = 0; index < this.waiting; index++) ratio *= Math.abs(this.pivots[index]);
    return Math.log(ratio);
  }

  get needsReset(): boolean {
    return this.growth > NUMERICS.mostGrowth;
  }

  /** Starts afresh at a threshold, with every node taken. */
  reset(threshold: number): void {
    const { matrix, size, lower, diagonal } = this;
    for (let row = 0, at = 0; row < size; row++) {
      for (let column = 0; column < row; column++) {
        lower[at++] = -matrix[row * size + column] / threshold;
      }
      diagonal[row] = 1 - matrix[row * size + row] / threshold;
    }
    this.committedDiagonal.set(diagonal);
    for (const vector of [this.guess, this.image, this.committedImage]) vector.fill(1);
    this.isTaken.fill(1);
    this.threshold = threshold;
    this.waiting = this.growth = 0;
    this.counter.spent += lower.length;
  }

  load(node: number): number {
    return this.isTaken[node] ? 1 - this.diagonal[node] : -this.diagonal[node] - 1;
  }

  /** The excess is measured to twice the least pivot. */
  aimAt(node: number): number {
    this.readColumn(node, this.column);
    return 2 * NUMERICS.leastPivot - this.diagonal[node];
  }

  relief(node: number): number {
    return (this.column[node] * this.column[node]) / -this.diagonal[node];
  }

  mostRelief(node: number): number {
    return this.relief(node);
  }

  /** Writes a node's column, with the waiting updates applied. Its own entry is meaningless. */
  readColumn(node: number, column: Float64Array): void {
    const { size, lower } = this;
    const start = (node * (node - 1)) >> 1;
    for (let row = 0; row < node; row++) column[row] = lower[start + row];
    column[node] = 0;
    for (let row = node + 1, at = start + 2 * node; row < size; at += row++) {
      column[row] = lower[at];
    }
    for (let index = 0; index < this.waiting; index++) {
      const update = this.updates[index];
      if (Math.abs(update[node]) < NUMERICS.roundOff) continue;
      const factor = update[node] / this.pivots[index];
      for (let row = 0; row < size; row++) column[row] -= factor * update[row];
    }
    this.counter.spent += size * (2 + this.waiting);
  }

  toggle(node: number): void {
    const { size, diagonal, image } = this;
    const update = this.updates[this.waiting];
    const pivot = diagonal[node];
    this.readColumn(node, update);
    const inverse = 1 / pivot;
    for (let row = 0; row < size; row++) diagonal[row] -= update[row] * update[row] * inverse;
    // With this entry the same rank-one update also divides the node's own row by the pivot.
    update[node] = pivot + (this.isTaken[node] ? -1 : 1);
    const shift = image[node] * inverse;
    for (let row = 0; row < size; row++) image[row] -= update[row] * shift;
    diagonal[node] = -inverse;
    this.isTaken[node] ^= 1;
    this.pivots[this.waiting] = pivot;
    this.toggled[this.waiting++] = node;
    this.counter.spent += 2 * size;
  }

  commit(): void {
    for (let index = 0; index < this.waiting; index += 2) this.applyPair(index);
    this.committedDiagonal.set(this.diagonal);
    this.committedImage.set(this.image);
    this.waiting = 0;
  }

  rollBack(): void {
    while (this.waiting > 0) this.isTaken[this.toggled[--this.waiting]] ^= 1;
    this.diagonal.set(this.committedDiagonal);
    this.image.set(this.committedImage);
  }

  /** Makes the image the new guess: a step of inverse iteration. */
  improveGuess(): void {
    const { size, guess, image, isTaken, support, packed } = this;
    const largest = Math.max(...image);
    for (let node = 0; node < size; node++) {
      guess[node] = image[node] / largest;
      support[node] = node;
      packed[node] = (1 - isTaken[node]) * guess[node];
    }
    this.multiply(support, size, packed, image);
    for (let node = 0; node < size; node++) if (isTaken[node]) image[node] += guess[node];
    this.committedImage.set(image);
  }

  /** `product` = minus the block on `nodes` (ascending) times `vector`; if kept, their inverse. */
  multiply(nodes: Int32Array, count: number, vector: Float64Array, product: Float64Array): void {
    const { lower, diagonal } = this;
    for (let row = 0; row < count; row++) {
      const start = (nodes[row] * (nodes[row] - 1)) >> 1;
      const own = vector[row];
      let sum = -diagonal[nodes[row]] * own;
      for (let column = 0; column < row; column++) {
        const entry = lower[start + nodes[column]];
        sum -= entry * vector[column];
        product[column] -= entry * own;
      }
      product[row] = sum;
    }
    for (let index = 0; index < this.waiting; index++) {
      const update = this.updates[index];
      const inverse = 1 / this.pivots[index];
      let along = 0;
      for (let row = 0; row < count; row++) along += update[nodes[row]] * vector[row];
      for (let row = 0; row < count; row++) {
        const entry = update[nodes[row]];
        // The diagonal is up to date already.
        product[row] += entry * inverse * (along - entry * vector[row]);
      }
    }
    this.counter.spent += count * (count / 1.5 + 8 + 3 * this.waiting);
  }

  /** Applies a waiting update and the next, if there is one: a pass over the matrix serves both. */
  private applyPair(index: number): void {
    const { size, lower, support, packed, packedNext } = this;
    const hasNext = index + 1 < this.waiting;
    const first = this.updates[index];
    const second = hasNext ? this.updates[index + 1] : first;
    const firstInverse = 1 / this.pivots[index];
    const secondInverse = hasNext ? 1 / this.pivots[index + 1] : 0;
    const { roundOff } = NUMERICS;
    let count = 0;
    let largest = 0;
    for (let node = 0; node < size; node++) {
      const own = Math.abs(first[node]) < roundOff ? 0 : first[node];
      const next = Math.abs(second[node]) < roundOff ? 0 : second[node];
      if (own === 0 && next === 0) continue;
      const a = own * firstInverse;
      const b = next * secondInverse;
      const start = (node * (node - 1)) >> 1;
      // The hottest loop of the search, which V8 does not unroll by itself.
      let at = 0;
      for (; at + 3 < count; at += 4) {
        lower[start + support[at]] -= a * packed[at] + b * packedNext[at];
        lower[start + support[at + 1]] -= a * packed[at + 1] + b * packedNext[at + 1];
        lower[start + support[at + 2]] -= a * packed[at + 2] + b * packedNext[at + 2];
        lower[start + support[at + 3]] -= a * packed[at + 3] + b * packedNext[at + 3];
      }
      for (; at < count; at++) lower[start + support[at]] -= a * packed[at] + b * packedNext[at];
      largest = Math.max(largest, Math.abs(a * own) + Math.abs(b * next));
      support[count] = node;
      packed[count] = own;
      packedNext[count++] = next;
    }
    this.growth += largest;
    this.counter.spent += size + 0.6 * count * count;
  }
}
