import { remembered } from '@eigenshield/common';
import { defineService, mustBeRun, type Plan, type Work } from '@eigenshield/core';
import type { Intervention } from '@eigenshield/graphs';

export interface Sensitivity {
  /** λ: the spectral radius of B, the matrix A as the plan leaves it. */
  readonly value: number;
  /**
   * How far each item lowers λ, to first order: efficacy · Σ yᵢ·Aᵢⱼ·xⱼ over its arcs (i, j), with y
   * and x the left and right vectors. For an item in the plan, it is what dropping it would give back.
   */
  readonly gains: Float64Array;
  /**
   * yᵀB = λyᵀ and Bx = λx on the leading strong component, with yᵀx = 1. They are non-negative, and
   * all zero where λ is. Where they span more than doubles can hold, both are √(yᵢ·xᵢ).
   */
  readonly left: Float64Array;
  readonly right: Float64Array;
}

/**
 * What the plans of one intervention do to λ. A kernel does one piece of work at a time, and any
 * piece may be abandoned. It throws rather than give a value that has not converged.
 */
export interface RadiusKernel {
  /**
   * To within 2e-11 of itself, apart from the rounding in a row's sum: proofs rest on that. Without
   * `declareExact` nothing is proven, and 1e-9 will do. It depends on the plan alone.
   */
  value(plan: Plan): Work<number>;
  /** As accurate as `value`. */
  sensitivity(plan: Plan): Work<Sensitivity>;
  /**
   * Good to about four digits, which is enough to choose items by. It starts from its last answer,
   * so it is quickest on a plan that has grown a little. Its arrays hold until the next call.
   * A caller that will drop no item can save the work on the gains of the plan's own.
   */
  estimate(plan: Plan, options?: { readonly skipsOwnGains?: boolean }): Work<Sensitivity>;
}

export interface SpectralRadius {
  open(intervention: Intervention): RadiusKernel;
}

export const SpectralRadius = defineService<SpectralRadius>('spectral-radius');

interface Known {
  readonly sensitivity: Sensitivity;
  /** The kernel that found it, until somebody takes it. On a large graph each has much memory. */
  spare?: RadiusKernel;
}

const knownFor = remembered<SpectralRadius, WeakMap<Intervention, Known>>(() => new WeakMap());

/** λ, the vectors and the gains with nothing taken, computed once. */
export function initialSensitivity(
  radius: SpectralRadius,
  intervention: Intervention,
): Work<Sensitivity> {
  return mustBeRun('initialSensitivity', knownSensitivity(radius, intervention));
}

/** A kernel for `value` alone, which does not depend on what the kernel did before. */
export function spareKernel(radius: SpectralRadius, intervention: Intervention): RadiusKernel {
  const known = knownFor(radius).get(intervention);
  const kernel = known?.spare ?? radius.open(intervention);
  if (known) known.spare = undefined;
  return kernel;
}

function* knownSensitivity(radius: SpectralRadius, intervention: Intervention): Work<Sensitivity> {
  const known = knownFor(radius);
  if (!known.has(intervention)) {
    const spare = radius.open(intervention);
    known.set(intervention, { sensitivity: yield* spare.sensitivity([]), spare });
  }
  return known.get(intervention)!.sensitivity;
}
