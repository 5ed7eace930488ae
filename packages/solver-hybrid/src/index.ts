import type { Plugin } from '@eigenshield/core';
import { auto } from './auto.js';
import { hybrid } from './hybrid.js';

export { auto, hybrid };

export const hybridPlugin: Plugin = [auto, hybrid];
