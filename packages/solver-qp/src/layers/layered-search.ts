import type { Search, Work } from '@eigenshield/core';
import type { BoundTables } from '../bounds/mini-buckets.js';
import type { Incumbents } from '../model/incumbents.js';
import { type Model, nodesOf } from '../model/model.js';
import { PAUSE_AFTER, SPLIT_ABOVE } from '../tuning.js';
import { BoundTest } from './bound-test.js';
import type { BranchingRule } from './branching-rules.js';
import { Expansion } from './expansion.js';
import { Layer } from './layer.js';

/**
 * One pass of dynamic programming over the model's nodes in order, for all open zones at once.
 * `outsideBound` holds for the plans that the model leaves out, so no bound is raised above it.
 */
export class LayeredSearch {
  private readonly expansion: Expansion;
  private test: BoundTest;
  private layer: Layer;
  private spare: Layer;

  /** `countStates` returns whether the search may go on. */
  constructor(
    private readonly model: Model,
    rules: readonly BranchingRule[],
    private readonly tables: BoundTables,
    private readonly incumbents: Incumbents,
    private readonly countStates: (more: number) => boolean,
  ) {
    const { count } = incumbents.constraints;
    this.expansion = new Expansion(model, rules, tables, count);
    this.test = new BoundTest(model, tables.multipliers, incumbents);
    this.spare = new Layer((model.size + 31) >>> 5, tables.multipliers.length);
    this.layer = new Layer(this.spare.words, this.spare.gridSize).reset(1);
    this.layer.length = model.chosen.length <= count ? 1 : 0;
    this.layer.costs[0] = model.fixedCost;
    this.layer.losses[0] = model.fixedLoss;
    this.layer.counts[0] = model.chosen.length;
    this.layer.bounds.set(tables.root);
  }

  /** A plan in a zone is found, or descends from a discarded state and has that state's bound. */
  *beam(width: number, outsideBound: number): Work<void> {
    const { model, test } = this;
    test.resetZones(this.layer);
    for (let node = 0; node < model.size && this.layer.length > 0; node++) {
      if (!this.countStates(2 * this.layer.length)) return;
      yield* this.expand(node);
      if (this.layer.length > width) yield* this.keepBest(width);
    }
    for (const [at, zone] of test.zones.entries()) {
      this.incumbents.raiseDualBound(zone, Math.min(outsideBound, test.discardedBounds[at]));
    }
    yield* this.offerPlans();
  }

  /** Discards nothing: a layer that outgrows its share of memory puts half of itself on a stack. */
  *exhaust(stackBytes: number, outsideBound: number, improved: () => Search): Search {
    const { model, tables, incumbents } = this;
    const stack = [{ node: 0, layer: this.layer }];
    let room = stackBytes / this.layer.bytesPerState - 1;
    for (let next = stack.pop(); next; next = stack.pop()) {
      this.layer = next.layer;
      room += this.layer.length;
      this.test.resetZones(this.layer);
      for (let { node } = next; node < model.size && this.layer.length > 0; node++) {
        while (this.layer.length > Math.max(SPLIT_ABOVE.states, room * SPLIT_ABOVE.stackShare)) {
          const layer = this.layer.split();
          room -= layer.length;
          stack.push({ node, layer });
        }
        if (!this.countStates(2 * this.layer.length)) return;
        yield* this.expand(node);
      }
      const hasImproved = yield* this.offerPlans();
      if (!hasImproved) continue;
      yield* improved();
      this.test = new BoundTest(model, tables.multipliers, incumbents);
    }
    for (const zone of incumbents.openZones()) incumbents.raiseDualBound(zone, outsideBound);
  }

  private *expand(node: number): Work<void> {
    yield* this.expansion.expand(node, this.layer, this.spare, this.test);
    [this.layer, this.spare] = [this.spare, this.layer];
    yield;
  }

  private *keepBest(width: number): Work<void> {
    const { layer, test } = this;
    const scores = beamScores(layer, this.tables);
    const threshold = scores.toSorted()[width];
    let tiesLeft = width - scores.filter((score) => score < threshold).length;
    let kept = 0;
    for (let state = 0; state < layer.length; state++) {
      const stays = scores[state] < threshold || (scores[state] === threshold && tiesLeft-- > 0);
      if (stays) layer.copy(kept++, layer, state);
      else test.discard(layer, state);
      if ((state + 1) % PAUSE_AFTER.states === 0) yield;
    }
    layer.length = kept;
  }

  /** The states of the last layer are whole plans. Returns whether any became an incumbent. */
  private *offerPlans(): Work<boolean> {
    const { model, layer, incumbents } = this;
    let hasImproved = false;
    for (let state = 0; state < layer.length; state++) {
      if (!incumbents.mayImprove(layer.costs[state], layer.losses[state])) continue;
      const nodes = nodesOf(model).filter((node) => layer.bit(state, node) === 1);
      if (incumbents.offerNodes(model, nodes, layer.losses[state])) hasImproved = true;
      yield;
    }
    return hasImproved;
  }
}

/** Low is promising: the least, over the multipliers, of (bound − the layer's least) / (μ + ν). */
function beamScores({ length, gridSize, bounds }: Layer, tables: BoundTables): Float64Array {
  const least = new Float64Array(gridSize).fill(Infinity);
  for (let at = 0; at < length * gridSize; at += gridSize) {
    for (let m = 0; m < gridSize; m++) if (bounds[at + m] < least[m]) least[m] = bounds[at + m];
  }
  const scales = Float64Array.from(tables.multipliers, (it) => 1 / (it.perCost + it.perNode));
  const scores = new Float64Array(length).fill(Infinity);
  for (let state = 0; state < length; state++) {
    for (let m = 0; m < gridSize; m++) {
      const score = (bounds[state * gridSize + m] - least[m]) * scales[m];
      if (score < scores[state]) scores[state] = score;
    }
  }
  return scores;
}
