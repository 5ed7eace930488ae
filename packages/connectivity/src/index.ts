import type { Plugin } from '@eigenshield/core';
import { largestComponentSize, pairwiseConnectivity } from './objectives.js';

export { largestComponentSize, pairwiseConnectivity };

export const connectivityPlugin: Plugin = [largestComponentSize, pairwiseConnectivity];
