import type { SearchContext } from './context.js';
import type { Subproblem } from './subproblem.js';
import { MOST_LOAD, type Tableau } from './tableau.js';
import { type ChainSettings, MOVES } from './tuning.js';

/**
 * A Metropolis chain on the allowed plans that keep λ under the tableau's threshold. It has two moves:
 * take an item; or drop one, after taking what it must to keep λ there. Both end by dropping whatever
 * else can go. A step is `propose` and then `decide`, so that the caller can look at each trial.
 */
export class MetropolisChain {
  /** Of the plan, with the current trial. Without `tracksCost`, only what that trial adds. */
  cost = 0;
  private costBefore = 0;
  /** The current trial is accepted if the energy rises by no more than this: −T·log u, for a uniform u. */
  private mostRise = 0;
  private readonly droppable: Int32Array;

  /** `onTake` sees the plan between the two halves of a move that takes an item. */
  constructor(
    private readonly context: SearchContext,
    readonly subproblem: Subproblem,
    readonly tableau: Tableau,
    private readonly settings: ChainSettings,
    private readonly onTake?: () => void,
  ) {
    this.droppable = new Int32Array(subproblem.items.length);
  }

  /** Makes a trial. Returns false if it came to nothing, or to a forbidden plan. */
  propose(temperature: number): boolean {
    const { random, counter } = this.context;
    counter.spent += this.settings.trialWork;
    if (!this.settings.tracksCost) this.cost = 0;
    this.costBefore = this.cost;
    this.mostRise = -temperature * Math.log(random.next());
    const isMade = random.next() < MOVES.takeShare ? this.takeMove() : this.dropMove();
    return isMade && this.subproblem.allows(this.tableau.isTaken);
  }

  /**
   * Commits the trial or rolls it back, and returns whether it was accepted.
   * The energy is cost − weight · temperature · log det(I − B/t). The second term is a barrier: of two
   * plans that cost the same, it favours the one whose eigenvalues are further from t.
   */
  decide(isFeasible: boolean, temperature: number): boolean {
    const { tableau } = this;
    const barrier = MOVES.barrierWeight * temperature * tableau.logDeterminantChange;
    if (isFeasible && this.cost - this.costBefore - barrier <= this.mostRise) {
      tableau.commit();
      return true;
    }
    tableau.rollBack();
    this.cost = this.costBefore;
    return false;
  }

  /**
   * Drops items until none can go: first those with the greatest cost / load. Loads only rise, so each
   * round looks only at what could go in the last. Returns false if the trial ran out of toggles first.
   */
  dropAll(barred = -1): boolean {
    const { tableau, droppable, settings } = this;
    const { random, counter } = this.context;
    const { costs } = this.subproblem;
    const { isTaken } = tableau;
    let count = 0;
    for (let place = 0; place < costs.length; place++) {
      if (isTaken[place] && place !== barred) droppable[count++] = place;
    }
    counter.spent += settings.listWork * costs.length;
    while (tableau.togglesLeft > 0) {
      counter.spent += settings.roundWork(costs.length, count);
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

  /** Of two random items, takes the one with more load for its cost. */
  private takeMove(): boolean {
    const { costs } = this.subproblem;
    const [first, second] = [this.draw(0), this.draw(0)];
    if (first < 0 || second < 0) return false;
    const merit = (place: number): number => this.tableau.load(place) / costs[place];
    const place = merit(first) > merit(second) ? first : second;
    if (costs[place] === Infinity) return false;
    this.toggle(place);
    this.onTake?.();
    this.dropAll(place);
    return true;
  }

  private dropMove(): boolean {
    const { tableau } = this;
    const { costs } = this.subproblem;
    const place = this.draw(1);
    if (place < 0) return false;
    const mostOutlay = MOVES.mostOutlay * costs[place] + this.mostRise;
    while (!(tableau.load(place) < MOST_LOAD)) {
      const other = tableau.togglesLeft > 1 ? this.bestToTake(place) : -1;
      if (other < 0) return false;
      // The first item may cost anything, as it may let many go.
      const outlay = this.cost - this.costBefore;
      if (outlay > 0 && outlay + costs[other] > mostOutlay) return false;
      this.toggle(other);
    }
    this.toggle(place);
    this.dropAll();
    return true;
  }

  /** The item that, give or take some noise, most lowers the load at `place` for its cost; or −1. */
  private bestToTake(place: number): number {
    const { tableau, subproblem, settings } = this;
    const { random, counter } = this.context;
    const { costs } = subproblem;
    const { isTaken } = tableau;
    const excess = tableau.aimAt(place);
    const mayTake = subproblem.mayTake(isTaken, place, settings.takeChecks);
    let best = -1;
    let bestScore = 0;
    for (let other = 0; other < costs.length; other++) {
      if (isTaken[other]) continue;
      const mayBeBest = credit(tableau.mostRelief(other), excess) > bestScore * costs[other];
      if (!mayBeBest || (settings.checksBeforeNoise && !mayTake(other))) continue;
      const merit = credit(tableau.relief(other), excess) / costs[other];
      const score = merit * (1 - MOVES.noise * random.next());
      if (!(score > bestScore) || (!settings.checksBeforeNoise && !mayTake(other))) continue;
      best = other;
      bestScore = score;
    }
    counter.spent += settings.takeWork * costs.length;
    return best;
  }

  private toggle(place: number): void {
    const cost = this.subproblem.costs[place];
    this.cost += this.tableau.isTaken[place] ? -cost : cost;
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

/** Relief beyond the excess is of no use. Too little counts for a share, as another item must follow. */
function credit(relief: number, excess: number): number {
  return relief > excess ? excess : relief * MOVES.partialCredit;
}
