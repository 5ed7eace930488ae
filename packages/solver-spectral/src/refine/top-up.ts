import { type Plan, roundCost, type Work } from '@eigenshield/core';
import { priceOf, type Terrain } from './terrain.js';

/** Each eigenvector decides this share of what is left to spend. */
const BATCH_SHARE = 0.4;
const MOST_BATCHES = 12;

/** Spends what a plan leaves of the limit, greedily by first-order gain per cost. */
export function* topUp(terrain: Terrain, start: Plan): Work<Plan> {
  const { kernel, prices, movable, limit, meter } = terrain;
  const plan = [...start];
  let spent = priceOf(terrain, plan);
  const fits = (node: number): boolean => roundCost(spent + prices[node]) <= limit;
  for (let batch = 1; batch <= MOST_BATCHES && movable.some(fits); batch++) {
    const { vector } = yield* kernel.pair(plan);
    meter.spent += terrain.solveWork;
    const merit = (node: number): number => vector[node] ** 2 / prices[node];
    const ranked = movable.filter((node) => vector[node] > 0 && fits(node));
    if (ranked.length === 0) break;
    const goal = batch === MOST_BATCHES ? limit : spent + BATCH_SHARE * (limit - spent);
    for (const node of ranked.sort((a, b) => merit(b) - merit(a))) {
      if (!fits(node)) continue;
      plan.push(node);
      spent += prices[node];
      if (spent >= goal) break;
    }
  }
  return plan;
}
