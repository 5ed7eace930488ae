import type { Plan, Work } from '@eigenshield/core';
import type { QpPlan } from '../backend.js';
import type { Incumbents } from '../model/incumbents.js';
import { freeNodeFinder, gainsOf, type Model, nodesOf } from '../model/model.js';

const NONE = -1;

/** Pareto local search: improves the incumbents by adding, dropping and swapping single nodes. */
export class LocalSearch {
  private readonly explored = new WeakSet<QpPlan>();
  private readonly freeNodesIn: (plan: Plan) => number[];
  private readonly byCost: number[];

  constructor(
    private readonly model: Model,
    private readonly incumbents: Incumbents,
  ) {
    this.freeNodesIn = freeNodeFinder(model);
    this.byCost = nodesOf(model).sort((a, b) => model.costs[a] - model.costs[b]);
  }

  /** Goes on until every incumbent is explored, or it has read this many nodes and edges. */
  *run(reads: number): Work<void> {
    const { model, incumbents, explored } = this;
    let plansLeft = reads / (model.size + model.neighbours.length);
    while (!incumbents.points.every((plan) => explored.has(plan))) {
      for (const plan of incumbents.points) {
        if (explored.has(plan)) continue;
        if (plansLeft-- < 1) return;
        explored.add(plan);
        this.explore(this.freeNodesIn(plan.nodes));
        yield;
      }
    }
  }

  private explore(members: readonly number[]): void {
    const { model, incumbents, byCost } = this;
    const { size, offsets, neighbours, weights, costs, linear } = model;
    const isChosen = new Uint8Array(size);
    for (const node of members) isChosen[node] = 1;
    const gains = gainsOf(model, isChosen);
    let [cost, loss] = [model.fixedCost, model.fixedLoss];
    for (let node = 0; node < size; node++) {
      if (isChosen[node]) cost += costs[node];
      else loss += (gains[node] + linear[node]) / 2;
    }

    // Swapping i out and j in changes the loss by gᵢ − gⱼ − wᵢⱼ.
    const isFull = model.chosen.length + members.length >= incumbents.constraints.count;
    const tryMove = (drop: number, add: number, weight: number): void => {
      const newCost = cost - (drop === NONE ? 0 : costs[drop]) + (add === NONE ? 0 : costs[add]);
      const change = (drop === NONE ? 0 : gains[drop]) - (add === NONE ? 0 : gains[add]) - weight;
      if (!incumbents.mayImprove(newCost, loss + change) || (isFull && drop === NONE)) return;
      const moved = [...members, add].filter((node) => node !== drop && node !== NONE);
      incumbents.offerNodes(model, moved, loss + change);
    };

    // Where wᵢⱼ = 0, only nodes that are non-dominated in cost and gain are worth moving.
    const adds = records(byCost, (node) => (isChosen[node] ? -Infinity : gains[node]));
    const chosen = byCost.filter((node) => isChosen[node]);
    const drops = records(chosen.reverse(), (node) => -gains[node]);
    for (const drop of [NONE, ...drops]) {
      const adjacent = neighbours.subarray(offsets[drop] ?? 0, offsets[drop + 1]);
      for (const add of [NONE, ...adds]) if (!adjacent.includes(add)) tryMove(drop, add, 0);
    }
    for (const drop of members) {
      for (let at = offsets[drop]; at < offsets[drop + 1]; at++) {
        if (!isChosen[neighbours[at]]) tryMove(drop, neighbours[at], weights[at]);
      }
    }
  }
}

/** The nodes that score higher than all before them. */
function records(nodes: readonly number[], scoreOf: (node: number) => number): number[] {
  let best = -Infinity;
  return nodes.filter((node) => {
    const before = best;
    best = Math.max(best, scoreOf(node));
    return best > before;
  });
}
