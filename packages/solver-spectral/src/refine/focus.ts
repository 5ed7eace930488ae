import type { Plan, Work } from '@eigenshield/core';
import { Resolvent } from './resolvent.js';
import type { Terrain } from './terrain.js';

const WINDOW_SIZE = 120;
/** A plan with no more nodes than this goes into the window whole. */
const MOST_REMOVED = 54;
/** Solving this far above λ shows every region that is nearly critical, not just the leading one. */
const BLUR = 1.02;

/**
 * Chooses the nodes of a window on a plan: either those nearest to changing sides anywhere in the
 * graph, or those around one of the plan's nodes.
 */
export function* chooseFocus(terrain: Terrain, plan: Plan, threshold: number): Work<number[]> {
  const { graph, prices, movable, random, meter } = terrain;
  const { offsets, neighbours, weights } = graph;
  const isRemoved = new Set(plan);
  const removed = movable.filter((node) => isRemoved.has(node));
  const centre = removed.length > MOST_REMOVED && random.next() < 0.5 ? random.pick(removed) : -1;
  const sources = centre < 0 ? [...prices.keys()] : surroundings(terrain, centre, isRemoved);
  const load = yield* new Resolvent(terrain, plan, BLUR * threshold).solve(
    sources,
    undefined,
    1e-3,
  );

  const merit = new Float64Array(graph.nodeCount);
  for (const node of movable) {
    let sum = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      sum += (weights ? weights[at] : 1) * load[neighbours[at]];
    }
    merit[node] = ((1 + random.next()) * sum * sum) / prices[node];
  }
  meter.spent += neighbours.length + 100 * movable.length;
  yield;
  const byMerit = (a: number, b: number): number => merit[b] - merit[a];
  removed.sort(byMerit);
  const returning = (centre < 0 ? removed.reverse() : removed).slice(0, MOST_REMOVED);
  const kept = movable.filter((node) => !isRemoved.has(node) && merit[node] > 0).sort(byMerit);
  return [...returning, ...kept.slice(0, WINDOW_SIZE - returning.length)];
}

/** The kept nodes nearest to a node, by breadth-first search. */
function surroundings({ graph }: Terrain, centre: number, isRemoved: Set<number>): number[] {
  const reached = new Set([centre]);
  const kept: number[] = [];
  for (const node of reached) {
    if (!isRemoved.has(node) && kept.push(node) >= WINDOW_SIZE - MOST_REMOVED) break;
    for (let at = graph.offsets[node]; at < graph.offsets[node + 1]; at++) {
      reached.add(graph.neighbours[at]);
    }
  }
  return kept;
}
