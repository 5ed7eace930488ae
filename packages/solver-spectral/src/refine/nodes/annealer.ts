import { type Plan, roundCost, type Work } from '@eigenshield/core';
import type { Front } from '../../base/front.js';
import { anneal, type Annealer, justUnder } from '../annealer.js';
import type { SearchContext } from '../context.js';
import { MetropolisChain } from '../metropolis.js';
import { MOST_LOAD } from '../tableau.js';
import { ANNEALING, NODE_CHAIN } from '../tuning.js';
import { inverseIteration } from './inverse-iteration.js';
import { recombine } from './recombine.js';
import type { NodeSubproblem } from './subproblem.js';
import { NodeTableau } from './tableau.js';

/** Anneals whole nodes. Their λ is quick to estimate, so every feasible trial is offered to the front. */
export function nodeAnnealer(
  context: SearchContext,
  subproblem: NodeSubproblem,
  front: Front,
): Annealer {
  const { random, counter } = context;
  const { costs } = subproblem;
  const tableau = new NodeTableau(subproblem.matrix, costs.length, counter);
  const { isTaken } = tableau;
  const chain = new MetropolisChain(context, subproblem, tableau, NODE_CHAIN, recordIfAllowed);
  const estimateRatio = inverseIteration(tableau);

  function* run(start: Plan, wantedThreshold: number, work: number): Work<void> {
    if (!(yield* startAllowed(subproblem.takenBy(start), wantedThreshold))) return;
    const { threshold } = tableau;
    record();
    // The cheapest plan known under the threshold collects the better parts of what the chain meets.
    const cheapest = front.points.find(({ loss }) => loss < justUnder(threshold));
    const best = cheapest ? subproblem.takenBy(cheapest.plan) : isTaken.slice();
    const isComplete = yield* anneal(context, chain, work, {
      onTrial: record,
      onAccept(accepted) {
        if (accepted % ANNEALING.movesPerRecombination !== 0) return;
        recombine(subproblem, best, isTaken);
        counter.spent += 10 * tableau.size;
      },
      restart: () => startAllowed(isTaken.slice(), threshold),
    });
    const isNew = front.lossToBeat(roundCost(subproblem.costOf(best))) > threshold;
    if (isComplete && isNew && (yield* startFrom(best, threshold))) recordIfAllowed();
  }

  /**
   * Where a quota is full, no node can be taken to get under the threshold. The chain then runs
   * just above its start, and finds lower values of λ by exchanging nodes.
   */
  function* startAllowed(start: Uint8Array, threshold: number): Work<boolean> {
    for (const rise of ANNEALING.thresholdRises) {
      const isStarted = yield* startFrom(start, threshold * (1 + rise));
      if (!isStarted || subproblem.allows(isTaken)) return isStarted;
    }
    return false;
  }

  /** Takes every node, then drops those not in `start` as far as they fit. Fails if an excluded one does not. */
  function* startFrom(start: Uint8Array, threshold: number): Work<boolean> {
    const order = random.shuffle(start.keys()).filter((node) => !start[node]);
    const mayTake = subproblem.mayTake(start);
    // The later a node comes, the likelier it is to stay taken.
    const rank = new Uint8Array(costs.length);
    for (const node of order) if (costs[node] < Infinity) rank[node] = mayTake(node) ? 2 : 1;
    tableau.reset(threshold);
    for (const node of order.sort((a, b) => rank[a] - rank[b])) {
      if (counter.isPauseDue()) yield;
      if (tableau.load(node) < MOST_LOAD) {
        tableau.toggle(node);
        // The tableau applies updates two at a time.
        if (tableau.togglesLeft % 2 === 0) tableau.commit();
      } else if (costs[node] === Infinity) return false;
    }
    tableau.commit();
    tableau.improveGuess();
    return true;
  }

  function recordIfAllowed(): void {
    if (subproblem.allows(isTaken)) record();
  }

  /** Offers the current plan, with its estimated λ. */
  function record(): undefined {
    const { threshold } = tableau;
    const cost = roundCost(subproblem.costOf(isTaken));
    const lambda = threshold * estimateRatio(front.lossToBeat(cost) / threshold);
    counter.spent += 4 * isTaken.length;
    if (lambda < Infinity) front.offer({ plan: subproblem.planOf(isTaken), cost, loss: lambda });
  }

  return run;
}
