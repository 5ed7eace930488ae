import type { OperatorKind, Plan } from '@eigenshield/core';
import type { Member } from '../population/member.js';

// Operators get ascending plans, which they must not change. They may return any order, and need
// not heed k or the budget: the repair does that.

/** Makes a plan of the first population. `place` runs evenly from 0 to 1 over those plans. */
export type Initialisation = (place: number) => Plan;
export const Initialisation: OperatorKind<Initialisation> = 'initialisation';

/** Picks two parents. The members are in order of the first objective that they are ranked on. */
export type Selection = (members: readonly Member[]) => readonly [Member, Member];
export const Selection: OperatorKind<Selection> = 'selection';

export type Crossover = (first: Plan, second: Plan) => Plan;
export const Crossover: OperatorKind<Crossover> = 'crossover';

export type Mutation = (plan: Plan) => Plan;
export const Mutation: OperatorKind<Mutation> = 'mutation';

/** Makes a plan fit k or the budget. */
export type Repair = (plan: Plan) => Plan;
export const Repair: OperatorKind<Repair> = 'repair';
