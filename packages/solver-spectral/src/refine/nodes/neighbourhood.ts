import type { Plan, Search, Work } from '@eigenshield/core';
import { Front } from '../../base/front.js';
import { justUnder, targetThreshold } from '../annealer.js';
import type { SearchContext } from '../context.js';
import { NEIGHBOURHOOD } from '../tuning.js';
import { nodeAnnealer } from './annealer.js';
import { resolvent } from './resolvent.js';
import { schurSubproblem } from './subproblem.js';

/** One step of large-neighbourhood search: anneals some nodes of the best plan at this cost. */
export function* searchNeighbourhood(context: SearchContext, cost: number): Search {
  const { archive, random, counter, wantsFront, budget, target } = context;
  const { runs, leastRunWork, scoredPlaces, thresholdFactor } = NEIGHBOURHOOD;
  // The plan next to the answer is over the budget, or short of the target, and may be made to fit.
  const isInfeasible = !wantsFront && random.next() < NEIGHBOURHOOD.infeasibleShare;
  const index = archive.indexWithin(cost) + Number(isInfeasible) * (target === undefined ? 1 : -1);
  const start = archive.points[index] ?? archive.bestWithin(cost);
  const threshold =
    start.loss <= (target ?? -1)
      ? targetThreshold(context)
      : Math.max(thresholdFactor * start.loss, context.leastThreshold);
  const before = counter.spent;
  const nodes = yield* chooseNodes(context, start.plan, threshold);
  const subproblem = yield* schurSubproblem(context, start.plan, nodes, threshold);
  const runWork = Math.max(leastRunWork, (counter.spent - before) / runs / 2);

  // These points have the subproblem's λ, which is the graph's only at the threshold.
  const found = new Front(archive.lossTolerance);
  const anneal = nodeAnnealer(context, subproblem, found);
  const aim = budget < Infinity ? budget : start.cost;
  yield* anneal(start.plan, threshold, runWork);
  for (let run = 1; run < runs && found.points.length > 0; run++) {
    // By turns it looks for a lower λ and for a lower cost.
    const { plan, loss } = run % 2 === 1 ? found.bestWithin(aim) : found.points[0];
    const isLower = run % 2 === 1 && loss > 0;
    yield* anneal(plan, isLower ? justUnder(loss) : threshold, runWork);
  }
  const best = found.indexWithin(aim);
  for (const [at, { plan }] of found.points.entries()) {
    if (at === 0 || Math.abs(at - best) <= scoredPlaces) yield* archive.score(plan);
  }
}

/**
 * The nodes nearest to changing sides: anywhere in the graph, or around one of the plan's nodes.
 * They are ranked by (Ay)ᵢ² / costᵢ, with noise, where y = (tI − A)⁻¹·1 stands in for the eigenvector.
 */
function* chooseNodes(context: SearchContext, plan: Plan, threshold: number): Work<number[]> {
  const { graph, costs, movable, random, counter, productWork } = context;
  const { takenShare, shift, rankingPrecision } = NEIGHBOURHOOD;
  const size = NEIGHBOURHOOD.size(counter.allowed / productWork);
  const mostTaken = Math.round(takenShare * size);
  const isTaken = new Set(plan);
  const taken = movable.filter((node) => isTaken.has(node));
  const centre = taken.length > mostTaken && random.next() < 0.5 ? random.pick(taken) : -1;
  const sources =
    centre < 0 ? [...costs.keys()] : keptNear(context, centre, isTaken, size - mostTaken);
  const y = yield* resolvent(context, plan, shift * threshold);
  yield* y.solve([{ nodes: sources }], rankingPrecision);

  const merit = new Float64Array(graph.nodeCount);
  for (const node of movable) {
    const product = y.rowTimes(node, 0);
    merit[node] = ((1 + random.next()) * product * product) / costs[node];
  }
  y.close();
  counter.spent += graph.neighbours.length + 100 * movable.length;
  yield;
  const byMerit = (a: number, b: number): number => merit[b] - merit[a];
  taken.sort(byMerit);
  const droppable = (centre < 0 ? taken.reverse() : taken).slice(0, mostTaken);
  const kept = movable.filter((node) => !isTaken.has(node) && merit[node] > 0).sort(byMerit);
  return [...droppable, ...kept.slice(0, size - droppable.length)];
}

/** The kept nodes nearest to a node, by breadth-first search. */
function keptNear(
  { graph }: SearchContext,
  centre: number,
  isTaken: Set<number>,
  count: number,
): number[] {
  const reached = new Set([centre]);
  const kept: number[] = [];
  for (const node of reached) {
    if (!isTaken.has(node)) kept.push(node);
    if (kept.length >= count) break;
    for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      reached.add(graph.neighbours[at]);
    }
  }
  return kept;
}
