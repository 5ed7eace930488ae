import { defineOperatorKind, type OperatorKind, type Plan } from '@eigenshield/core';
import type { Member } from '../population/member.js';
import { guardParents, guardPlans, guardRepair } from './guards.js';

// Operators get ascending plans, which they must not change. What they return is put in order, and
// loses its repeats and excluded items. They need not heed k or the budget: the repair does that.

/** Makes a plan of the first population. `place` runs evenly from 0 to 1 over those plans. */
export type Initialisation = (place: number) => Plan;
export const Initialisation: OperatorKind<Initialisation> = defineOperatorKind<Initialisation>(
  'initialisation',
  guardPlans,
);

/** Picks two parents. The members are in order of the first objective that they are ranked on. */
export type Selection = (members: readonly Member[]) => readonly [Member, Member];
export const Selection: OperatorKind<Selection> = defineOperatorKind<Selection>(
  'selection',
  guardParents,
);

export type Crossover = (first: Plan, second: Plan) => Plan;
export const Crossover: OperatorKind<Crossover> = defineOperatorKind<Crossover>(
  'crossover',
  guardPlans,
);

export type Mutation = (plan: Plan) => Plan;
export const Mutation: OperatorKind<Mutation> = defineOperatorKind<Mutation>(
  'mutation',
  guardPlans,
);

/** Makes a plan fit k or the budget. If it then breaks a constraint, random items are left out. */
export type Repair = (plan: Plan) => Plan;
export const Repair: OperatorKind<Repair> = defineOperatorKind<Repair>('repair', guardRepair);
