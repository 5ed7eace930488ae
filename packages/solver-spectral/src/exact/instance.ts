import {
  type Bound,
  InputError,
  type Plan,
  type Problem,
  type ScoredPlan,
  soleBenefit,
  type Work,
} from '@eigenshield/core';
import { type Graph, graphOf } from '@eigenshield/graphs';
import { type EigenSolver, leadingPair } from '@eigenshield/spectral';
import { Staircase, type Step } from '../refine/staircase.js';

const OBJECTIVE = 'eigen-drop';

/** More than the rounding in any sum of costs, as a share of the sum. */
const COST_NOISE = 1e-10;

export function* createInstance(
  problem: Problem,
  eigen: EigenSolver,
  tolerance: number,
): Work<Instance> {
  const benefit = soleBenefit(problem.objectives);
  if (benefit === undefined || problem.objectives[benefit].name !== OBJECTIVE) {
    const names = problem.objectives.map(({ name }) => name).filter((name) => name !== 'cost');
    throw new InputError(
      `exact proves the eigen-drop only, not ${names.join(' with ') || 'cost alone'}. Try the solver auto.`,
    );
  }
  const graph = graphOf(problem);
  const { value, vector } = yield* leadingPair(eigen, graph);
  return new Instance(problem, graph, benefit, value, vector, tolerance * value);
}

/** A problem in the terms of the proof: λ rather than its drop, and one price for k and costs. */
export class Instance {
  /** Each node's cost, or 1 when the question is the best k. */
  readonly prices: Float64Array;
  readonly wantsFront: boolean;
  readonly excluded: readonly number[];
  /** The mean price of a candidate, or 1 if they all cost nothing. */
  readonly typicalPrice: number;
  /** A first guess at the relaxation's vector, which loads each node with about its price. */
  readonly evenVector: Float64Array;
  /** Every price is a multiple of this; zero if there is no such number. */
  private readonly grain: number;

  constructor(
    readonly problem: Problem,
    readonly graph: Graph,
    private readonly benefit: number,
    readonly lambda: number,
    readonly eigenvector: Float64Array,
    /** In units of λ itself. */
    readonly tolerance: number,
  ) {
    this.prices = problem.k === undefined ? problem.costs : problem.costs.map(() => 1);
    this.wantsFront = problem.k === undefined && problem.budget === undefined;
    this.excluded = [...this.prices.keys()].filter((node) => !problem.isCandidate(node));
    this.grain = grainOf(problem.candidates.map((node) => this.prices[node]));
    const total = problem.k === undefined ? problem.totalCost : problem.candidates.length;
    this.typicalPrice = total / problem.candidates.length || 1;
    const strength = graph.weights?.reduce((sum, weight) => sum + weight, 0) ?? 2 * graph.edgeCount;
    const entry = Math.sqrt((this.typicalPrice * graph.nodeCount) / (2 * strength || 1));
    this.evenVector = this.prices.map(() => entry);
  }

  /**
   * Any plan that leaves a λ under the threshold leaves at most this. Without weights, the only
   * values under 2 are 2·cos(π/h) for whole h (Smith, 1970).
   */
  levelUnder(threshold: number): number {
    if (this.graph.weights || threshold >= 2 - 1e-6) return threshold;
    const h = Math.floor(Math.PI / Math.acos(threshold / 2));
    return Math.min(threshold, Math.max(0.25, 2 * Math.cos(Math.PI / h) + 1e-12));
  }

  /** No feasible plan that costs less than `below` has a higher price than this. */
  capBelow(below: number): number {
    const { problem, grain } = this;
    if (problem.k !== undefined) return problem.k;
    const most = Math.min(below, problem.budget ?? Infinity, problem.totalCost);
    const cap = most * (1 + COST_NOISE);
    if (grain === 0) return cap;
    const grains = Math.min(Math.floor(cap / grain), Math.ceil(below / grain - 1e-6) - 1);
    return grains * grain * (1 + COST_NOISE);
  }

  /** The least that a plan can cost if it costs `cost` or more. */
  roundUp(cost: number): number {
    const least = cost * (1 - COST_NOISE);
    return this.grain === 0 ? least : Math.ceil(least / this.grain) * this.grain;
  }

  /** The best of these plans at each cost. With k or a budget, all compete for one step. */
  staircaseOf(plans: readonly ScoredPlan[]): Staircase {
    const nothing = { plan: [], cost: 0, lambda: this.lambda };
    const steps = plans.map((scored) => this.stepOf(scored));
    return new Staircase(this.problem.objectives[this.benefit].tolerance, [...steps, nothing]);
  }

  stepOf({ plan, values }: ScoredPlan): Step {
    const cost = this.wantsFront ? this.problem.costOf(plan) : 0;
    return { plan, cost, lambda: this.lambda - values[this.benefit] };
  }

  /** States that no plan that costs less than `below` leaves a λ under `floor`. */
  bound(floor: number, below = Infinity): Bound {
    const value = this.lambda - Math.max(0, floor);
    return { objective: OBJECTIVE, value, below, tolerance: this.tolerance };
  }

  /** Plans to have at once: what costs nothing, and everything or a first choice by eigenvector. */
  obviousPlans(): Plan[] {
    const { problem, prices, eigenvector } = this;
    const { candidates, k } = problem;
    const free = candidates.filter((node) => prices[node] === 0);
    if (this.wantsFront) return [free, candidates];
    const worth = (node: number): number => eigenvector[node] ** 2 / prices[node];
    const ranked = candidates
      .filter((node) => prices[node] > 0)
      .sort((a, b) => worth(b) - worth(a));
    if (k !== undefined) return [ranked.slice(0, k)];
    let spent = 0;
    const within = ranked.filter((node) => (spent += prices[node]) <= problem.budget!);
    return [free, [...free, ...within]].filter((plan) => problem.isFeasible(plan));
  }

  /** The plan, brought up to exactly k nodes where k is asked for. */
  filled(plan: Plan): Plan {
    const { k, candidates } = this.problem;
    if (k === undefined || plan.length >= k) return plan;
    const taken = new Set(plan);
    return [...plan, ...candidates.filter((node) => !taken.has(node)).slice(0, k - plan.length)];
  }
}

/** The greatest common divisor of prices with up to six decimals, or zero. */
function grainOf(prices: readonly number[]): number {
  let divisor = 0;
  for (const price of prices) {
    let millionths = Math.round(price * 1e6);
    if (millionths / 1e6 !== price || !Number.isSafeInteger(millionths)) return 0;
    while (millionths > 0) [divisor, millionths] = [millionths, divisor % millionths];
  }
  return divisor / 1e6;
}
