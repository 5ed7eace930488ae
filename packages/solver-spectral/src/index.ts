import type { Plugin } from '@eigenshield/core';
import { refine } from './refine/refine.js';

export { refine };

export const spectralSolverPlugin: Plugin = [refine];
