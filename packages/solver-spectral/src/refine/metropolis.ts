import type { SearchContext } from './context.js';
import type { Subproblem } from './nodes/subproblem.js';
import type { Tableau } from './nodes/tableau.js';
import { MOVES, NUMERICS } from './tuning.js';

/**
 * A Metropolis chain on the allowed plans that keep λ under the tableau's threshold. A move forces one node
 * in or out, removes what must go to keep λ there, and brings back whatever then fits.
 * A node whose cost is Infinity is never removed. `visit` sees every allowed trial, taken or not.
 */
export function metropolis(
  { random, counter }: SearchContext,
  tableau: Tableau,
  subproblem: Subproblem,
  visit: () => void,
): (temperature: number) => boolean {
  const { diagonal, kept, size } = tableau;
  const { costs } = subproblem;
  const column = new Float64Array(size);
  /** What the current trial adds to the plan's cost. */
  let costChange = 0;

  /** Tries one move, and returns whether it was made. */
  function step(temperature: number): boolean {
    costChange = 0;
    counter.spent += 200;
    const mostRise = -temperature * Math.log(random.next());
    const isMade = random.next() < MOVES.removalShare ? forceOut() : forceIn(mostRise);
    const isFeasible = isMade && subproblem.allows(kept);
    if (isFeasible) visit();
    // The energy is cost − weight · temperature · log det(I − A/t). The second term is a barrier:
    // of two plans that cost the same, it favours the one whose eigenvalues are further from t.
    const barrier = MOVES.barrierWeight * temperature * Math.log(tableau.determinantRatio());
    const isAccepted = isFeasible && costChange - barrier <= mostRise;
    if (isAccepted) tableau.commit();
    else tableau.rollBack();
    return isAccepted;
  }

  function forceIn(mostRise: number): boolean {
    const node = draw(0);
    if (node < 0) return false;
    const mostOutlay = MOVES.mostOutlay * costs[node] + mostRise;
    while (diagonal[node] < NUMERICS.leastPivot) {
      const removal = tableau.pivotsLeft > 1 ? bestRemoval(node) : -1;
      if (removal < 0) return false;
      // The first removal may cost anything, as it may let many nodes come back.
      if (costChange > 0 && costChange + costs[removal] > mostOutlay) return false;
      toggle(removal);
    }
    toggle(node);
    refill(-1);
    return true;
  }

  function forceOut(): boolean {
    const [first, second] = [draw(1), draw(1)];
    if (first < 0 || second < 0) return false;
    const merit = (node: number): number => (-diagonal[node] - 1) / costs[node];
    const node = merit(first) > merit(second) ? first : second;
    if (costs[node] === Infinity) return false;
    toggle(node);
    if (subproblem.allows(kept)) visit();
    refill(node);
    return true;
  }

  /** The kept node that, give or take some noise, most raises the pivot of `node` for its cost. */
  function bestRemoval(node: number): number {
    tableau.readColumn(node, column);
    const shortfall = 2 * NUMERICS.leastPivot - diagonal[node];
    const mayRemove = subproblem.mayRemove(kept, node);
    let best = -1;
    let bestScore = 0;
    for (let other = 0; other < size; other++) {
      if (!kept[other]) continue;
      const gain = (column[other] * column[other]) / -diagonal[other];
      const merit = (gain >= shortfall ? shortfall : gain * MOVES.partialCredit) / costs[other];
      if (merit <= bestScore || !mayRemove(other)) continue;
      const score = merit * (1 - MOVES.noise * random.next());
      if (score <= bestScore) continue;
      best = other;
      bestScore = score;
    }
    counter.spent += 3 * size;
    return best;
  }

  /** Brings back nodes until none fits: first those with the greatest cost / (1 − pivot). */
  function refill(barred: number): void {
    const { diagonal, size } = tableau;
    while (tableau.pivotsLeft > 0) {
      let best = -1;
      let bestScore = 0;
      for (let node = 0; node < size; node++) {
        if (diagonal[node] < NUMERICS.leastPivot || node === barred) continue;
        const score = (costs[node] * (1 - MOVES.noise * random.next())) / (1.001 - diagonal[node]);
        if (score <= bestScore) continue;
        best = node;
        bestScore = score;
      }
      counter.spent += size;
      if (best < 0) return;
      toggle(best);
    }
  }

  function toggle(node: number): void {
    costChange += kept[node] ? costs[node] : -costs[node];
    tableau.toggle(node);
  }

  /** A random kept (1) or removed (0) node, or −1 if none turns up. */
  function draw(state: number): number {
    for (let attempt = 0; attempt < 2 * size; attempt++) {
      const node = random.int(size);
      if (kept[node] === state) return node;
    }
    return -1;
  }

  return step;
}
