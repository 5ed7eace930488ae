import { scramble } from '@eigenshield/common';
import { type Plan, type Work } from '@eigenshield/core';
import type { Front, Point } from '../../base/front.js';
import { costOf } from '../../base/instance.js';
import type { Anneal } from '../annealer.js';
import type { SearchContext } from '../context.js';
import { ANNEALING, ITEMS, MOVES } from '../tuning.js';
import { ItemChain } from './metropolis.js';
import { promisingNeighbours } from './neighbours.js';
import { ItemTableau } from './tableau.js';

/** Simulated annealing on nodes or edges of any kind. It offers the better plans that it tries to a front. */
export function itemAnnealer(context: SearchContext): (front: Front) => Anneal {
  const { problem, random, counter, kernel, costs, movable, productWork } = context;
  const tableau = new ItemTableau(context);
  const chain = new ItemChain(context, tableau);
  const solveWork = ITEMS.productsPerSolve(context.graph.directed) * productWork;
  /** Hashes of the plans whose λ has been computed. A clash only skips a plan. */
  const seen = new Set<number>();
  const unexplored: Point[] = [];

  function* anneal(front: Front, start: Plan, threshold: number, work: number): Work<void> {
    const { coldest, hottest, finalPart } = ANNEALING;
    if (!(yield* startFrom(start, threshold))) return;
    if (chain.isAllowed()) yield* record(front, chain.plan());
    const hot = typicalCost() * coldest * (hottest / coldest) ** random.next();
    const begin = counter.spent;
    let scoring = 0;
    for (let accepted = 0; counter.spent < begin + work;) {
      if (counter.isPauseDue()) yield;
      const done = (counter.spent - begin) / work;
      const temperature = hot * (1 - (1 - finalPart) * done);
      const isFeasible = chain.propose(temperature);
      const toBeat = isFeasible ? front.lossToBeat(chain.cost * (1 + 1e-12)) : -Infinity;
      const mayBeBetter =
        scoring <= ITEMS.scoringShare * done * work &&
        toBeat > 0 &&
        tableau.estimateLambda() < toBeat;
      if ((toBeat > tableau.threshold || mayBeBetter) && (yield* record(front, chain.plan())))
        scoring += solveWork;
      if (!chain.decide(isFeasible, temperature)) continue;
      if (++accepted % ANNEALING.movesPerGuess === 0) tableau.improveGuess();
      if (tableau.needsReset && !(yield* startFrom(chain.plan(), tableau.threshold))) return;
    }
  }

  /**
   * Takes items until λ is under the threshold, and drops those that are not needed. Where nothing
   * more can be taken, the chain runs just above the plan's own λ, and lowers it by exchanges.
   */
  function* startFrom(start: Plan, threshold: number): Work<boolean> {
    const plan = [...start];
    const isInPlan = new Uint8Array(costs.length);
    for (const item of plan) isInPlan[item] = 1;
    for (;;) {
      const { value, gains } = yield* kernel().estimate(plan);
      counter.spent += solveWork;
      const isUnder = value < threshold * (1 - 1e-6);
      if (isUnder && (yield* tableau.reset(isInPlan, threshold))) break;
      const item = bestToTake(plan, isInPlan, gains);
      if (item === undefined) {
        if (yield* tableau.reset(isInPlan, Math.max(threshold, value) * (1 + 0.03 * random.next())))
          break;
        return false;
      }
      isInPlan[item] = 1;
      plan.push(item);
    }
    chain.restart();
    for (let isDone = false; !isDone; tableau.commit()) isDone = chain.dropAll();
    return true;
  }

  function bestToTake(plan: Plan, isInPlan: Uint8Array, gains: Float64Array): number | undefined {
    const canAdd = problem.allows(plan) ? problem.canAddTo(plan) : () => false;
    let best: number | undefined;
    let bestScore = 0;
    for (const item of movable) {
      if (isInPlan[item] || gains[item] <= bestScore * costs[item]) continue;
      const score = (gains[item] / costs[item]) * (1 - MOVES.noise * random.next());
      if (score > bestScore && canAdd(item)) [best, bestScore] = [item, score];
    }
    return best;
  }

  /** Offers a plan with its true λ, unless that has been done. Returns whether it did. */
  function* record(front: Front, plan: Plan): Work<boolean> {
    let hash = 0;
    for (const item of plan) hash ^= scramble(item + 1);
    counter.spent += 5 * movable.length;
    if (seen.has(hash)) return false;
    if (seen.size > ITEMS.mostSeen) seen.clear();
    seen.add(hash);
    counter.spent += solveWork;
    const point = { plan, cost: costOf(context, plan), loss: yield* kernel().value(plan) };
    if (front.offer(point)) unexplored.push(point);
    return true;
  }

  /** Pareto local search from the points that a run has found, and from those that they lead to. */
  function* explore(front: Front, work: number): Work<void> {
    for (const end = counter.spent + work; unexplored.length > 0 && counter.spent < end;) {
      const point = unexplored.pop()!;
      if (front.bestWithin(point.cost) !== point) continue;
      counter.spent += 2 * solveWork + 30 * movable.length;
      for (const plan of yield* promisingNeighbours(context, front, point)) {
        if (problem.allows(plan)) yield* record(front, plan);
      }
      yield;
    }
  }

  /** The geometric mean of the costs in the plan, which sets the scale of temperature. */
  function typicalCost(): number {
    const paid = chain.plan().filter((item) => problem.k !== undefined || problem.costs[item] > 0);
    return Math.exp(paid.reduce((sum, item) => sum + Math.log(costs[item]), 0) / paid.length) || 0;
  }

  return (front) =>
    function* (start, threshold, work) {
      yield* anneal(front, start, threshold, work);
      yield* explore(front, ITEMS.explorationFactor * work);
    };
}
