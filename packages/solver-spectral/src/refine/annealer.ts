import { type Plan, type Random, roundCost, type Work } from '@eigenshield/core';
import { Gauge } from './gauge.js';
import type { Meter } from './meter.js';
import { recombine } from './recombine.js';
import type { Staircase } from './staircase.js';
import { LEAST_PIVOT, Tableau } from './tableau.js';
import { Walk } from './walk.js';
import type { Window } from './window.js';

/** How far under a step's λ its threshold lies, as a share: well clear of rounding errors. */
const MARGIN = 1e-7;
/** A run's temperature starts between these shares of a typical price, and falls to a part. */
const COLDEST = 0.05;
const HOTTEST = 0.2;
const FINAL_HEAT = 0.3;
/** Accepted moves between two improvements of the tableau's guess, and between recombinations. */
const MOVES_PER_GUESS = 10;
const MOVES_PER_RECOMBINATION = 3;

/** The threshold that shuts out plans with this λ, and next to no better one. */
export function justUnder(lambda: number): number {
  return lambda * (1 - MARGIN);
}

/** Anneals plans within a window, and puts every plan that it passes to the staircase. */
export class Annealer {
  private readonly tableau: Tableau;
  private readonly gauge: Gauge;
  private readonly walk: Walk;
  private threshold = 0;

  constructor(
    private readonly window: Window,
    private readonly staircase: Staircase,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.tableau = new Tableau(window.matrix, window.nodes.length, meter);
    this.gauge = new Gauge(this.tableau);
    this.walk = new Walk(this.tableau, window.prices, random, meter, () => this.record());
  }

  /** Looks for cheap plans that keep λ under the threshold. `start` need not be one. */
  *anneal(start: Plan, threshold: number, work: number): Work<void> {
    const { tableau, window, staircase, random, meter, walk } = this;
    if (!(yield* this.load(window.keptBy(start), threshold))) return;
    this.record();
    const heat = this.typicalPrice() * COLDEST * (HOTTEST / COLDEST) ** random.next();
    // The cheapest plan known under the threshold collects the better parts of what the walk meets.
    const holder = staircase.steps.find(({ lambda }) => lambda < justUnder(threshold));
    const best = holder ? window.keptBy(holder.plan) : tableau.kept.slice();
    const end = meter.spent + work;
    for (let accepted = 0; meter.spent < end;) {
      if (meter.isPauseDue()) yield;
      const left = (end - meter.spent) / work;
      if (!walk.step(heat * (FINAL_HEAT + (1 - FINAL_HEAT) * left))) continue;
      if (++accepted % MOVES_PER_GUESS === 0) tableau.improveGuess();
      if (accepted % MOVES_PER_RECOMBINATION === 0) {
        recombine(window, best, tableau.kept);
        meter.spent += 10 * tableau.size;
      }
      if (tableau.isWorn && !(yield* this.load(tableau.kept.slice(), threshold))) return;
    }
    const isNew = staircase.toBeat(roundCost(window.costOf(best))) > threshold;
    if (isNew && (yield* this.load(best, threshold))) this.record();
  }

  /** Keeps as many of the wanted nodes as fit. Fails if one that cannot be removed does not. */
  private *load(wanted: Uint8Array, threshold: number): Work<boolean> {
    const { tableau } = this;
    const { prices } = this.window;
    const order = this.random.shuffle(wanted.keys()).filter((node) => wanted[node]);
    const pinned = order.filter((node) => prices[node] === Infinity);
    tableau.reset(threshold);
    this.threshold = threshold;
    for (const node of [...pinned, ...order.filter((other) => prices[other] < Infinity)]) {
      if (this.meter.isPauseDue()) yield;
      if (tableau.diagonal[node] >= LEAST_PIVOT) {
        tableau.toggle(node);
        // The tableau applies updates two at a time.
        if (tableau.room % 2 === 0) tableau.commit();
      } else if (prices[node] === Infinity) return false;
    }
    tableau.commit();
    tableau.improveGuess();
    return true;
  }

  private record(): void {
    const { staircase, window, threshold } = this;
    const { kept } = this.tableau;
    const cost = roundCost(window.costOf(kept));
    const lambda = threshold * this.gauge.read(staircase.toBeat(cost) / threshold);
    this.meter.spent += 4 * kept.length;
    if (lambda < Infinity) staircase.offer({ plan: window.planOf(kept), cost, lambda });
  }

  /** The geometric mean of the removed nodes' prices, which sets the scale of temperature. */
  private typicalPrice(): number {
    const removed = this.window.prices.filter((_, node) => !this.tableau.kept[node]);
    return Math.exp(removed.reduce((sum, price) => sum + Math.log(price), 0) / removed.length) || 0;
  }
}
