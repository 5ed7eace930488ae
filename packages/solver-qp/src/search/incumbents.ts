import { type Plan, roundCost } from '@eigenshield/core';
import type { QpAnswer, QpPlan } from '../backend.js';
import type { Model } from './model.js';

/** A range of budgets with one best known plan: a step of the front. */
export interface Cell {
  /** The cost at which the step starts. */
  readonly from: number;
  loss: number;
  plan: QpPlan;
  /** No plan within these budgets that beats this one loses less. Infinity once there is none. */
  floor: number;
}

/** What a plan must do to improve on a cell: cost at most `budget` and lose less than `target`. */
export interface Corner {
  readonly cell: Cell;
  /** It errs high by rounding noise. */
  readonly budget: number;
  /** Where the next cell starts. */
  readonly below: number;
  readonly target: number;
}

export interface Question {
  /** The weight of all edges. */
  readonly total: number;
  /** Undefined for the whole front. */
  readonly budget: number | undefined;
  readonly count: number;
  /** By position in the graph; all zero where costs do not matter. */
  readonly costs: Float64Array;
  readonly totalCost: number;
  /** Every plan's cost is a multiple of it; 0 if there is no such amount. */
  readonly step: number;
  /** Gains smaller than this are not looked for. */
  readonly margin: number;
  /** What the reductions may give away. */
  readonly allowance: number;
}

/** What `roundCost`, and the order of adding, can do to a sum of costs, as shares of it. */
export const ROUNDING = 1e-11;
const ADDING_NOISE = 1e-13;

/** The best plans so far, and how much better any other could be. */
export class Incumbents {
  /** By rising cost. One budget has a single cell. */
  readonly cells: Cell[];
  /** Rises with each improvement. */
  version = 0;

  constructor(readonly question: Question) {
    this.cells = [{ from: 0, loss: question.total, plan: { nodes: [], value: 0 }, floor: 0 }];
  }

  affords(cost: number): boolean {
    const { budget = Infinity } = this.question;
    return cost <= budget || roundCost(cost) <= budget;
  }

  /** Where the order of adding decides, the costs are added as the run adds them: by position. */
  affordsPlan(cost: number, nodes: () => Plan): boolean {
    if (this.affords(cost * (1 + ADDING_NOISE))) return true;
    if (!this.mayAfford(cost)) return false;
    const { costs } = this.question;
    return this.affords(
      Int32Array.from(nodes())
        .sort()
        .reduce((sum, node) => sum + costs[node], 0),
    );
  }

  /** Whether such a plan could be an improvement. */
  wants(cost: number, loss: number): boolean {
    const holder = this.cells[this.cellAt(cost * (1 + ADDING_NOISE))];
    return loss < holder.loss - this.question.margin / 2 && this.mayAfford(cost);
  }

  /** `nodes` is called only if the plan is ever needed, since a front can be very long. */
  offer(cost: number, loss: number, nodes: () => Plan): void {
    const { cells, question } = this;
    if (!this.affordsPlan(cost, nodes)) return;
    const from = question.budget === undefined ? roundCost(cost) : 0;
    const holder = this.cellAt(from);
    if (loss >= cells[holder].loss - question.margin / 2) return;

    let { floor } = cells[holder];
    let end = holder + 1;
    while (end < cells.length && cells[end].loss >= loss) {
      floor = Math.min(floor, cells[end++].floor);
    }
    const cell = { from, loss, plan: new LazyPlan(question.total - loss, nodes), floor };
    if (cells[holder].from < from) cells.splice(holder + 1, end - holder - 1, cell);
    else {
      Object.assign(cells[holder], cell);
      cells.splice(holder + 1, end - holder - 1);
    }
    this.version++;
  }

  /** Offers the plan that chooses these nodes of the model. */
  offerNodes(model: Model, nodes: readonly number[], loss: number): void {
    const cost = nodes.reduce((sum, node) => sum + model.costs[node], model.settledCost);
    const plan = Int32Array.from([...model.chosen, ...nodes.map((node) => model.positions[node])]);
    this.offer(cost, loss, () => Array.from(plan));
  }

  /** The corners of the cells that are not proven yet, by rising budget. */
  corners(): Corner[] {
    return this.cells.flatMap((cell, index) => {
      const target = cell.loss - this.question.margin;
      if (cell.floor >= target) return [];
      const below = this.cells[index + 1]?.from ?? Infinity;
      return [{ cell, budget: this.lastBudget(below), below, target }];
    });
  }

  answer(): QpAnswer {
    const { cells } = this;
    const { total, margin, allowance } = this.question;
    const bounds = cells.map(({ loss, floor }, index) => ({
      value: total - Math.max(0, Math.min(floor, loss - margin) - allowance),
      below: cells[index + 1]?.from ?? Infinity,
    }));
    return { plans: cells.map(({ plan }) => plan), bounds };
  }

  /** Whether the budget could allow this cost if its terms were added in another order. */
  private mayAfford(cost: number): boolean {
    return this.affords(cost * (1 - ADDING_NOISE));
  }

  private lastBudget(below: number): number {
    const { budget = Infinity, totalCost, step } = this.question;
    const most = Math.min(budget, totalCost) * (1 + ROUNDING);
    if (step === 0) return below === Infinity ? most : below * (1 - ADDING_NOISE);
    const steps = below === Infinity ? Math.floor(most / step) : Math.round(below / step) - 1;
    return steps * step * (1 + ADDING_NOISE);
  }

  private cellAt(cost: number): number {
    let [low, high] = [0, this.cells.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.cells[middle].from <= cost) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Records that no plan which improves on the corner loses less than `floor`. */
export function raiseFloor({ cell }: Corner, floor: number): void {
  cell.floor = Math.max(cell.floor, floor);
}

class LazyPlan implements QpPlan {
  constructor(
    readonly value: number,
    private readonly list: () => Plan,
  ) {}

  get nodes(): Plan {
    return this.list();
  }
}
