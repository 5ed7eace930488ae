import { type Plan, type Random, roundCost, type Work } from '@eigenshield/core';
import { Gauge } from './gauge.js';
import type { Meter } from './meter.js';
import type { Staircase } from './staircase.js';
import { LEAST_PIVOT, Tableau } from './tableau.js';
import { P } from './tune.js';
import { Walk } from './walk.js';
import type { Window } from './window.js';

/** How far under a step's λ its threshold lies, as a share: well clear of rounding errors. */
const MARGIN = 1e-7;
const MOVES_PER_NODE = P('LEN', 5);
const COLDEST = P('T0', 0.05);
const HOTTEST = P('T1', 0.2);
const REACH = P('REACH', 3);

/** Anneals plans within a window, and puts every plan that it passes to the staircase. */
export class Annealer {
  private readonly tableau: Tableau;
  private readonly gauge: Gauge;
  private readonly walk: Walk;

  constructor(
    private readonly window: Window,
    private readonly staircase: Staircase,
    private readonly random: Random,
    private readonly meter: Meter,
  ) {
    this.tableau = new Tableau(window.matrix, window.nodes.length, meter);
    this.gauge = new Gauge(this.tableau);
    this.walk = new Walk(this.tableau, window.prices, random, meter);
  }

  /** Tries to beat a step near this cost, starting from one of its neighbours. */
  *challenge(cost: number): Work<void> {
    const { staircase, random } = this;
    const { steps } = staircase;
    const near = (index: number, reach: number): number =>
      Math.max(0, Math.min(steps.length - 1, index + random.int(2 * reach + 1) - reach));
    const rival = near(staircase.indexAt(cost), 1);
    const start = steps[near(rival, random.next() < 0.2 ? 5 * REACH : REACH)];
    // Nothing gets under the λ of the last step for more, but something may equal it for less.
    const { lambda } = steps[Math.max(0, Math.min(rival, steps.length - 2))];
    yield* this.anneal(start.plan, lambda * (1 - MARGIN));
  }

  /** Looks for cheap plans that keep λ under the threshold. `start` need not be one. */
  *anneal(start: Plan, threshold: number): Work<void> {
    const { tableau, random, meter, walk } = this;
    if (!(yield* this.load(this.window.keptBy(start), threshold))) return;
    this.record(threshold);
    const heat = this.typicalPrice() * COLDEST * (HOTTEST / COLDEST) ** random.next();
    const moves = MOVES_PER_NODE * tableau.size;
    for (let move = 0; move < moves; move++) {
      if (meter.isPauseDue()) yield;
      if (!walk.step(heat * (1 - (P0 * move) / moves))) continue;
      this.record(threshold);
      if (tableau.isWorn && !(yield* this.load(tableau.kept.slice(), threshold))) return;
    }
  }

  /** Keeps as many of the wanted nodes as fit. Fails if one that cannot be removed does not. */
  private *load(wanted: Uint8Array, threshold: number): Work<boolean> {
    const { tableau } = this;
    const { prices } = this.window;
    const order = this.random.shuffle(wanted.keys()).filter((node) => wanted[node]);
    const pinned = order.filter((node) => prices[node] === Infinity);
    tableau.reset(threshold);
    for (const node of [...pinned, ...order.filter((other) => prices[other] < Infinity)]) {
      if (this.meter.isPauseDue()) yield;
      if (tableau.diagonal[node] >= LEAST_PIVOT) {
        tableau.toggle(node);
        tableau.commit();
      } else if (prices[node] === Infinity) return false;
    }
    return true;
  }

  private record(threshold: number): void {
    const { staircase, window } = this;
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
const P0 = P('COOL', 0.7);
