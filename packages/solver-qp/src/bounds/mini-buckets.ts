import type { Work } from '@eigenshield/core';
import type { Model } from '../model/model.js';
import { pacer } from '../pacer.js';
import { MINI_BUCKETS, PAUSE_AFTER, SWEEPS } from '../tuning.js';
import type { Multiplier } from './multipliers.js';
import { Relaxation } from './relaxation.js';
import { coupling, eliminate, join, match, type Table } from './table.js';

/**
 * L(x) = root + Σ max(0, ±r(x)) over the reduced costs r, with + where their node is 1. No term is
 * negative, so the sum over a state's nodes is a lower bound on L for all its completions.
 */
export interface BoundTables {
  readonly multipliers: readonly Multiplier[];
  /** For each multiplier, a lower bound on L. */
  readonly root: Float64Array;
  /** For each node, a table over earlier nodes from each of its mini-buckets. */
  readonly reducedCosts: readonly (readonly Table[])[];
}

/**
 * Mini-bucket elimination with moment matching, from the last node to the first. A bucket over more
 * than `iBound` other nodes is split, and each part is minimised by itself: Σ min ≤ min Σ.
 */
export function* boundTables(
  model: Model,
  multipliers: readonly Multiplier[],
  iBound: number,
): Work<BoundTables> {
  const gridSize = multipliers.length;
  const edges = model.neighbours.length / 2;
  while (iBound > 1 && (edges / iBound) * (gridSize << iBound) > MINI_BUCKETS.values) iBound--;

  const buckets = yield* initialBuckets(model, multipliers);
  const root = new Float64Array(gridSize).fill(model.fixedLoss);
  const reducedCosts: Table[][] = [];
  const isDue = pacer(PAUSE_AFTER.tableValues);
  // Even the smallest table takes as long to set up as about a thousand values take to add.
  const workOn = ({ values }: Table): number => values.length + 1000;

  for (let node = model.size - 1; node >= 0; node--) {
    const joined: Table[] = [];
    for (const { scope, tables } of partition(buckets[node], iBound, gridSize)) {
      joined.push(join(scope, tables, gridSize));
      if (isDue(tables.length * workOn(joined[joined.length - 1]))) yield;
    }
    buckets[node] = [];
    for (let weaker = joined.length - 1; weaker > 0; weaker--) {
      for (let stronger = Math.min(weaker, MINI_BUCKETS.matches) - 1; stronger >= 0; stronger--) {
        match(joined[stronger], joined[weaker], gridSize);
        if (isDue(4 * workOn(joined[stronger]))) yield;
      }
    }
    reducedCosts[node] = joined.map((table) => {
      const { message, reducedCost } = eliminate(table);
      const last = message.scope.at(-1);
      if (last === undefined) message.values.forEach((value, m) => (root[m] += value));
      else buckets[last].push(message);
      return reducedCost;
    });
  }
  return { multipliers, root, reducedCosts };
}

/** The relaxation's node and edge terms, which add up to L, each in its last node's bucket. */
function* initialBuckets(model: Model, multipliers: readonly Multiplier[]): Work<Table[][]> {
  const { size, offsets, neighbours, weights, linear } = model;
  const gridSize = multipliers.length;
  const buckets: Table[][] = [];
  const store = new Float64Array(2 * gridSize * (size + neighbours.length));
  let used = 0;
  const blank = (scope: number[]): Table => ({
    scope,
    values: store.subarray(used, (used += gridSize << scope.length)),
  });
  for (let node = 0; node < size; node++) {
    buckets.push([blank([node])]);
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbours[at] < node) buckets[node].push(blank([neighbours[at], node]));
    }
  }

  const relaxation = new Relaxation(model);
  const { shares, mirrors } = relaxation;
  const fill = (m: number): void => {
    for (let node = 0; node < size; node++) {
      const tables = buckets[node];
      tables[0].values[m] = linear[node];
      tables[0].values[gridSize + m] = relaxation.unshared(node);
      for (let at = offsets[node], next = 1; at < offsets[node + 1]; at++) {
        if (neighbours[at] > node) continue;
        const { values } = tables[next++];
        values[m] = weights[at];
        values[gridSize + m] = shares[mirrors[at]];
        values[2 * gridSize + m] = shares[at];
        values[3 * gridSize + m] = shares[at] + shares[mirrors[at]];
      }
    }
  };
  for (const [m, multiplier] of multipliers.entries()) {
    yield* relaxation.ascend(multiplier, SWEEPS.tables);
    fill(m);
    yield;
  }
  return buckets;
}

interface MiniBucket {
  scope: number[];
  readonly tables: Table[];
}

/** First fit, by falling coupling: to split off a weakly coupled table costs the bound least. */
function partition(tables: readonly Table[], iBound: number, gridSize: number): MiniBucket[] {
  const ranked = tables
    .map((table) => ({ table, rank: coupling(table, gridSize) / Math.sqrt(table.scope.length) }))
    .sort((a, b) => b.rank - a.rank);
  const parts: MiniBucket[] = [];
  for (const { table } of ranked) {
    const missingFrom = ({ scope }: MiniBucket): number[] =>
      table.scope.filter((node) => !scope.includes(node));
    const part = parts.find((it) => it.scope.length + missingFrom(it).length <= iBound + 1);
    if (part) {
      part.scope = [...part.scope, ...missingFrom(part)].sort((a, b) => a - b);
      part.tables.push(table);
    } else parts.push({ scope: [...table.scope], tables: [table] });
  }
  return parts;
}
