import { type Plugin, provide } from '@eigenshield/core';
import { EigenSolver } from './eigen-solver.js';
import { SparseKernel } from './kernel/sparse-kernel.js';
import { eigenDrop, shieldValue } from './objectives.js';

export { denseEigenSolver } from './dense-kernel.js';
export {
  type EigenKernel,
  type Eigenpair,
  EigenSolver,
  leadingPair,
  type WarmStart,
} from './eigen-solver.js';
export { type EigenTracker, trackEigenpair } from './tracker.js';
export { eigenDrop, shieldValue };

export const spectralPlugin: Plugin = [
  provide(EigenSolver, () => ({ open: (graph) => new SparseKernel(graph) })),
  eigenDrop,
  shieldValue,
];
