import { type Plan, roundCost, type Work } from '@eigenshield/core';
import type { Front } from '../base/front.js';
import type { SearchContext } from './context.js';
import { metropolis } from './metropolis.js';
import { inverseIteration } from './nodes/inverse-iteration.js';
import { recombine } from './nodes/recombine.js';
import type { Subproblem } from './nodes/subproblem.js';
import { Tableau } from './nodes/tableau.js';
import { ANNEALING, NUMERICS } from './tuning.js';

/** The threshold that shuts out plans with this λ, and next to no better one. */
export function justUnder(lambda: number): number {
  return lambda * (1 - NUMERICS.margin);
}

/** A threshold for the target, or 0. Half are just over it, as plans often meet a target exactly. */
export function targetThreshold({ target, leastThreshold, random }: SearchContext): number {
  if (target === undefined) return 0;
  return Math.max(leastThreshold, target * (1 + random.int(2) * NUMERICS.targetMargin));
}

/** Looks for cheap plans that keep λ under the threshold. `start` need not be one. */
export type Anneal = (start: Plan, threshold: number, work: number) => Work<void>;

/** Simulated annealing on a subproblem. It offers every allowed plan that it tries to the front. */
export function annealer(context: SearchContext, subproblem: Subproblem, front: Front): Anneal {
  const { problem, random, counter } = context;
  const { nodes, costs } = subproblem;
  const tableau = new Tableau(subproblem.matrix, costs.length, counter);
  const { kept } = tableau;
  const estimateRatio = inverseIteration(tableau);
  const move = metropolis(context, tableau, subproblem, record);

  function* anneal(start: Plan, wantedThreshold: number, work: number): Work<void> {
    const { coldest, hottest, finalPart } = ANNEALING;
    if (!(yield* startAllowed(subproblem.keptBy(start), wantedThreshold))) return;
    const { threshold } = tableau;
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
      if (tableau.needsReset && !(yield* startAllowed(kept.slice(), threshold))) return;
    }
    const isNew = front.lossToBeat(roundCost(subproblem.costOf(best))) > threshold;
    if (isNew && (yield* startFrom(best, threshold)) && subproblem.allows(kept)) record();
  }

  /**
   * Where a quota is full, no node can be removed to get under the threshold. The chain then runs
   * just above its start, and finds lower values of λ by exchanging nodes.
   */
  function* startAllowed(wanted: Uint8Array, threshold: number): Work<boolean> {
    for (const rise of ANNEALING.thresholdRises) {
      const isStarted = yield* startFrom(wanted, threshold * (1 + rise));
      if (!isStarted || subproblem.allows(kept)) return isStarted;
    }
    return false;
  }

  /** Keeps as many of the wanted nodes as fit. Fails if one that cannot be removed does not. */
  function* startFrom(wanted: Uint8Array, threshold: number): Work<boolean> {
    const order = random.shuffle(wanted.keys()).filter((node) => wanted[node]);
    const mayRemove = subproblem.mayRemove(wanted);
    // The later a node comes, the likelier it is to be left out.
    const rank = new Uint8Array(costs.length);
    for (const node of order) if (costs[node] < Infinity) rank[node] = mayRemove(node) ? 2 : 1;
    tableau.reset(threshold);
    for (const node of order.sort((a, b) => rank[a] - rank[b])) {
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
    const isGratis = (node: number): boolean => !problem.k && problem.costs[nodes[node]] === 0;
    const removed = costs.filter((_, node) => !kept[node] && !isGratis(node));
    return Math.exp(removed.reduce((sum, cost) => sum + Math.log(cost), 0) / removed.length) || 0;
  }

  return anneal;
}
