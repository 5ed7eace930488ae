import type { Problem } from '@eigenshield/core';
import { interventionOf } from '@eigenshield/graphs';
import { type Eigenvectors, shieldValueTerms } from '@eigenshield/spectral';
import type { QpProblem } from './backend.js';
import { TOLERANCE } from './tuning.js';

/** A graph on the items, in which a plan's Shield-value is the weight of the edges that it touches. */
export function shieldProblem(problem: Problem, vectors: Eigenvectors): QpProblem {
  const { own, ...links } = shieldValueTerms(interventionOf(problem), vectors);
  const { costs, candidates } = problem;
  const plain = { ...links, costs, candidates, tolerance: TOLERANCE * vectors.value };
  return own.some((value) => value > 0) ? withOwnValues(plain, own) : plain;
}

/** Item i's own value becomes an edge to a new node, size + i, which cannot be chosen. */
function withOwnValues(plain: QpProblem, own: Float64Array): QpProblem {
  const size = own.length;
  const offsets = new Int32Array(2 * size + 1);
  const neighbours = new Int32Array(plain.neighbours.length + 2 * size);
  const weights = new Float64Array(neighbours.length);
  let count = 0;
  const add = (neighbour: number, weight: number): void => {
    neighbours[count] = neighbour;
    weights[count++] = weight;
  };
  for (let item = 0; item < size; item++) {
    for (let at = plain.offsets[item]; at < plain.offsets[item + 1]; at++) {
      add(plain.neighbours[at], plain.weights[at]);
    }
    add(size + item, own[item]);
    offsets[item + 1] = count;
  }
  for (let item = 0; item < size; item++) {
    add(item, own[item]);
    offsets[size + item + 1] = count;
  }
  const costs = new Float64Array(2 * size);
  costs.set(plain.costs);
  return { ...plain, offsets, neighbours, weights, costs };
}
