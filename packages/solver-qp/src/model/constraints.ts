import { commonDivisor, sum, sumAt } from '@eigenshield/common';
import { type Plan, roundCost } from '@eigenshield/core';
import { COST_ROUNDING, SUMMATION_ERROR } from '../tuning.js';
import type { Model } from './model.js';

/** cost ≤ budget, as the run rounds it. */
export function isWithin(budget: number, cost: number): boolean {
  return cost <= budget || roundCost(cost) <= budget;
}

/** cost(x) ≤ budget and Σ xᵢ ≤ count, either of which may be Infinity. */
export class Constraints {
  /** Every plan's cost is a multiple of it; 0 if there is no such amount. */
  readonly costUnit: number;
  /** The share by which the search's own sum of a plan's costs may be off. */
  readonly sumError: number;
  private readonly totalCost: number;

  /** `costs` are by position in the graph. */
  constructor(
    readonly budget: number,
    readonly count: number,
    private readonly costs: Float64Array,
    model: Model,
  ) {
    this.costUnit = commonDivisor(model.costs);
    this.sumError = Math.max(SUMMATION_ERROR, (model.size * Number.EPSILON) / 2);
    this.totalCost = sum(model.costs) * (1 + this.sumError);
  }

  /** A plan's cost as the run has it. Where the search's own sum leaves the last digit in doubt, it is added again. */
  roundedCost(cost: number, plan: () => Plan): number {
    const least = roundCost(cost * (1 - this.sumError));
    const isSure = least === roundCost(cost * (1 + this.sumError));
    return isSure ? least : roundCost(sumAt(this.costs, plan()));
  }

  affordsPlan(cost: number, plan: () => Plan): boolean {
    if (isWithin(this.budget, cost * (1 + this.sumError))) return true;
    if (!isWithin(this.budget, cost * (1 - this.sumError))) return false;
    return this.roundedCost(cost, plan) <= this.budget;
  }

  /** The most that a feasible plan can cost while it costs less than `below`. */
  budgetBelow(below: number): number {
    const { costUnit } = this;
    const most = Math.min(this.budget, this.totalCost) * (1 + COST_ROUNDING);
    if (costUnit === 0) return below === Infinity ? most : below * (1 - SUMMATION_ERROR);
    const units =
      below === Infinity ? Math.floor(most / costUnit) : Math.round(below / costUnit) - 1;
    return units * costUnit * (1 + this.sumError);
  }
}
