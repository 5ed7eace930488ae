import { defineService, type Plan, type Search } from '@eigenshield/core';

/**
 * Shield-value as weighted coverage: choose nodes so that the edges they touch weigh the most.
 * With neither `budget` nor `count` it asks for the whole front.
 */
export interface QpProblem {
  /** The edges in compressed sparse rows, as in a `Graph`. */
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  /** Zero or more, beside `neighbours`. */
  readonly weights: Float64Array;
  readonly costs: Float64Array;
  /** The nodes that may be chosen, ascending. */
  readonly candidates: readonly number[];
  /** The most that a plan may cost. */
  readonly budget?: number;
  /** The most nodes that a plan may hold. */
  readonly count?: number;
  /** A plan this close to the best value counts as optimal. */
  readonly tolerance: number;
}

export interface QpPlan {
  readonly nodes: Plan;
  /** The weight of the edges that the nodes touch. */
  readonly value: number;
}

/** No feasible plan that costs less than `below` is worth more than `value`. */
export interface QpBound {
  readonly value: number;
  /** Infinity for a bound on every feasible plan. */
  readonly below: number;
}

export interface QpAnswer {
  /** The front by rising cost, or the one best plan. */
  readonly plans: readonly QpPlan[];
  /** One for each plan, reaching to the next plan's cost. */
  readonly bounds: readonly QpBound[];
}

export interface QpContext {
  /** Aborts when the run ends, for work outside the generator. */
  readonly signal: AbortSignal;
  /** Give up on the proof after about this many search nodes. May be Infinity. */
  readonly maxNodes: number;
  /** Call it with `yield*` whenever the answer has improved: the run may stop at any time. */
  readonly improved: (answer: QpAnswer) => Search;
  /** Tells how many search nodes there have been in all. */
  readonly searched: (nodes: number) => void;
  /** Adds a sentence to the result's notes. */
  readonly note?: (text: string) => void;
}

/** For a solve whose progress nobody follows. */
export const UNOBSERVED = { *improved(): Search {}, searched(): void {} };

export interface QpBackend {
  solve(problem: QpProblem, context: QpContext): Search<QpAnswer>;
}

export const QpBackend = defineService<QpBackend>('qp-backend');
