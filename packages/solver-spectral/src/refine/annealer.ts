import type { Plan, Work } from '@eigenshield/core';
import type { SearchContext } from './context.js';
import type { MetropolisChain } from './metropolis.js';
import { ANNEALING, NUMERICS } from './tuning.js';

/** Looks for cheap plans that keep λ under the threshold. `start` need not be one. */
export type Annealer = (start: Plan, threshold: number, work: number) => Work<void>;

/** What a run of annealing leaves to the kind of item. */
interface Callbacks {
  /** Sees each feasible trial, when a share of the run is done. Returns any long work that it has for it. */
  onTrial(done: number): Work<void> | undefined;
  /** Follows each accepted move, with their count. */
  onAccept?(accepted: number): void;
  /** Sets the tableau up afresh from the current plan. Returns false if it cannot. */
  restart(): Work<boolean>;
}

/**
 * Simulated annealing: runs a chain from its current plan for so much work, while the temperature falls
 * linearly. Returns false if a restart failed, which ends the run early.
 */
export function* anneal(
  context: SearchContext,
  chain: MetropolisChain,
  work: number,
  callbacks: Callbacks,
): Work<boolean> {
  const { random, counter } = context;
  const { tableau } = chain;
  const { coldest, hottest, finalPart } = ANNEALING;
  const initial = typicalCost(context, chain) * coldest * (hottest / coldest) ** random.next();
  const begin = counter.spent;
  for (let accepted = 0; counter.spent < begin + work;) {
    if (counter.isPauseDue()) yield;
    const done = (counter.spent - begin) / work;
    const temperature = initial * (1 - (1 - finalPart) * done);
    const isFeasible = chain.propose(temperature);
    const scoring = isFeasible && callbacks.onTrial(done);
    if (scoring) yield* scoring;
    if (!chain.decide(isFeasible, temperature)) continue;
    if (++accepted % ANNEALING.movesPerGuess === 0) tableau.improveGuess();
    callbacks.onAccept?.(accepted);
    if (tableau.needsReset && !(yield* callbacks.restart())) return false;
  }
  return true;
}

/** The geometric mean of the taken items' costs, which sets the scale of temperature. Free ones do not count. */
function typicalCost({ problem }: SearchContext, { subproblem, tableau }: MetropolisChain): number {
  const { items, costs } = subproblem;
  const isPaid = (item: number): boolean => problem.k !== undefined || problem.costs[item] > 0;
  const paid = costs.filter((_, place) => tableau.isTaken[place] && isPaid(items[place]));
  return Math.exp(paid.reduce((sum, cost) => sum + Math.log(cost), 0) / paid.length) || 0;
}

/** The threshold that shuts out plans with this λ, and next to no better one. */
export function justUnder(lambda: number): number {
  return lambda * (1 - NUMERICS.margin);
}

/** A threshold for the target, or 0. Half are just over it, as plans often meet a target exactly. */
export function targetThreshold({ target, leastThreshold, random }: SearchContext): number {
  if (target === undefined) return 0;
  return Math.max(leastThreshold, target * (1 + random.int(2) * NUMERICS.targetMargin));
}
