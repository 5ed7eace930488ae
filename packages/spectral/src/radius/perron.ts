import type { Work } from '@eigenshield/core';
import { Pace } from '../kernel/pace.js';
import { Arnoldi } from './arnoldi.js';
import { Elimination } from './elimination.js';
import { Iterate } from './iterate.js';
import type { Multiplier } from './multiplier.js';
import type { SparseMatrix } from './sparse-matrix.js';
import { PERRON } from './tuning.js';

export interface PerronGoal {
  /** The relative distance within which the root is to be pinned down. */
  readonly accuracy: number;
  /** A root that is no greater than this is of no interest. */
  readonly floor?: number;
  /** A positive guess at the vector, which is overwritten. Uniform by default. */
  readonly start?: Float64Array;
  /**
   * The matrix may have become reducible, and a quick estimate will do. It is taken once the residual
   * is small, with no lower bound. If that is not soon, just the upper bound comes back.
   */
  readonly isQuick?: boolean;
}

export interface PerronPair {
  /** The root; or, without a vector, an upper bound on it. */
  readonly value: number;
  /** Positive, with a greatest entry of 1. */
  readonly vector?: Float64Array;
  /** Where the vector spans too much for doubles: entry i is to be multiplied by 2^exponents[i]. */
  readonly exponents?: Int32Array;
}

/**
 * The spectral radius ρ of an irreducible matrix B, and its right vector.
 *
 * For any x > 0, min (Bx)ᵢ/xᵢ ≤ ρ ≤ max (Bx)ᵢ/xᵢ (Collatz–Wielandt). Only bounds end the search, so
 * it cannot be misled, however x was found. The power method finds it where that is quick.
 * Arnoldi's method helps where a few eigenvalues are near ρ, and inverse iteration where many are,
 * as on long cycles and grids, whose factors are sparse.
 */
export function* perronPair(
  matrix: SparseMatrix,
  multiplier: Multiplier,
  goal: PerronGoal,
): Work<PerronPair> {
  const { accuracy, floor = 0, isQuick } = goal;
  yield* multiplier.prepare(matrix);
  const iterate = new Iterate(matrix, multiplier, goal.start);
  const pace = new Pace();
  const arnoldi = new Arnoldi(matrix, multiplier, pace);
  let elimination: Elimination | undefined;
  const answer = (): PerronPair => {
    const { vector, exponents, mean, upper } = iterate;
    return { value: Math.max(mean, upper * (1 - accuracy)), vector, exponents };
  };

  for (let round = 1, slowRounds = 0, attempts = 0; round <= PERRON.mostRounds; round++) {
    const before = { gap: iterate.gap, upper: iterate.upper };

    // 1. Power steps, each of which gives the bounds.
    const steps = elimination ? 1 : isQuick ? PERRON.quickSteps : PERRON.steps;
    for (let step = 0; step < steps; step++) {
      if (step > 0) iterate.advance();
      iterate.measure();
      if (iterate.upper <= floor) return { value: iterate.upper };
      if (iterate.lower / iterate.upper >= 1 - accuracy) return answer();
      const isQuickEnough = isQuick && iterate.gap <= PERRON.quickGapFactor * accuracy;
      if (isQuickEnough && iterate.residual() <= accuracy)
        return { ...answer(), value: iterate.mean };
      if (pace.isDueAfter(matrix.neighbours.length)) yield;
    }
    if (isQuick && round > PERRON.quickRounds) return { value: iterate.upper };

    // 2. Where the upper bound has settled, a lower bound that does not wait for the tiny entries.
    if (elimination) {
      const hasSettled = Math.abs(before.upper - iterate.upper) <= accuracy * iterate.upper;
      if (hasSettled && (yield* elimination.isAtLeast(iterate.upper * (1 - accuracy))))
        return answer();
    } else if (iterate.gap <= accuracy / 4) {
      const negligible = PERRON.negligibleEntries[attempts++ % PERRON.negligibleEntries.length];
      if (yield* isAtLeast(matrix, iterate, { accuracy, negligible }, pace)) return answer();
    }

    // 3. A better x, by the cheapest method that is making progress.
    if (!elimination && !isQuick && iterate.gap < PERRON.goodProgress * before.gap) {
      iterate.advance();
      continue;
    }
    // The ordering gets as much work as Arnoldi has had, at doubling intervals.
    if (++slowRounds >= PERRON.firstElimination && Number.isInteger(Math.log2(slowRounds))) {
      elimination ??= yield* Elimination.of(matrix, arnoldi.work / PERRON.workPerFill);
    }
    if (elimination && iterate.rescale()) elimination.changeTo(iterate.matrix);
    yield* (elimination ?? arnoldi).improve(iterate);
    iterate.normalise();
  }
  throw new Error(
    `The spectral radius of a strong component of ${iterate.vector.length} nodes did not converge: ` +
      `it lies between ${iterate.lower} and ${iterate.upper}.`,
  );
}

/**
 * Whether ρ ≥ ℓ = upper · (1 − accuracy). Tiny entries of x converge last, or underflow, and spoil the
 * least ratio. But Bz ≥ ℓz shows it for any z ≥ 0 other than 0, so they are dropped, and entries that
 * then fall short are lowered until none does.
 */
function* isAtLeast(
  { offsets, neighbours, weights }: SparseMatrix,
  { vector, upper }: Iterate,
  { accuracy, negligible }: { accuracy: number; negligible: number },
  pace: Pace,
): Work<boolean> {
  const level = upper * (1 - accuracy);
  const aim = upper * (1 - accuracy / 2);
  const z = vector.map((entry) => (entry < negligible ? 0 : entry));
  /** Returns whether no entry fell short. */
  const sweep = (): boolean => {
    let holds = true;
    for (let row = 0; row < z.length; row++) {
      if (z[row] === 0) continue;
      let sum = 0;
      for (let at = offsets[row]; at < offsets[row + 1]; at++)
        sum += weights[at] * z[neighbours[at]];
      if (sum >= level * z[row]) continue;
      z[row] = sum / aim < negligible ? 0 : sum / aim;
      holds = false;
    }
    return holds;
  };
  for (let count = 0; count < PERRON.mostSweeps; count++) {
    if (sweep()) return z.some((entry) => entry > 0);
    if (pace.isDueAfter(neighbours.length)) yield;
  }
  return false;
}
