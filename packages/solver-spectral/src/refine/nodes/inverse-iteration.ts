import { INVERSE_ITERATION, NUMERICS } from '../tuning.js';
import type { NodeTableau } from './tableau.js';

/**
 * Estimates λ from a tableau by inverse iteration, a component at a time. The inverse's largest
 * eigenvalue is 1 / (1 − λ/t), which stands far out from the rest as λ is usually just under t.
 */
export function inverseIteration(tableau: NodeTableau): (limit: number) => number {
  const { diagonal, isTaken, guess, image, size } = tableau;
  const column = new Float64Array(size);
  const vector = new Float64Array(size);
  const product = new Float64Array(size);
  const members = new Int32Array(size);
  /** The taken nodes, and those whose component has been estimated. */
  const isDone = new Uint8Array(size);

  /** λ/t of the kept nodes, from below; or Infinity as soon as it is known to reach `limit`. */
  function estimateRatio(limit: number): number {
    const cutoff = limit < 1 ? 1 / (1 - limit) : Infinity;
    if (limit <= 0 || rayleighQuotient() >= cutoff) return Infinity;
    isDone.set(isTaken);
    let largest = 1;
    for (;;) {
      let node = -1;
      for (let other = 0; other < size; other++) {
        if (!isDone[other] && (node < 0 || diagonal[other] < diagonal[node])) node = other;
      }
      // A diagonal of 1 marks a node with no kept neighbour.
      if (node < 0 || -diagonal[node] < 1 + NUMERICS.roundOff) return 1 - 1 / largest;
      largest = Math.max(largest, estimateComponent(node, cutoff));
      if (largest >= cutoff) return Infinity;
    }
  }

  /** A lower bound on the inverse's largest eigenvalue in O(n), close while the guess is good. */
  function rayleighQuotient(): number {
    let along = 0;
    let length = 0;
    for (let node = 0; node < size; node++) {
      const value = (1 - isTaken[node]) * image[node];
      along += value * guess[node];
      length += value * value;
    }
    return length / along;
  }

  /** The inverse's largest eigenvalue on a node's component, unless it reaches the cutoff. */
  function estimateComponent(node: number, cutoff: number): number {
    const linked = 10 * NUMERICS.roundOff;
    tableau.readColumn(node, column);
    const own = (column[node] = -diagonal[node]);
    let count = 0;
    let squares = 0;
    for (let other = 0; other < size; other++) {
      if (isTaken[other] || Math.abs(column[other]) < linked) continue;
      isDone[other] = 1;
      squares += column[other] * column[other];
      members[count] = other;
      vector[count++] = Math.abs(image[other]) + linked;
    }
    if (squares / own >= cutoff) return Infinity;

    let estimate = 0;
    for (let step = 0; step < INVERSE_ITERATION.mostSteps && estimate < cutoff; step++) {
      tableau.multiply(members, count, vector, product);
      let [before, along, after] = [0, 0, 0];
      for (let at = 0; at < count; at++) {
        before += vector[at] * vector[at];
        along += product[at] * vector[at];
        after += product[at] * product[at];
      }
      estimate = after / along;
      const change = before / along - 1 / estimate;
      const lead = Math.min(1 / estimate - 1 / cutoff, 0.01);
      if (change < Math.max(NUMERICS.roundOff, INVERSE_ITERATION.leadShare * lead)) break;
      for (let at = 0; at < count; at++) vector[at] = product[at] / estimate;
    }
    return estimate;
  }

  return estimateRatio;
}
