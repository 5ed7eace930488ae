import { sum } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import FlatQueue from 'flatqueue';
import { type Model, nodesOf } from '../model/model.js';
import { pacer } from '../pacer.js';
import { MOST_FILL_NEIGHBOURS, PAUSE_AFTER } from '../tuning.js';

/**
 * The reverse of a weighted minimum-degree elimination order; any order would be valid. Nodes with
 * few and light edges come last, where the bound tables are nearly exact. Eliminating k adds the
 * fill wᵢₖ·wⱼₖ / Σ wₖ to the edge between its neighbours i and j: the star-mesh transform.
 */
export function* branchingOrder(model: Model): Work<number[]> {
  const { offsets, neighbours, weights } = model;
  const rows = nodesOf(model).map((node) => {
    const row = new Map<number, number>();
    for (let at = offsets[node]; at < offsets[node + 1]; at++) row.set(neighbours[at], weights[at]);
    return row;
  });
  const strengths = rows.map((row) => sum(row.values()));
  const scoreOf = (node: number): number =>
    rows[node].size * Math.sqrt(Math.max(0, strengths[node]));
  const queue = new FlatQueue<number>();
  for (const node of rows.keys()) queue.push(node, scoreOf(node));

  const eliminated = new Set<number>();
  const isDue = pacer(PAUSE_AFTER.fill);
  while (queue.length > 0) {
    const score = queue.peekValue();
    const node = queue.pop()!;
    if (eliminated.has(node) || score !== scoreOf(node)) continue;
    eliminated.add(node);

    const star = [...rows[node]].sort((a, b) => b[1] - a[1]);
    const strength = sum(rows[node].values()) || 1;
    const mesh = star.slice(0, MOST_FILL_NEIGHBOURS);
    for (const [one, toOne] of mesh) {
      for (const [other, toOther] of mesh) {
        if (one === other) continue;
        const weight = toOne * (toOther / strength);
        rows[one].set(other, (rows[one].get(other) ?? 0) + weight);
        strengths[one] += weight;
      }
    }
    for (const [other, weight] of star) {
      rows[other].delete(node);
      strengths[other] -= weight;
      queue.push(other, scoreOf(other));
    }
    if (isDue(star.length + mesh.length ** 2)) yield;
  }
  return [...eliminated].reverse();
}
