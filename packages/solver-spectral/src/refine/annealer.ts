import { type Plan, roundCost, type Work } from '@eigenshield/core';
import type { Front } from '../base/front.js';
import type { SearchContext } from './context.js';
import { inverseIteration } from './inverse-iteration.js';
import { metropolis } from './metropolis.js';
import { recombine } from './recombine.js';
import type { Subproblem } from './subproblem.js';
import { Tableau } from './tableau.js';
import { ANNEALING, NUMERICS } from './tuning.js';

/** The threshold that shuts out plans with this λ, and next to no better one. */
export function justUnder(lambda: number): number {
  return lambda * (1 - NUMERICS.margin);
}

/** Looks for cheap plans that keep λ under the threshold. `start` need not be one. */
type Anneal = (start: Plan, threshold: number, work: number) => Work<void>;

/** Simulated annealing on a subproblem. It offers every plan that it tries to the front. */
export function annealer(context: SearchContext, subproblem: Subproblem, front: Front): Anneal {
  const { random, counter } = context;
  const { costs } = subproblem;
  const tableau = new Tableau(subproblem.matrix, costs.length, counter);
  const { kept } = tableau;
  const estimateRatio = inverseIteration(tableau);
  const move = metropolis(context, tableau, costs, record);

  function* anneal(start: Plan, threshold: number, work: number): Work<void> {
    const { coldest, hottest, finalPart } = ANNEALING;
    if (!(yield* startFrom(subproblem.keptBy(start), threshold))) return;
    record();
    const temperature = typicalCost() * coldest * (hottest / coldest) ** random.next();
    // The cheapest plan known under the threshold collects the better parts of what the chain meets.
    const cheapest = front.points.find(({ loss }) => loss < justUnder(threshold));
    const best = cheapest ? subproblem.keptBy(cheapest.plan) : kept.slice();
    const end = counter.spent + work;
    for (let accepted = 0; counter.spent < end;) {
      if (counter.isPauseDue()) yield;
      const left = (end - counter.spent) / work;
      if (!move(temperature * (finalPart + (1 - finalPart) * left))) continue;
      if (++accepted % ANNEALING.movesPerGuess === 0) tableau.improveGuess();
      if (accepted % ANNEALING.movesPerRecombination === 0) {
        recombine(subproblem, best, kept);
        counter.spent += 10 * tableau.size;
      }
      if (tableau.needsReset && !(yield* startFrom(kept.slice(), threshold))) return;
    }
    const isNew = front.lossToBeat(roundCost(subproblem.costOf(best))) > threshold;
    if (isNew && (yield* startFrom(best, threshold))) record();
  }

  /** Keeps as many of the wanted nodes as fit. Fails if one that cannot be removed does not. */
  function* startFrom(wanted: Uint8Array, threshold: number): Work<boolean> {
    const order = random.shuffle(wanted.keys()).filter((node) => wanted[node]);
    const fixed = order.filter((node) => costs[node] === Infinity);
    tableau.reset(threshold);
    for (const node of [...fixed, ...order.filter((other) => costs[other] < Infinity)]) {
      if (counter.isPauseDue()) yield;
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

  function record(): void {
    const { threshold } = tableau;
    const cost = roundCost(subproblem.costOf(kept));
    const lambda = threshold * estimateRatio(front.lossToBeat(cost) / threshold);
    counter.spent += 4 * kept.length;
    if (lambda < Infinity) front.offer({ plan: subproblem.planOf(kept), cost, loss: lambda });
  }

  /** The geometric mean of the removed nodes' costs, which sets the scale of temperature. */
  function typicalCost(): number {
    const removed = costs.filter((_, node) => !kept[node]);
    return Math.exp(removed.reduce((sum, cost) => sum + Math.log(cost), 0) / removed.length) || 0;
  }

  return anneal;
}
