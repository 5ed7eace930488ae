/** `eigenshield`: graphs, the built-in solvers, and all that a plugin author needs. */
export * from './core.js';
export { createEigenshield, type Eigenshield } from '../eigenshield.js';
export { connectQueue, describeRun, startWorker } from '../execution.js';
export { type Checkpoint, openCheckpoint, type QueueWorker } from '@eigenshield/executors';
export { loadPlugins } from '../load-plugins.js';
export * from '@eigenshield/graphs';
export * from '@eigenshield/spectral';
export * from '@eigenshield/solver-netshield';
export * from '@eigenshield/solver-qp';
export * from '@eigenshield/solver-ga';
export * from '@eigenshield/solver-hybrid';
export * from '@eigenshield/solver-spectral';
