import type { EigenSolver } from './eigen-solver.js';
import type { SpectralRadius } from './spectral-radius.js';

// It marks `open` and not the service, so that `{ ...inner, open }` does not inherit it by accident.
const IS_EXACT = Symbol.for('eigenshield.is-exact');

/**
 * Promises that an `EigenSolver` or `SpectralRadius` gives the λ of the very network that it is opened
 * on, as accurately as its kernel's contract says. Bounds are about that network's own matrix, so
 * `exact` proves nothing of the values of a service that does not promise this.
 */
export function declareExact<S extends EigenSolver | SpectralRadius>(service: S): S {
  Object.defineProperty(Reflect.get(service, 'open'), IS_EXACT, { value: true });
  return service;
}

/** Whether `declareExact` was called on it. Check it before you publish a bound on λ. */
export function isDeclaredExact(service: EigenSolver | SpectralRadius): boolean {
  return IS_EXACT in Reflect.get(service, 'open');
}
