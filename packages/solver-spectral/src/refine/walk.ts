import type { Random } from '@eigenshield/core';
import type { Meter } from './meter.js';
import { LEAST_PIVOT, type Tableau } from './tableau.js';
import { P } from './tune.js';

const REMOVAL_SHARE = P('REM', 0.4);
const NOISE = P('NOISE', 0.3);
const SLACK_WEIGHT = P('MU', 3);
const MID = P('MID', 1);
const TOUR = P('TOUR', 1);
const CUT = P('CUT', 1.3);
const FILL = P('FILL', 1);
const PART = P('PART', 0.3);

/**
 * A Metropolis walk on the cost of plans that keep λ under the tableau's threshold. A move forces
 * one node in or out, removes what must go to make room, and brings back whatever then fits.
 */
export class Walk {
  private readonly column: Float64Array;
  /** What the current trial adds to the plan's cost. */
  private rise = 0;

  /** A node whose price is Infinity is never removed. */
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
    const { tableau } = this;
    let node = this.draw(0);
    if (node < 0) return false;
    for (let round = 1; round < TOUR; round++) {
      const other = this.draw(0);
      if (
        other >= 0 &&
        (1 - tableau.diagonal[other]) / this.prices[other] <
          (1 - tableau.diagonal[node]) / this.prices[node]
      )
        node = other;
    }
    while (tableau.diagonal[node] < LEAST_PIVOT) {
      const blocker = tableau.room > 1 ? this.cheapestBlocker(node) : -1;
      if (blocker < 0) return false;
      if (this.rise > 0 && this.rise + this.prices[blocker] > CUT * this.prices[node] + allowed)
        return false;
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
    if (MID) this.visit();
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
      const merit = (room >= shortfall ? shortfall : room * (1 - PART)) / prices[other];
      if (merit <= bestScore) continue;
      const score = merit * (1 - NOISE * random.next());
      if (score <= bestScore) continue;
      best = other;
      bestScore = score;
    }
    this.meter.spent += 3 * size;
    return best;
  }

  /** Brings back nodes, the dearest first, until none fits. */
  private refill(barred: number): void {
    const { tableau, prices, random } = this;
    const { diagonal, size } = tableau;
    while (tableau.room > 0) {
      let best = -1;
      let bestScore = 0;
      for (let node = 0; node < size; node++) {
        if (diagonal[node] < LEAST_PIVOT || node === barred) continue;
        const score =
          (prices[node] * (1 - NOISE * random.next())) / (1.001 - FILL * diagonal[node]);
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
