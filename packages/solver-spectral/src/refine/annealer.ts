import { type Plan, roundCost, type Work } from '@eigenshield/core';
import type { Front } from '../base/front.js';
import type { SearchContext } from './context.js';
import { InverseIteration } from './inverse-iteration.js';
import { Metropolis } from './metropolis.js';
import { recombine } from './recombine.js';
import type { Subproblem } from './subproblem.js';
import { Tableau } from './tableau.js';
import { ANNEALING, NUMERICS } from './tuning.js';

/** The threshold that shuts out plans with this λ, and next to no better one. */
export function justUnder(lambda: number): number {
  return lambda * (1 - NUMERICS.margin);
}

/** Simulated annealing on a subproblem. It offers every plan that it tries to the front. */
export class Annealer {
  private readonly tableau: Tableau;
  private readonly estimator: InverseIteration;
  private readonly chain: Metropolis;
  private threshold = 0;

  constructor(
    private readonly subproblem: Subproblem,
    private readonly front: Front,
    private readonly context: SearchContext,
  ) {
    this.tableau = new Tableau(subproblem.matrix, subproblem.nodes.length, context.counter);
    this.estimator = new InverseIteration(this.tableau);
    this.chain = new Metropolis(this.tableau, subproblem.costs, context, () => this.record());
  }

  /** Looks for cheap plans that keep λ under the threshold. `start` need not be one. */
  *anneal(start: Plan, threshold: number, work: number): Work<void> {
    const { tableau, subproblem, front, chain } = this;
    const { random, counter } = this.context;
    const { coldest, hottest, finalPart } = ANNEALING;
    if (!(yield* this.startFrom(subproblem.keptBy(start), threshold))) return;
    this.record();
    const temperature = this.typicalCost() * coldest * (hottest / coldest) ** random.next();
    // The cheapest plan known under the threshold collects the better parts of what the chain meets.
    const cheapest = front.points.find(({ loss }) => loss < justUnder(threshold));
    const best = cheapest ? subproblem.keptBy(cheapest.plan) : tableau.kept.slice();
    const end = counter.spent + work;
    for (let accepted = 0; counter.spent < end;) {
      if (counter.isPauseDue()) yield;
      const left = (end - counter.spent) / work;
      if (!chain.step(temperature * (finalPart + (1 - finalPart) * left))) continue;
      if (++accepted % ANNEALING.movesPerGuess === 0) tableau.improveGuess();
      if (accepted % ANNEALING.movesPerRecombination === 0) {
        recombine(subproblem, best, tableau.kept);
        counter.spent += 10 * tableau.size;
      }
      if (tableau.needsReset && !(yield* this.startFrom(tableau.kept.slice(), threshold))) return;
    }
    const isNew = front.lossToBeat(roundCost(subproblem.costOf(best))) > threshold;
    if (isNew && (yield* this.startFrom(best, threshold))) this.record();
  }

  /** Keeps as many of the wanted nodes as fit. Fails if one that cannot be removed does not. */
  private *startFrom(wanted: Uint8Array, threshold: number): Work<boolean> {
    const { tableau } = this;
    const { costs } = this.subproblem;
    const order = this.context.random.shuffle(wanted.keys()).filter((node) => wanted[node]);
    const fixed = order.filter((node) => costs[node] === Infinity);
    tableau.reset(threshold);
    this.threshold = threshold;
    for (const node of [...fixed, ...order.filter((other) => costs[other] < Infinity)]) {
      if (this.context.counter.isPauseDue()) yield;
      if (tableau.diagonal[node] >= NUMERICS.leastPivot) {
        tableau.toggle(node);
        // The tableau applies updates two at a time.
        if (tableau.pivotsLeft % 2 === 0) tableau.commit();
      } else if (costs[node] === Infinity) return false;
    }
    tableau.commit();
    tableau.improveGuess();
    return true;
  }

  private record(): void {
    const { front, subproblem, threshold } = this;
    const { kept } = this.tableau;
    const cost = roundCost(subproblem.costOf(kept));
    const lambda = threshold * this.estimator.estimate(front.lossToBeat(cost) / threshold);
    this.context.counter.spent += 4 * kept.length;
    if (lambda < Infinity) front.offer({ plan: subproblem.planOf(kept), cost, loss: lambda });
  }

  /** The geometric mean of the removed nodes' costs, which sets the scale of temperature. */
  private typicalCost(): number {
    const removed = this.subproblem.costs.filter((_, node) => !this.tableau.kept[node]);
    return Math.exp(removed.reduce((sum, cost) => sum + Math.log(cost), 0) / removed.length) || 0;
  }
}
