import type { Plugin } from '@eigenshield/core';

export { type EigenKernel, type Eigenpair, EigenSolver, leadingPair } from './eigen-solver.js';

export const spectralPlugin: Plugin = [];
