import type { Problem } from '@eigenshield/core';
import { graphOf } from '@eigenshield/graphs';
import type { Eigenpair } from '@eigenshield/spectral';
import type { QpProblem } from './backend.js';
import { TOLERANCE } from './tuning.js';

/** Weighs each edge 2·uᵢ·uⱼ·Aᵢⱼ, so that a plan's Shield-value is the weight that it touches. */
export function shieldProblem(problem: Problem, { value, vector }: Eigenpair): QpProblem {
  const { nodeCount, offsets, neighbours, weights: strengths } = graphOf(problem);
  const weights = new Float64Array(neighbours.length);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      weights[at] = 2 * (vector[node] * vector[neighbours[at]]) * (strengths?.[at] ?? 1);
    }
  }
  const { costs, candidates } = problem;
  return { offsets, neighbours, weights, costs, candidates, tolerance: TOLERANCE * value };
}
