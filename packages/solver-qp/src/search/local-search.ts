import type { Work } from '@eigenshield/core';
import type { QpPlan } from '../backend.js';
import type { Incumbents } from './incumbents.js';
import { type Model, nodesOf } from './model.js';

const NONE = -1;

/** Improves the incumbents by adding, dropping and swapping single nodes. */
export class LocalSearch {
  private readonly explored = new WeakSet<QpPlan>();
  private readonly nodeAt: Map<number, number>;
  private readonly byCost: number[];
  private readonly isChosen: Uint8Array;
  /** What choosing a kept node gains, or keeping a chosen one loses. */
  private readonly stakes: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly incumbents: Incumbents,
  ) {
    this.nodeAt = new Map(model.positions.map((position, node) => [position, node]));
    this.byCost = nodesOf(model).sort((a, b) => model.costs[a] - model.costs[b]);
    this.isChosen = new Uint8Array(model.size);
    this.stakes = new Float64Array(model.size);
  }

  /** Goes on until no plan on the front has a better neighbour, or it has read `effort` edges. */
  *polish(effort: number): Work<void> {
    const { model, incumbents, explored } = this;
    let plansLeft = effort / (model.size + model.neighbours.length);
    for (let version = -1; version !== incumbents.version;) {
      version = incumbents.version;
      for (let at = 0; at < incumbents.cells.length; at++) {
        const { plan } = incumbents.cells[at];
        if (explored.has(plan)) continue;
        if (plansLeft-- < 1) return;
        explored.add(plan);
        this.explore(plan.nodes);
        yield;
      }
    }
  }

  private explore(plan: readonly number[]): void {
    const { model, incumbents, isChosen, stakes } = this;
    const { size, offsets, neighbours, weights, costs, ownLoss } = model;
    isChosen.fill(0);
    const members = plan.flatMap((position) => this.nodeAt.get(position) ?? []);
    for (const node of members) isChosen[node] = 1;
    let cost = model.settledCost;
    let loss = model.settledLoss;
    for (let node = 0; node < size; node++) {
      let stake = ownLoss[node];
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (!isChosen[neighbours[at]]) stake += weights[at];
      }
      stakes[node] = stake;
      if (isChosen[node]) cost += costs[node];
      else loss += (stake + ownLoss[node]) / 2;
    }

    const isFull = model.chosen.length + members.length >= incumbents.question.count;
    const tryMove = (drop: number, add: number, shared: number): void => {
      const newCost = cost - (drop === NONE ? 0 : costs[drop]) + (add === NONE ? 0 : costs[add]);
      const rise = (drop === NONE ? 0 : stakes[drop]) - (add === NONE ? 0 : stakes[add]) - shared;
      if (!incumbents.wants(newCost, loss + rise) || (isFull && drop === NONE)) return;
      const moved = [...members, add].filter((node) => node !== drop && node !== NONE);
      incumbents.offerNodes(model, moved, loss + rise);
    };

    const adds = this.efficient(this.byCost, 0);
    for (const drop of this.efficient(this.byCost.toReversed(), 1)) {
      const adjacent = neighbours.subarray(offsets[drop] ?? 0, offsets[drop + 1]);
      for (const add of adds) if (!adjacent.includes(add)) tryMove(drop, add, 0);
    }
    for (const drop of members) {
      for (let at = offsets[drop]; at < offsets[drop + 1]; at++) {
        if (!isChosen[neighbours[at]]) tryMove(drop, neighbours[at], weights[at]);
      }
    }
  }

  /** The nodes on one side that no earlier one beats as a move, with the move of doing nothing. */
  private efficient(nodes: readonly number[], side: number): number[] {
    const moves = [NONE];
    let best = -Infinity;
    for (const node of nodes) {
      const gain = side === 0 ? this.stakes[node] : -this.stakes[node];
      if (this.isChosen[node] !== side || gain <= best) continue;
      best = gain;
      moves.push(node);
    }
    return moves;
  }
}
