import type { Plugin } from '@eigenshield/core';
import { auto } from './auto.js';
import { eliminate } from './eliminate.js';
import { hybrid } from './hybrid.js';

export { type Route, Routes } from './routes/route.js';
export { auto, eliminate, hybrid };

export const hybridPlugin: Plugin = [auto, eliminate, hybrid];
