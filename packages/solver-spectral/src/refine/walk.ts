import type { Random } from '@eigenshield/core';
import type { Meter } from './meter.js';
import { LEAST_PIVOT, type Tableau } from './tableau.js';

/** The share of moves that start by removing a node, not by bringing one back. */
const REMOVAL_SHARE = 0.4;
/** Greedy choices are scaled by a random factor between 1 − NOISE and 1. */
const NOISE = 0.3;
/** How much the determinant counts beside the cost, in units of temperature. */
const SLACK_WEIGHT = 3;
/** Room that is not enough counts for this share, as a second removal must follow. */
const PARTIAL_ROOM = 0.7;
/** A move is given up once making room has cost this many times the node's price. */
const MOST_OUTLAY = 1.3;

/**
 * A Metropolis walk on the cost of plans that keep λ under the tableau's threshold. A move forces
 * one node in or out, removes what must go to make room, and brings back whatever then fits.
 */
export class Walk {
  private readonly column: Float64Array;
  /** What the current trial adds to the plan's cost. */
  private rise = 0;

  /** A node whose price is Infinity is never removed. `visit` sees every trial, taken or not. */
  constructor(
    private readonly tableau: Tableau,
    private readonly prices: Float64Array,
    private readonly random: Random,
    private readonly meter: Meter,
    private readonly visit: () => void,
  ) {
    this.column = new Float64Array(tableau.size);
  }

  /** Tries one move, and returns whether it was made. */
  step(temperature: number): boolean {
    const { tableau, random } = this;
    this.rise = 0;
    this.meter.spent += 200;
    const allowed = -temperature * Math.log(random.next());
    const isFeasible = random.next() < REMOVAL_SHARE ? this.forceOut() : this.forceIn(allowed);
    if (isFeasible) this.visit();
    // Of two plans that cost the same, the one with the greater determinant has more room left.
    const isAccepted =
      isFeasible &&
      this.rise - SLACK_WEIGHT * temperature * Math.log(tableau.determinantRatio()) <= allowed;
    if (isAccepted) tableau.commit();
    else tableau.rollBack();
    return isAccepted;
  }

  private forceIn(allowed: number): boolean {
    const { tableau, prices } = this;
    const node = this.draw(0);
    if (node < 0) return false;
    const mostOutlay = MOST_OUTLAY * prices[node] + allowed;
    while (tableau.diagonal[node] < LEAST_PIVOT) {
      const blocker = tableau.room > 1 ? this.cheapestBlocker(node) : -1;
      if (blocker < 0) return false;
      // The first removal may cost anything, as it may make room for many nodes.
      if (this.rise > 0 && this.rise + prices[blocker] > mostOutlay) return false;
      this.toggle(blocker);
    }
    this.toggle(node);
    this.refill(-1);
    return true;
  }

  private forceOut(): boolean {
    const { tableau, prices } = this;
    const [first, second] = [this.draw(1), this.draw(1)];
    if (first < 0 || second < 0) return false;
    const load = (node: number): number => (-tableau.diagonal[node] - 1) / prices[node];
    const node = load(first) > load(second) ? first : second;
    if (prices[node] === Infinity) return false;
    this.toggle(node);
    this.visit();
    this.refill(node);
    return true;
  }

  /** The kept node that, give or take some noise, makes most room for `node` at its price. */
  private cheapestBlocker(node: number): number {
    const { column, prices, random } = this;
    const { diagonal, kept, size } = this.tableau;
    this.tableau.readColumn(node, column);
    const shortfall = 2 * LEAST_PIVOT - diagonal[node];
    let best = -1;
    let bestScore = 0;
    for (let other = 0; other < size; other++) {
      if (!kept[other]) continue;
      const room = (column[other] * column[other]) / -diagonal[other];
      const merit = (room >= shortfall ? shortfall : room * PARTIAL_ROOM) / prices[other];
      if (merit <= bestScore) continue;
      const score = merit * (1 - NOISE * random.next());
      if (score <= bestScore) continue;
      best = other;
      bestScore = score;
    }
    this.meter.spent += 3 * size;
    return best;
  }

  /** Brings back nodes until none fits: first those that save most for the room they take. */
  private refill(barred: number): void {
    const { tableau, prices, random } = this;
    const { diagonal, size } = tableau;
    while (tableau.room > 0) {
      let best = -1;
      let bestScore = 0;
      for (let node = 0; node < size; node++) {
        if (diagonal[node] < LEAST_PIVOT || node === barred) continue;
        const score = (prices[node] * (1 - NOISE * random.next())) / (1.001 - diagonal[node]);
        if (score <= bestScore) continue;
        best = node;
        bestScore = score;
      }
      this.meter.spent += size;
      if (best < 0) return;
      this.toggle(best);
    }
  }

  private toggle(node: number): void {
    this.rise += this.tableau.kept[node] ? this.prices[node] : -this.prices[node];
    this.tableau.toggle(node);
  }

  /** A random kept (1) or removed (0) node, or −1 if none turns up. */
  private draw(state: number): number {
    const { kept, size } = this.tableau;
    for (let attempt = 0; attempt < 2 * size; attempt++) {
      const node = this.random.int(size);
      if (kept[node] === state) return node;
    }
    return -1;
  }
}
