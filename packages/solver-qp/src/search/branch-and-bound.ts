import type { Search, Work } from '@eigenshield/core';
import type { QpBackend } from '../backend.js';
import { type Core, Fixing } from './fixing.js';
import { type Incumbents, raiseFloor } from './incumbents.js';
import { LayeredSearch } from './layered-search.js';
import { levelsOf } from './levels.js';
import { LocalSearch } from './local-search.js';
import { boundTables } from './mini-buckets.js';
import { type Model, settle } from './model.js';
import { searchOrder } from './ordering.js';
import { pricesAlong, pricesAround, purse, recentred, withMean } from './prices.js';
import { Relaxation } from './relaxation.js';
import { start, TOLERANCE_SHARES } from './start.js';

interface Pass {
  /** The most states in a layer. */
  readonly beam: number;
  /** The most nodes that a bound table may depend on. */
  readonly width: number;
  /** For one budget or count: the most nodes left undecided. */
  readonly core: number;
}

/** Each pass costs several times the last, and leaves the next better plans and fewer corners. */
const PASSES: readonly Pass[] = [
  { beam: 64, width: 5, core: 200 },
  { beam: 512, width: 9, core: 1000 },
  { beam: 32_768, width: 12, core: 3000 },
  { beam: Infinity, width: 14, core: 3000 },
];

/** A beam is narrowed until its layers hold no more states than this in all. */
const MOST_BEAM_STATES = 5e6;
/** A front is searched only if the model has at most this many nodes and edges together. */
const LARGEST_SEARCH = 25_000;
/** Edges that one round of local search may read. */
const POLISH_EFFORT = 2e7;

/** Eigenshield's own back end. docs/qp.md says how it works and why its bounds hold. */
export const branchAndBound: QpBackend = {
  *solve(problem, { maxNodes, improved, searched }) {
    const { model, incumbents, prices } = yield* start(problem);
    const publish = (): Search => improved(incumbents.answer());
    yield* publish();
    const fixing =
      incumbents.question.budget === undefined ? undefined : new Fixing(model, prices, incumbents);
    if (!fixing && model.size + model.neighbours.length / 2 > LARGEST_SEARCH) {
      yield* boundFront(model, incumbents);
      return incumbents.answer();
    }

    let nodes = 0;
    const meter = (more: number): boolean => {
      if (nodes < maxNodes) searched((nodes += more));
      return nodes < maxNodes;
    };
    const localSearch = new LocalSearch(model, incumbents);
    let centres = withMean(prices);
    for (const { beam, width, core } of PASSES) {
      yield* localSearch.polish(POLISH_EFFORT);
      const corners = incumbents.corners();
      if (corners.length === 0) break;
      const part: Core = fixing
        ? yield* fixing.core(corners[0], core)
        : { model, outside: Infinity };
      if (incumbents.corners().length === 0 || !meter(0)) break;
      yield* publish();

      const ordered = settle(part.model, yield* searchOrder(part.model));
      const levels = yield* levelsOf(ordered, problem.tolerance * TOLERANCE_SHARES.exchanges);
      const lanes = fixing ? pricesAround(centres) : pricesAlong(incumbents.cells, corners);
      const tables = yield* boundTables(ordered, lanes, width);
      if (fixing) {
        const [{ budget }, { count }] = [corners[0], incumbents.question];
        const purses = lanes.map((price) => purse(ordered, price, budget, count));
        centres = recentred(
          lanes,
          purses.map((allowed, lane) => tables.root[lane] - allowed),
        );
      }
      const search = new LayeredSearch(ordered, levels, tables, incumbents, part.outside);
      if (beam === Infinity) yield* search.exhaust(meter, publish);
      else yield* search.beam(Math.min(beam, Math.floor(MOST_BEAM_STATES / ordered.size)), meter);
    }
    return incumbents.answer();
  },
};

const SWEEPS = 12;

/** Bounds a front that is too large to search, by the relaxation alone. */
function* boundFront(model: Model, incumbents: Incumbents): Work<void> {
  const corners = incumbents.corners();
  if (corners.length === 0) return;
  const relaxation = new Relaxation(model);
  for (const price of pricesAlong(incumbents.cells, corners).toReversed()) {
    const bound = yield* relaxation.ascend(price, SWEEPS);
    for (const corner of corners) {
      raiseFloor(corner, bound - purse(model, price, corner.budget, Infinity));
    }
    yield;
  }
}
