import type { Search, Work } from '@eigenshield/core';
import { Expansion } from './expansion.js';
import { type Incumbents, raiseFloor } from './incumbents.js';
import { Layer } from './layer.js';
import type { Level } from './levels.js';
import type { BoundTables } from './mini-buckets.js';
import { type Model, nodesOf } from './model.js';
import { Targets } from './targets.js';

/** Counts search nodes. Returns whether the search may go on. */
export type Meter = (nodes: number) => boolean;

/** A layer this small is never split. */
const NARROWEST = 8;

/**
 * Decides the model's nodes in order, for all open corners at once. What it proves holds for the
 * plans in the model; `outside` is a floor for the plans that the model leaves out.
 */
export class LayeredSearch {
  private readonly expansion: Expansion;
  private targets: Targets;
  private layer: Layer;
  private spare: Layer;

  constructor(
    private readonly model: Model,
    levels: readonly Level[],
    private readonly tables: BoundTables,
    private readonly incumbents: Incumbents,
    private readonly outside: number,
  ) {
    const [words, lanes] = [(model.size + 31) >>> 5, tables.prices.length];
    this.expansion = new Expansion(model, levels, tables, incumbents.question.count);
    this.spare = new Layer(words, lanes);
    this.layer = new Layer(words, lanes).reset(1);
    this.layer.length = model.chosen.length <= incumbents.question.count ? 1 : 0;
    this.layer.costs[0] = model.settledCost;
    this.layer.losses[0] = model.settledLoss;
    this.layer.counts[0] = model.chosen.length;
    this.layer.bounds.set(tables.root);
    this.targets = this.currentTargets();
    this.targets.open(this.layer);
  }

  /** Keeps the `width` most promising states of each layer. Proves what no other could change. */
  *beam(width: number, meter: Meter): Work<void> {
    const { model, targets } = this;
    for (let node = 0; node < model.size && this.layer.length > 0; node++) {
      if (!meter(2 * this.layer.length)) return;
      yield* this.decide(node);
      if (this.layer.length > width) yield* this.keepBest(width);
    }
    targets.corners.forEach((corner, at) =>
      raiseFloor(corner, Math.min(this.outside, targets.floors[at])),
    );
    yield* this.offerPlans();
  }

  /** Drops nothing: a layer that outgrows its share of memory is searched half at a time. */
  *exhaust(waitingBytes: number, meter: Meter, improved: () => Search): Search {
    const { model, incumbents } = this;
    const waiting = [{ node: 0, layer: this.layer }];
    let room = waitingBytes / (28 + 4 * this.layer.words + 8 * this.layer.lanes) - 1;
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      this.layer = next.layer;
      room += this.layer.length;
      this.targets.open(this.layer);
      for (let { node } = next; node < model.size && this.layer.length > 0; node++) {
        while (this.layer.length > Math.max(NARROWEST, room / 8)) {
          const layer = this.layer.split();
          room -= layer.length;
          waiting.push({ node, layer });
        }
        if (!meter(2 * this.layer.length)) return;
        yield* this.decide(node);
      }
      const { version } = incumbents;
      yield* this.offerPlans();
      if (incumbents.version === version) continue;
      yield* improved();
      this.targets = this.currentTargets();
    }
    for (const corner of incumbents.corners()) raiseFloor(corner, this.outside);
  }

  private currentTargets(): Targets {
    const { model, tables, incumbents } = this;
    return new Targets(incumbents.corners(), model, tables.prices, incumbents.question.count);
  }

  private *decide(node: number): Work<void> {
    yield* this.expansion.expand(node, this.layer, this.spare, this.targets);
    [this.layer, this.spare] = [this.spare, this.layer];
    yield;
  }

  private *keepBest(width: number): Work<void> {
    const { layer, targets } = this;
    const lags = lagsOf(layer, this.tables);
    const cutoff = lags.toSorted()[width];
    let tiesLeft = width - lags.filter((lag) => lag < cutoff).length;
    let kept = 0;
    for (let state = 0; state < layer.length; state++) {
      const stays = lags[state] < cutoff || (lags[state] === cutoff && tiesLeft-- > 0);
      if (stays) layer.copy(kept++, layer, state);
      else targets.drop(layer, state);
      if (state % 4096 === 4095) yield;
    }
    layer.length = kept;
  }

  private *offerPlans(): Work<void> {
    const { model, layer, incumbents } = this;
    for (let state = 0; state < layer.length; state++) {
      if (!incumbents.wants(layer.costs[state], layer.losses[state])) continue;
      const nodes = nodesOf(model).filter((node) => layer.bit(state, node) === 1);
      incumbents.offerNodes(model, nodes, layer.losses[state]);
      yield;
    }
  }
}

/** How far each state is behind the best, at the price that suits it most, in units of price. */
function lagsOf({ length, lanes, bounds }: Layer, { prices }: BoundTables): Float64Array {
  const best = new Float64Array(lanes).fill(Infinity);
  for (let at = 0; at < length * lanes; at += lanes) {
    for (let lane = 0; lane < lanes; lane++) {
      if (bounds[at + lane] < best[lane]) best[lane] = bounds[at + lane];
    }
  }
  const scales = Float64Array.from(prices, ({ perCost, perNode }) => 1 / (perCost + perNode));
  const lags = new Float64Array(length);
  for (let state = 0; state < length; state++) {
    let least = Infinity;
    for (let lane = 0; lane < lanes; lane++) {
      const lag = (bounds[state * lanes + lane] - best[lane]) * scales[lane];
      if (lag < least) least = lag;
    }
    lags[state] = least;
  }
  return lags;
}
