import type { Search, Work } from '@eigenshield/core';
import type { QpBackend, QpContext } from '../backend.js';
import { defaultEffort, type Effort, type Pass } from './effort.js';
import { type Core, Fixing } from './fixing.js';
import { type Incumbents, raiseFloor } from './incumbents.js';
import { LayeredSearch } from './layered-search.js';
import { levelsOf } from './levels.js';
import { LocalSearch } from './local-search.js';
import { type BoundTables, boundTables } from './mini-buckets.js';
import { type Model, settle } from './model.js';
import { searchOrder } from './ordering.js';
import { type Price, pricesAlong, pricesAround, purse, recentred, withMean } from './prices.js';
import { Relaxation } from './relaxation.js';
import { type Start, start, TOLERANCE_SHARES } from './start.js';

const SWEEPS = 12;

/** Eigenshield's own back end. docs/qp.md says how it works and why its bounds hold. */
export function branchAndBound(effort: Effort = defaultEffort): QpBackend {
  return {
    *solve(problem, context) {
      const beginning = yield* start(problem);
      yield* searchFrom(beginning, problem.tolerance, context, effort);
      return beginning.incumbents.answer();
    },
  };
}

/** Improves the incumbents and their bounds, until all are proven or the search nodes run out. */
export function searchFrom(
  beginning: Start,
  tolerance: number,
  context: QpContext,
  effort: Effort = defaultEffort,
): Search {
  return new Proof(beginning, tolerance * TOLERANCE_SHARES.exchanges, effort, context).run();
}

class Proof {
  private readonly model: Model;
  private readonly incumbents: Incumbents;
  /** Undefined for a front. */
  private readonly fixing: Fixing | undefined;
  /** For one budget or count: the prices that have bounded it best. */
  private centres: readonly Price[];
  private nodes = 0;

  constructor(
    { model, incumbents, prices }: Start,
    private readonly slack: number,
    private readonly effort: Effort,
    private readonly context: QpContext,
  ) {
    this.model = model;
    this.incumbents = incumbents;
    this.centres = withMean(prices);
    const isFront = incumbents.question.budget === undefined;
    this.fixing = isFront ? undefined : new Fixing(model, prices, incumbents, effort.smallModel);
  }

  *run(): Search {
    const { model, incumbents, fixing, effort } = this;
    yield* this.publish();
    if (this.isProven()) return;
    if (!fixing) yield* this.relaxFront();
    if (!fixing && model.size + model.neighbours.length / 2 > effort.largestFront) return;

    const localSearch = new LocalSearch(model, incumbents);
    for (const pass of effort.passes) {
      yield* localSearch.polish(effort.polish);
      if (this.isProven()) return;
      const core = fixing
        ? yield* fixing.core(incumbents.corners()[0], pass.core)
        : { model, outside: Infinity };
      if (this.isProven() || !this.meter(0)) return;
      yield* this.publish();

      // A beam that is cut off proves nothing, so the last is narrowed to the nodes that are left.
      const affordable = (this.context.maxNodes - this.nodes) / 2 / core.model.size;
      const wanted = Math.min(pass.beam, effort.beamStates / core.model.size);
      const beam = pass.beam === Infinity ? Infinity : Math.floor(Math.min(wanted, affordable));
      yield* this.search(core, { ...pass, beam });
      if (this.isProven() || (beam < Infinity && affordable < wanted)) return;
    }
  }

  private *search({ model: unordered, outside }: Core, { beam, width }: Pass): Search {
    const { incumbents, effort, meter } = this;
    const model = settle(unordered, yield* searchOrder(unordered));
    const levels = yield* levelsOf(model, this.slack);
    const tables = yield* this.tablesFor(model, width);
    const search = new LayeredSearch(model, levels, tables, incumbents, outside);
    if (beam === Infinity) yield* search.exhaust(effort.waitingBytes, meter, () => this.publish());
    else yield* search.beam(beam, meter);
  }

  private *tablesFor(model: Model, width: number): Work<BoundTables> {
    const { cells, question } = this.incumbents;
    const corners = this.incumbents.corners();
    if (!this.fixing) return yield* boundTables(model, pricesAlong(cells, corners), width);

    const prices = pricesAround(this.centres);
    const tables = yield* boundTables(model, prices, width);
    const bounds = prices.map(
      (price, lane) => tables.root[lane] - purse(model, price, corners[0].budget, question.count),
    );
    // A bound that says next to nothing is best at a price of zero, which then prunes nothing.
    const isTelling = Math.max(...bounds) > (model.settledLoss + corners[0].target) / 2;
    if (isTelling) this.centres = recentred(prices, bounds);
    return tables;
  }

  /** First bounds for a front, and the only ones if it is too large to search. */
  private *relaxFront(): Work<void> {
    const { model, incumbents } = this;
    const corners = incumbents.corners();
    const relaxation = new Relaxation(model);
    for (const price of pricesAlong(incumbents.cells, corners).toReversed()) {
      const bound = yield* relaxation.ascend(price, SWEEPS);
      for (const corner of corners) {
        raiseFloor(corner, bound - purse(model, price, corner.budget, Infinity));
      }
      yield;
    }
  }

  private readonly meter = (more: number): boolean => {
    const { maxNodes, searched } = this.context;
    if (this.nodes < maxNodes) searched((this.nodes += more));
    return this.nodes < maxNodes;
  };

  private isProven(): boolean {
    return this.incumbents.corners().length === 0;
  }

  private publish(): Search {
    return this.context.improved(this.incumbents.answer());
  }
}
