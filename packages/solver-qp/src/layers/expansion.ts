import type { Work } from '@eigenshield/core';
import type { BoundTables } from '../bounds/mini-buckets.js';
import type { Model } from '../model/model.js';
import { PAUSE_AFTER } from '../tuning.js';
import type { BoundTest } from './bound-test.js';
import type { BranchingRule } from './branching-rules.js';
import { Layer } from './layer.js';
import { StateIndex } from './state-index.js';

/** Makes each layer from the one before, by giving one more node each value x of 0 and 1. */
export class Expansion {
  private readonly index: StateIndex;
  private parents = new Layer(0, 0);
  private children = new Layer(0, 0);
  private node = 0;

  constructor(
    private readonly model: Model,
    private readonly rules: readonly BranchingRule[],
    private readonly tables: BoundTables,
    private readonly count: number,
  ) {
    this.index = new StateIndex(count < Infinity);
  }

  /** Merges the children with x = 0 and those with x = 1, each by rising cost, into `children`. */
  *expand(node: number, parents: Layer, children: Layer, test: BoundTest): Work<void> {
    const { costs, length } = parents;
    [this.node, this.parents, this.children] = [node, parents, children.reset(2 * length)];
    if (this.rules[node].canMerge) this.index.clear(2 * length);
    const cost = this.model.costs[node];
    for (let zero = 0, one = 0; one < length;) {
      if (zero < length && costs[zero] <= costs[one] + cost) this.branch(zero++, 0, test);
      else this.branch(one++, 1, test);
      if ((zero + one) % PAUSE_AFTER.states === 0) yield;
    }
  }

  /** Builds a child just past the end of its layer, and lets it in unless a rule prunes it. */
  private branch(parent: number, x: number, test: BoundTest): void {
    const { parents, children, index } = this;
    const rule = this.rules[this.node];
    const child = children.length;

    // Feasibility and node dominance.
    if (parents.counts[parent] + x > this.count) return;
    for (const other of x === 1 ? rule.dominators : rule.dominated) {
      if (parents.bit(parent, other) !== x) return;
    }

    // State dominance: an earlier state with the same key has the same completions at no more cost.
    this.setState(parent, x);
    const slot = rule.canMerge ? index.slotOf(children, child, rule.separator) : -1;
    const earlier = slot < 0 ? -1 : index.slots[slot];
    if (earlier >= 0 && children.losses[earlier] <= children.losses[child]) return;

    // Bounding.
    this.setBounds(parent, x);
    const { firstZones, lastZones } = parents;
    if (!test.narrow(children, child, firstZones[parent], lastZones[parent])) return;

    // Insertion. At the same cost, the child dominates the earlier state and takes its place.
    if (earlier >= 0 && children.costs[earlier] === children.costs[child]) {
      return children.copy(earlier, children, child);
    }
    if (slot >= 0) index.slots[slot] = child;
    children.length++;
  }

  private setState(parent: number, x: number): void {
    const { node, parents, children } = this;
    const { offsets, neighbours, weights, linear, costs } = this.model;
    const { words, bits, length: child } = children;
    for (let at = 0; at < words; at++) bits[child * words + at] = parents.bits[parent * words + at];
    bits[child * words + (node >>> 5)] |= x << (node & 31);
    children.costs[child] = parents.costs[parent] + x * costs[node];
    children.counts[child] = parents.counts[parent] + x;
    children.losses[child] = parents.losses[parent];
    if (x === 1) return;

    // An edge is lost when its later end is set to 0, if its earlier end is 0 too.
    let lost = linear[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbours[at] < node) lost += weights[at] * (1 - parents.bit(parent, neighbours[at]));
    }
    children.losses[child] += lost;
  }

  /** Each mini-bucket's reduced cost r adds max(0, r) to the bounds if x = 1, else max(0, −r). */
  private setBounds(parent: number, x: number): void {
    const { parents } = this;
    const { gridSize, bounds, length: child } = this.children;
    const sign = 2 * x - 1;
    const to = child * gridSize;
    let source = parents.bounds;
    let from = parent * gridSize;
    for (const { scope, values } of this.tables.reducedCosts[this.node]) {
      let row = 0;
      for (let bit = 0; bit < scope.length; bit++) row |= parents.bit(parent, scope[bit]) << bit;
      for (let m = 0; m < gridSize; m++) {
        const r = values[row * gridSize + m];
        bounds[to + m] = source[from + m] + 0.5 * (Math.abs(r) + sign * r);
      }
      source = bounds;
      from = to;
    }
  }
}
