import type { Plugin } from '@eigenshield/core';
import { kGa, nsga2, smsEmoa } from './solvers.js';

export { Crossover, Initialisation, Mutation, Repair, Selection } from './operators/kinds.js';
export type { Member } from './population/member.js';
export { kGa, nsga2, smsEmoa };

export const gaPlugin: Plugin = [nsga2, smsEmoa, kGa];
