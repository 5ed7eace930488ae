import { type Plan, roundCost, type Work } from '@eigenshield/core';
import { costOf, type Instance } from './instance.js';

/** Each of so many eigenvectors decides this share of what is left. Validity depends on neither. */
const GREEDY = { batches: 12, batchShare: 0.4 };

/** Spends what a plan leaves of the budget on the nodes with the greatest xᵢ² / costᵢ, where Ax = λx. */
export function* fillGreedily(instance: Instance, start: Plan, onSolve?: () => void): Work<Plan> {
  const { kernel, costs, movable, budget } = instance;
  const plan = [...start];
  let spent = costOf(instance, plan);
  const fits = (node: number): boolean => roundCost(spent + costs[node]) <= budget;
  for (let batch = 1; batch <= GREEDY.batches && movable.some(fits); batch++) {
    const { vector } = yield* kernel().pair(plan);
    onSolve?.();
    const merit = (node: number): number => vector[node] ** 2 / costs[node];
    const ranked = movable.filter((node) => vector[node] > 0 && fits(node));
    if (ranked.length === 0) break;
    const goal = batch === GREEDY.batches ? budget : spent + GREEDY.batchShare * (budget - spent);
    for (const node of ranked.sort((a, b) => merit(b) - merit(a))) {
      if (!fits(node)) continue;
      plan.push(node);
      spent += costs[node];
      if (spent >= goal) break;
    }
  }
  return plan;
}
