import { createRequire } from 'node:module';
import { type Plugin, provide } from '@eigenshield/core';
import { declareExact, DenseKernel, EigenSolver, type MlMatrix } from '@eigenshield/spectral';

const module = provide(EigenSolver, () => {
  // Loaded only now, so that the command starts fast; plugins cannot wait for an import.
  const library = createRequire(import.meta.url)('ml-matrix') as MlMatrix;
  return declareExact<EigenSolver>({ open: (graph) => new DenseKernel(graph, library) });
});

/** Checkpoints know a plugin by its code, so this one keeps the text that released ones have hashed. */
const RELEASED_CODE =
  '() => {\n  const library = createRequire(import.meta.url)("ml-matrix");\n' +
  '  return { open: (graph2) => new DenseKernel(graph2, library) };\n}';

/** A plugin that computes every eigenvalue with ml-matrix. For small graphs, and as a check. */
export const denseEigenSolver: Plugin = {
  ...module,
  identity: { name: module.identity!.name, code: RELEASED_CODE },
};
