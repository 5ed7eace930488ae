import type { SpectralRadius } from './spectral-radius.js';

// As with `declareExact`, the mark is on `open`, so that `{ ...inner, open }` does not inherit it.
const USES_EIGEN_SOLVER = Symbol.for('eigenshield.uses-eigen-solver');

export function markUsesEigenSolver(radius: SpectralRadius): void {
  Object.defineProperty(Reflect.get(radius, 'open'), USES_EIGEN_SOLVER, { value: true });
}

/**
 * Whether it just passes whole nodes on to `EigenSolver`, as the built-in one does until a plugin
 * replaces or wraps it. Only then may a solver ask `EigenSolver` in its place, as `trackEigenpair` does.
 */
export function usesEigenSolver(radius: SpectralRadius): boolean {
  return USES_EIGEN_SOLVER in Reflect.get(radius, 'open');
}
