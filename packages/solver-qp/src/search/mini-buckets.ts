import type { Work } from '@eigenshield/core';
import type { Model } from './model.js';
import type { Price } from './prices.js';
import { Relaxation } from './relaxation.js';
import { coupling, eliminate, join, match, type Table } from './table.js';

/** Lower bounds on loss + price × cost, for every way of deciding the first nodes. */
export interface BoundTables {
  readonly prices: readonly Price[];
  /** The bounds before any node is decided. */
  readonly root: Float64Array;
  /**
   * For each node, tables over earlier nodes. Choosing the node raises the bounds by their
   * positive values, and keeping it by their negative ones.
   */
  readonly regrets: readonly (readonly Table[])[];
}

const SWEEPS = 8;
const VALUES_BETWEEN_PAUSES = 1 << 20;
/** Roughly the most values that the tables may hold. */
const MOST_VALUES = 12e6;
/** Each group is matched with this many of the strongest. */
const PARTNERS = 4;

/**
 * Eliminates the nodes from last to first. Where that would join more than `width` others, the
 * node's tables are split into groups that each decide it for themselves, which can only lower
 * the minimum: mini-bucket elimination, with moment matching.
 */
export function* boundTables(
  model: Model,
  prices: readonly Price[],
  width: number,
): Work<BoundTables> {
  const lanes = prices.length;
  const edges = model.neighbours.length / 2;
  while (width > 1 && (edges / width) * (lanes << width) > MOST_VALUES) width--;

  const buckets = yield* initialTables(model, prices);
  const root = new Float64Array(lanes).fill(model.settledLoss);
  const regrets: Table[][] = [];
  let sincePause = 0;
  function* worked(tables: number, { values }: Table): Work<void> {
    sincePause += tables * (values.length + 1000);
    if (sincePause < VALUES_BETWEEN_PAUSES) return;
    sincePause = 0;
    yield;
  }

  for (let node = model.size - 1; node >= 0; node--) {
    const joined: Table[] = [];
    for (const { scope, tables } of partition(buckets[node], width, lanes)) {
      joined.push(join(scope, tables, lanes));
      yield* worked(tables.length, joined[joined.length - 1]);
    }
    buckets[node] = [];
    for (let weaker = joined.length - 1; weaker > 0; weaker--) {
      for (let stronger = Math.min(weaker, PARTNERS) - 1; stronger >= 0; stronger--) {
        match(joined[stronger], joined[weaker], lanes);
        yield* worked(4, joined[stronger]);
      }
    }
    regrets[node] = joined.map((table) => {
      const { least, regret } = eliminate(table);
      const last = least.scope.at(-1);
      if (last === undefined) least.values.forEach((value, lane) => (root[lane] += value));
      else buckets[last].push(least);
      return regret;
    });
  }
  return { prices, root, regrets };
}

/** The objective as the relaxation shares it out, each table filed under its last node. */
function* initialTables(model: Model, prices: readonly Price[]): Work<Table[][]> {
  const { size, offsets, neighbours, weights, ownLoss } = model;
  const lanes = prices.length;
  const buckets: Table[][] = [];
  const store = new Float64Array(2 * lanes * (size + neighbours.length));
  let used = 0;
  const blank = (scope: number[]): Table => ({
    scope,
    values: store.subarray(used, (used += lanes << scope.length)),
  });
  for (let node = 0; node < size; node++) {
    buckets.push([blank([node])]);
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbours[at] < node) buckets[node].push(blank([neighbours[at], node]));
    }
  }

  const relaxation = new Relaxation(model);
  const { shares, mirrors } = relaxation;
  const fill = (lane: number): void => {
    for (let node = 0; node < size; node++) {
      const tables = buckets[node];
      tables[0].values[lane] = ownLoss[node];
      tables[0].values[lanes + lane] = relaxation.unshared(node);
      for (let at = offsets[node], next = 1; at < offsets[node + 1]; at++) {
        if (neighbours[at] > node) continue;
        const { values } = tables[next++];
        values[lane] = weights[at];
        values[lanes + lane] = shares[mirrors[at]];
        values[2 * lanes + lane] = shares[at];
        values[3 * lanes + lane] = shares[at] + shares[mirrors[at]];
      }
    }
  };
  for (const [lane, price] of prices.entries()) {
    yield* relaxation.ascend(price, SWEEPS);
    fill(lane);
    yield;
  }
  return buckets;
}

interface Group {
  scope: number[];
  readonly tables: Table[];
}

/** Each table joins the first group with room, strongest first: splitting weak ties loses least. */
function partition(tables: readonly Table[], width: number, lanes: number): Group[] {
  const ranked = tables
    .map((table) => ({ table, rank: coupling(table, lanes) / Math.sqrt(table.scope.length) }))
    .sort((a, b) => b.rank - a.rank);
  const groups: Group[] = [];
  for (const { table } of ranked) {
    const missingFrom = ({ scope }: Group): number[] =>
      table.scope.filter((node) => !scope.includes(node));
    const group = groups.find((it) => it.scope.length + missingFrom(it).length <= width + 1);
    if (group) {
      group.scope = [...group.scope, ...missingFrom(group)].sort((a, b) => a - b);
      group.tables.push(table);
    } else groups.push({ scope: [...table.scope], tables: [table] });
  }
  return groups;
}
