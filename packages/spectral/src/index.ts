import { type Plugin, provide } from '@eigenshield/core';
import { declareExact, isDeclaredExact } from './declared-exact.js';
import { EigenSolver } from './eigen-solver.js';
import { SparseKernel } from './kernel/sparse-kernel.js';
import { eigenDrop, shieldValue } from './objectives.js';
import { openKernel } from './radius/open.js';
import { SpectralRadius } from './spectral-radius.js';

export { denseEigenSolver } from './dense-kernel.js';
export {
  type EigenKernel,
  type Eigenpair,
  EigenSolver,
  leadingPair,
  type WarmStart,
} from './eigen-solver.js';
export { addedShieldValue, type Eigenvectors, shieldTerms } from './shield-terms.js';
export {
  initialSensitivity,
  type RadiusKernel,
  type Sensitivity,
  SpectralRadius,
} from './spectral-radius.js';
export { type EigenTracker, highestEntry, trackEigenpair } from './tracker.js';
export { type ArraysOf, instantiate } from './webassembly.js';
export { declareExact, eigenDrop, isDeclaredExact, shieldValue };

export const spectralPlugin: Plugin = [
  provide(EigenSolver, () =>
    declareExact<EigenSolver>({ open: (graph) => new SparseKernel(graph) }),
  ),
  provide(
    SpectralRadius,
    ({ eigen }) => {
      const radius: SpectralRadius = { open: (intervention) => openKernel(eigen, intervention) };
      return isDeclaredExact(eigen) ? declareExact(radius) : radius;
    },
    { eigen: EigenSolver },
  ),
  eigenDrop,
  shieldValue,
];
