import type { Work } from '@eigenshield/core';
import type { Layer } from './layer.js';
import type { Level } from './levels.js';
import type { BoundTables } from './mini-buckets.js';
import type { Model } from './model.js';
import type { Targets } from './targets.js';

const CHILDREN_BETWEEN_PAUSES = 4096;

/** Makes each layer of the search from the one before, by deciding one node both ways. */
export class Expansion {
  /** Open addressing from a boundary to the last, and so best, state with it; −1 where free. */
  private slots = new Int32Array(0);
  private slotMask = 0;
  private node = 0;
  private keptNext = 0;
  private chosenNext = 0;

  constructor(
    private readonly model: Model,
    private readonly levels: readonly Level[],
    private readonly tables: BoundTables,
    private readonly count: number,
  ) {}

  *expand(node: number, parents: Layer, children: Layer, targets: Targets): Work<void> {
    children.reset(2 * parents.length);
    if (this.levels[node].merges) this.clearSlots(2 * parents.length);
    this.node = node;
    this.keptNext = this.chosenNext = 0;
    while (this.advance(parents, children, targets)) yield;
  }

  private clearSlots(states: number): void {
    const size = 1 << (33 - Math.clz32(states));
    if (this.slots.length < size) this.slots = new Int32Array(size);
    this.slots.fill(-1, 0, size);
    this.slotMask = size - 1;
  }

  /** Makes some children, cheapest first. Returns whether there are more to make. */
  private advance(parents: Layer, children: Layer, targets: Targets): boolean {
    const { costs, length } = parents;
    const cost = this.model.costs[this.node];
    for (let made = 0; made < CHILDREN_BETWEEN_PAUSES; made++) {
      if (this.chosenNext === length) return false;
      const keeps = this.keptNext < length && costs[this.keptNext] <= costs[this.chosenNext] + cost;
      const parent = keeps ? this.keptNext++ : this.chosenNext++;
      if (this.isAllowed(parents, parent, keeps)) {
        this.addChild(parents, parent, keeps, children, targets);
      }
    }
    return true;
  }

  private isAllowed(parents: Layer, parent: number, keeps: boolean): boolean {
    const { betters, lessers } = this.levels[this.node];
    const others = keeps ? lessers : betters;
    const needed = keeps ? 0 : 1;
    for (let at = 0; at < others.length; at++) {
      if (parents.bit(parent, others[at]) !== needed) return false;
    }
    return keeps || parents.counts[parent] < this.count;
  }

  private addChild(
    parents: Layer,
    parent: number,
    keeps: boolean,
    children: Layer,
    targets: Targets,
  ): void {
    const { node, slots } = this;
    const { words, bits, costs, losses } = children;
    const child = children.length;
    for (let at = 0; at < words; at++) bits[child * words + at] = parents.bits[parent * words + at];
    if (!keeps) bits[child * words + (node >>> 5)] |= 1 << (node & 31);
    costs[child] = parents.costs[parent] + (keeps ? 0 : this.model.costs[node]);
    losses[child] = parents.losses[parent] + (keeps ? this.lossOfKeeping(parents, parent) : 0);
    children.counts[child] = parents.counts[parent] + (keeps ? 0 : 1);

    // A rival has the same future and costs no more, so only a smaller loss can justify the child.
    const slot = this.levels[node].merges ? this.slotOf(children, child) : -1;
    const rival = slot < 0 ? -1 : slots[slot];
    if (rival >= 0 && losses[rival] <= losses[child]) return;

    this.setBounds(parents, parent, keeps, children);
    const first = parents.firstCorners[parent];
    if (!targets.narrow(children, child, first, parents.lastCorners[parent])) return;
    if (rival >= 0 && costs[rival] === costs[child]) children.copy(rival, children, child);
    else {
      if (slot >= 0) slots[slot] = child;
      children.length++;
    }
  }

  private lossOfKeeping(parents: Layer, parent: number): number {
    const { node } = this;
    const { offsets, neighbours, weights, ownLoss } = this.model;
    let loss = ownLoss[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = neighbours[at];
      if (other < node) loss += weights[at] * (1 - parents.bit(parent, other));
    }
    return loss;
  }

  private setBounds(parents: Layer, parent: number, keeps: boolean, children: Layer): void {
    const { lanes, bounds } = children;
    const to = children.length * lanes;
    const sign = keeps ? -1 : 1;
    let source = parents.bounds;
    let from = parent * lanes;
    for (const { scope, values } of this.tables.regrets[this.node]) {
      let row = 0;
      for (let bit = 0; bit < scope.length; bit++) row |= parents.bit(parent, scope[bit]) << bit;
      row *= lanes;
      for (let lane = 0; lane < lanes; lane++) {
        const regret = values[row + lane];
        // The positive part of sign × regret, without a branch.
        bounds[to + lane] = source[from + lane] + 0.5 * (Math.abs(regret) + sign * regret);
      }
      source = bounds;
      from = to;
    }
  }

  /** The slot of the states with this one's boundary and, where that is limited, its count. */
  private slotOf(layer: Layer, state: number): number {
    const { boundary } = this.levels[this.node];
    const { words, bits, counts } = layer;
    const isCounted = this.count < Infinity;
    let hash = isCounted ? counts[state] : 0;
    for (let at = 0; at < boundary.length; at++) {
      hash = Math.imul(hash ^ (bits[state * words + at] & boundary[at]), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 13)) & this.slotMask; ; slot = (slot + 1) & this.slotMask) {
      const other = this.slots[slot];
      if (other < 0) return slot;
      let differs = isCounted ? counts[state] ^ counts[other] : 0;
      for (let at = 0; at < boundary.length && differs === 0; at++) {
        differs = (bits[state * words + at] ^ bits[other * words + at]) & boundary[at];
      }
      if (differs === 0) return slot;
    }
  }
}
