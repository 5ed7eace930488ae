import type { Plan } from '@eigenshield/core';
import type { SearchContext } from '../context.js';
import { MOVES, NUMERICS, WORK } from '../tuning.js';
import type { ItemTableau } from './tableau.js';

const MOST_LOAD = 1 - NUMERICS.leastPivot;

/**
 * A Metropolis chain on the plans that keep λ under the tableau's threshold. A move drops one item and
 * takes what it must to keep λ there, or takes one; then it drops whatever else it can. The caller
 * looks at each trial, and then has it accepted or turned down.
 */
export class ItemChain {
  /** Of the plan, with the current trial. */
  cost = 0;
  private costBefore = 0;
  private mostRise = 0;
  /** By place in `movable`. */
  private readonly costs: Float64Array;
  private readonly droppable: Int32Array;

  constructor(
    private readonly context: SearchContext,
    private readonly tableau: ItemTableau,
  ) {
    this.costs = Float64Array.from(context.movable, (item) => context.costs[item]);
    this.droppable = new Int32Array(this.costs.length);
  }

  /** Call when the tableau has been reset. */
  restart(): void {
    this.cost = this.costs.reduce(
      (sum, cost, place) => sum + cost * this.tableau.isTaken[place],
      0,
    );
  }

  plan(): Plan {
    const { alwaysRemoved, movable } = this.context;
    return alwaysRemoved.concat(movable.filter((_, place) => this.tableau.isTaken[place]));
  }

  isAllowed(): boolean {
    const { isConstrained, problem, counter } = this.context;
    if (!isConstrained) return true;
    const plan = this.plan();
    counter.spent += WORK.perConstraintCheck(plan.length, this.costs.length);
    return problem.allows(plan);
  }

  /** Makes a trial. Returns false if it came to nothing, or to a forbidden plan. */
  propose(temperature: number): boolean {
    const { random, counter } = this.context;
    counter.spent += 300;
    this.costBefore = this.cost;
    this.mostRise = -temperature * Math.log(random.next());
    const isMade = random.next() < MOVES.removalShare ? this.forceTake() : this.forceDrop();
    return isMade && this.isAllowed();
  }

  /**
   * The energy is cost − weight · temperature · log det(tI − B). The second term is a barrier: of two
   * plans that cost the same, it favours the one whose eigenvalues are further from t.
   */
  decide(isFeasible: boolean, temperature: number): boolean {
    const { tableau } = this;
    const barrier = MOVES.barrierWeight * temperature * tableau.logDeterminantChange;
    const isAccepted = isFeasible && this.cost - this.costBefore - barrier <= this.mostRise;
    if (isAccepted) tableau.commit();
    else {
      tableau.rollBack();
      this.cost = this.costBefore;
    }
    return isAccepted;
  }

  /**
   * Drops items until none can go: first those with the greatest cost / load. Loads only rise, so each
   * round looks only at what could go in the last. Returns false if the trial ran out of room first.
   */
  dropAll(barred = -1): boolean {
    const { tableau, costs, droppable } = this;
    const { random, counter } = this.context;
    const { isTaken } = tableau;
    let count = 0;
    for (let place = 0; place < costs.length; place++)
      if (isTaken[place] && place !== barred) droppable[count++] = place;
    counter.spent += costs.length;
    while (tableau.togglesLeft > 0) {
      counter.spent += 12 * count;
      let best = -1;
      let bestScore = 0;
      let left = 0;
      for (let at = 0; at < count; at++) {
        const place = droppable[at];
        const load = isTaken[place] ? tableau.load(place) : Infinity;
        if (!(load < MOST_LOAD)) continue;
        droppable[left++] = place;
        const score = (costs[place] * (1 - MOVES.noise * random.next())) / (0.001 + Math.abs(load));
        if (score <= bestScore) continue;
        best = place;
        bestScore = score;
      }
      if (best < 0) return true;
      count = left;
      this.toggle(best);
    }
    return false;
  }

  private forceDrop(): boolean {
    const { tableau, costs } = this;
    const place = this.draw(1);
    if (place < 0) return false;
    const mostOutlay = MOVES.mostOutlay * costs[place] + this.mostRise;
    for (let load; !((load = tableau.load(place)) < MOST_LOAD);) {
      const relief = tableau.togglesLeft > 1 ? this.bestRelief(place, load - MOST_LOAD) : -1;
      if (relief < 0) return false;
      // The first item may cost anything, as it may let many go.
      const outlay = this.cost - this.costBefore;
      if (outlay > 0 && outlay + costs[relief] > mostOutlay) return false;
      this.toggle(relief);
    }
    this.toggle(place);
    this.dropAll();
    return true;
  }

  private forceTake(): boolean {
    const [first, second] = [this.draw(0), this.draw(0)];
    if (first < 0 || second < 0) return false;
    const merit = (place: number): number => this.tableau.load(place) / this.costs[place];
    const place = merit(first) > merit(second) ? first : second;
    this.toggle(place);
    this.dropAll(place);
    return true;
  }

  /** The item that, give or take some noise, most lowers the load at `place` for its cost. */
  private bestRelief(place: number, excess: number): number {
    const { tableau, costs } = this;
    const { random, counter } = this.context;
    const { isTaken } = tableau;
    const mayTake = this.takeTest(place);
    const meritOf = (relief: number): number =>
      relief > excess ? excess : relief * MOVES.partialCredit;
    tableau.aimAt(place);
    let best = -1;
    let bestScore = 0;
    for (let other = 0; other < costs.length; other++) {
      if (isTaken[other] || meritOf(tableau.mostRelief(other)) <= bestScore * costs[other])
        continue;
      const score =
        (meritOf(tableau.relief(other)) / costs[other]) * (1 - MOVES.noise * random.next());
      if (!(score > bestScore) || !mayTake(other)) continue;
      best = other;
      bestScore = score;
    }
    counter.spent += 8 * costs.length;
    return best;
  }

  /** A test of whether the constraints let one more item be taken, once `leaving` has gone. */
  private takeTest(leaving: number): (place: number) => boolean {
    const { isConstrained, problem, movable, counter } = this.context;
    if (!isConstrained) return always;
    const plan = this.plan().filter((item) => item !== movable[leaving]);
    counter.spent += 2 * WORK.perConstraintCheck(plan.length, movable.length);
    if (!problem.allows(plan)) return always;
    const canAdd = problem.canAddTo(plan);
    return (place) => canAdd(movable[place]);
  }

  private toggle(place: number): void {
    this.cost += this.tableau.isTaken[place] ? -this.costs[place] : this.costs[place];
    this.tableau.toggle(place);
  }

  /** A random item that is taken (1) or not (0), or −1 if none turns up. */
  private draw(state: number): number {
    const { isTaken } = this.tableau;
    for (let attempt = 0; attempt < 2 * isTaken.length; attempt++) {
      const place = this.context.random.int(isTaken.length);
      if (isTaken[place] === state) return place;
    }
    return -1;
  }
}

const always = (): boolean => true;
