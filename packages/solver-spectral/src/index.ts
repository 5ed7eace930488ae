import type { Plugin } from '@eigenshield/core';

export const spectralSolverPlugin: Plugin = [];
