import type { Plugin } from '@eigenshield/core';
import { greedy } from './greedy.js';
import { localSearch } from './local-search.js';

export { exchangeItems } from './gains/exchange.js';
export { fillGreedily } from './gains/fill.js';
export { improvePlan } from './improver.js';
export { asBudget, costOf, positiveCosts } from './instance.js';
export { greedy, localSearch };

export const localPlugin: Plugin = [greedy, localSearch];
