import type { Plugin } from '@eigenshield/core';
import { exact } from './exact/exact.js';
import { refine } from './refine/refine.js';

export { exact, refine };

export const spectralSolverPlugin: Plugin = [refine, exact];
