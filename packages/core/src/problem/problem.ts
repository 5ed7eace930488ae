import type { Spec } from '../plugins/spec.js';
import type { Question } from './question.js';
import type { Offer } from './tracker.js';

/** A subset of the items 0 … size − 1. Solvers may give any order; scored plans are ascending. */
export type Plan = readonly number[];

export interface ScoredPlan {
  readonly plan: Plan;
  /** One value for each of `problem.objectives`, in that order and in the objective's own sense. */
  readonly values: readonly number[];
  /** The path of the stage that found the plan, such as `chain/union/qp`. */
  readonly stage: string;
  /** Where that stage is only a part of a solver's work: that solver's name in the pipeline. */
  readonly foundBy?: string;
  /** Whether a solver that declares `refines` found it. */
  readonly isRefined?: boolean;
}

/** A problem as plain data, which can travel to a worker. */
export interface ProblemSpec {
  /** How many items there are to choose from. */
  readonly size: number;
  /** Objectives by name. `cost` is built in. */
  readonly objectives: readonly (string | Spec)[];
  /** What the items are part of, such as a graph. It must survive `structuredClone`. */
  readonly subject?: unknown;
  /** Each item's cost, zero or more; 1 by default. */
  readonly costs?: ArrayLike<number>;
  /** Items that no plan may hold. */
  readonly excluded?: readonly number[];
  /** Ask for the best k items instead of the front. */
  readonly k?: number;
  /** Ask for the best plan within this cost instead of the front. */
  readonly budget?: number;
  /** Ask for the cheapest plan that meets this instead of the front. It needs cost and one benefit. */
  readonly target?: Target;
  /** Constraints by name. Every plan must satisfy them all. */
  readonly constraints?: readonly (string | Spec)[];
}

/** How good a plan's benefit has to be. */
export type Target =
  /** This value or better. */
  | { readonly value: number }
  /** At most this far from the best end of the objective's range; with `isStrict`, less far. */
  | { readonly remaining: number; readonly isStrict?: boolean };

/** What solvers know of a constraint. */
export interface ConstraintInfo {
  readonly name: string;
  /** Whether it is declared to allow every subset of a plan that it allows. */
  readonly isHereditary: boolean;
  allows(plan: Plan): boolean;
  /** For a plan that it allows: a test of whether it allows that plan with one more item. */
  canAddTo(plan: Plan): (item: number) => boolean;
  /** No allowed plan's weights add up to more than this; Infinity where it does not say. */
  upperBound(weights: Float64Array): number;
}

/** The plans that may be chosen. */
export interface SearchSpace {
  readonly subject: unknown;
  readonly size: number;
  /** The items that are not excluded, ascending. */
  readonly candidates: readonly number[];
  readonly costs: Float64Array;
  /** The cost of all the candidates together. */
  readonly totalCost: number;
  readonly question: Question;
  /** The question's k, where it has one: no plan may hold more items. */
  readonly k: number | undefined;
  /** The question's budget, where it has one. */
  readonly budget: number | undefined;
  readonly constraints: readonly ConstraintInfo[];
  isCandidate(item: number): boolean;
  costOf(plan: Plan): number;
  /** Whether a plan of this cost is within the budget, rounding noise aside. */
  affords(cost: number): boolean;
  /** Whether every constraint allows the plan. */
  allows(plan: Plan): boolean;
  /** For an allowed plan: a test of whether the constraints allow it with one more item. */
  canAddTo(plan: Plan): (item: number) => boolean;
  /** Whether a plan respects the exclusions, k, the budget and the constraints. */
  isFeasible(plan: Plan): boolean;
}

export type Sense = 'min' | 'max';

/** What solvers and results know of an objective. */
export interface ObjectiveInfo {
  readonly name: string;
  readonly sense: Sense;
  /** As the objective declares it. `quantityOf` fills in the default. */
  readonly computes?: string;
  readonly tolerance: number;
  readonly range?: readonly [number, number];
  /** For solvers: which of `gains` and `track` it has. Results leave this out. */
  readonly offers?: readonly Offer[];
}

export interface Problem extends SearchSpace {
  readonly objectives: readonly ObjectiveInfo[];
}
