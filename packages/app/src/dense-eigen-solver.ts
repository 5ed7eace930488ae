import { createRequire } from 'node:module';
import { type Plugin, provide } from '@eigenshield/core';
import { declareExact, DenseKernel, EigenSolver, type MlMatrix } from '@eigenshield/spectral';

/** A plugin that computes every eigenvalue with ml-matrix. For small graphs, and as a check. */
export const denseEigenSolver: Plugin = provide(EigenSolver, () => {
  // Loaded only now, so that the command starts fast; plugins cannot wait for an import.
  const library = createRequire(import.meta.url)('ml-matrix') as MlMatrix;
  return declareExact<EigenSolver>({ open: (graph) => new DenseKernel(graph, library) });
});
