import { sum } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import { type Corner, type Incumbents, raiseFloor } from './incumbents.js';
import { fullLoss, gainsOf, type Model, nodesOf, settle } from './model.js';
import { type Price, purse, scaled } from './prices.js';
import { Relaxation } from './relaxation.js';

/** A model to search, with a floor on the loss of the plans that it leaves out. */
export interface Core {
  readonly model: Model;
  readonly outside: number;
}

const SWEEPS = 8;
const FINAL_SWEEPS = 32;
/** The factors by which the search for the best price steps, in turn. */
const STRIDES = [2, 1.4, 1.15, 1.05];
const MOST_STEPS = 6;
/** A round that leaves more than this share of the nodes in doubt is the last. */
const STALLED = 0.8;

/** For one budget or count: settles the nodes on which all better plans must agree. */
export class Fixing {
  /** For each node, a floor on the plans that go against the relaxation's choice for it. */
  private floors = new Float64Array(0);
  private isFavoured = new Uint8Array(0);

  constructor(
    private model: Model,
    private prices: readonly Price[],
    private readonly incumbents: Incumbents,
    private readonly smallModel: number,
  ) {}

  /** Returns the nodes most in doubt, at most `most` of them, with the rest settled. */
  *core(corner: Corner, most: number): Work<Core> {
    this.dropHopeless(corner);
    while (this.model.size > this.smallModel) {
      yield* this.relax(corner);
      const { model, floors } = this;
      if (corner.cell.floor >= corner.target)
        return { model: settle(model, []), outside: Infinity };
      const doubtful = nodesOf(model).filter((node) => floors[node] < corner.target);
      yield;
      if (doubtful.length > most && doubtful.length > STALLED * model.size) {
        doubtful.sort((a, b) => floors[a] - floors[b]);
        yield;
        return {
          model: this.settleAllBut(doubtful.slice(0, most)),
          outside: floors[doubtful[most]],
        };
      }
      this.model = this.settleAllBut(doubtful);
      if (doubtful.length > STALLED * model.size) break;
    }
    return { model: this.model, outside: Infinity };
  }

  /** Under a count, keeps each node that would fall short even beside the best of the others. */
  private dropHopeless({ target }: Corner): void {
    const { model } = this;
    const places = this.incumbents.question.count - model.chosen.length;
    if (places < 1 || places >= model.size) return;
    const gains = gainsOf(model);
    const others = sum(gains.toSorted().subarray(model.size - places + 1));
    const needed = fullLoss(model) - target - others;
    const hopeful = nodesOf(model).filter((node) => gains[node] > needed);
    this.model = settle(model, hopeful);
  }

  private *relax(corner: Corner): Work<void> {
    const { model } = this;
    const relaxation = new Relaxation(model);
    const { count } = this.incumbents.question;
    function* boundAt(price: Price, sweeps: number): Work<number> {
      return (yield* relaxation.ascend(price, sweeps)) - purse(model, price, corner.budget, count);
    }

    this.floors = new Float64Array(model.size).fill(-Infinity);
    this.isFavoured = new Uint8Array(model.size);
    const prices: Price[] = [];
    for (const guess of this.prices) {
      const price = yield* climb(guess, (trial) => boundAt(trial, SWEEPS));
      prices.push(price);
      const bound = yield* boundAt(price, FINAL_SWEEPS);
      raiseFloor(corner, bound);
      for (let node = 0; node < model.size; node++) {
        const reducedCost = relaxation.reducedCost(node);
        if (bound + Math.abs(reducedCost) <= this.floors[node]) continue;
        this.floors[node] = bound + Math.abs(reducedCost);
        this.isFavoured[node] = reducedCost < 0 ? 1 : 0;
      }
    }
    this.prices = prices;
  }

  private settleAllBut(open: readonly number[]): Model {
    const isChosen = this.isFavoured.slice();
    for (const node of open) isChosen[node] = 0;
    const chosen = nodesOf(this.model).filter((node) => isChosen[node]);
    return settle(this.model, open, chosen);
  }
}

/** The bound is concave in the price, so shorter and shorter steps uphill find its peak. */
function* climb(guess: Price, boundAt: (price: Price) => Work<number>): Work<Price> {
  let [best, bestBound] = [guess, yield* boundAt(guess)];
  for (const stride of STRIDES) {
    for (const factor of [stride, 1 / stride]) {
      const from = best;
      for (let step = 0; step < MOST_STEPS; step++) {
        const trial = scaled(best, factor);
        const bound = yield* boundAt(trial);
        if (bound <= bestBound) break;
        [best, bestBound] = [trial, bound];
      }
      if (best !== from) break;
    }
  }
  return best;
}
