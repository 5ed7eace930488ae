import { sum } from '@eigenshield/common';
import type { Work } from '@eigenshield/core';
import FlatQueue from 'flatqueue';
import { type Model, nodesOf } from './model.js';

/** Only this many of an eliminated node's neighbours are linked up, to keep the work linear. */
const MOST_LINKED = 24;
const LINKS_BETWEEN_PAUSES = 20_000;

/**
 * The order in which to decide the nodes: the reverse of an elimination order. Nodes with few and
 * weak ties go last, where the bound tables are exact or nearly so. Eliminating a node ties its
 * neighbours together, by the star-mesh transform.
 */
export function* searchOrder(model: Model): Work<number[]> {
  const { offsets, neighbours, weights } = model;
  const ties = nodesOf(model).map((node) => {
    const row = new Map<number, number>();
    for (let at = offsets[node]; at < offsets[node + 1]; at++) row.set(neighbours[at], weights[at]);
    return row;
  });
  const strengths = ties.map((row) => sum(row.values()));
  const scoreOf = (node: number): number =>
    ties[node].size * Math.sqrt(Math.max(0, strengths[node]));
  const queue = new FlatQueue<number>();
  for (const node of ties.keys()) queue.push(node, scoreOf(node));

  const eliminated = new Set<number>();
  let sincePause = 0;
  while (queue.length > 0) {
    const score = queue.peekValue();
    const node = queue.pop()!;
    if (eliminated.has(node) || score !== scoreOf(node)) continue;
    eliminated.add(node);

    const star = [...ties[node]].sort((a, b) => b[1] - a[1]);
    const strength = sum(ties[node].values()) || 1;
    const mesh = star.slice(0, MOST_LINKED);
    for (const [one, toOne] of mesh) {
      for (const [other, toOther] of mesh) {
        if (one === other) continue;
        const tie = toOne * (toOther / strength);
        ties[one].set(other, (ties[one].get(other) ?? 0) + tie);
        strengths[one] += tie;
      }
    }
    for (const [other, tie] of star) {
      ties[other].delete(node);
      strengths[other] -= tie;
      queue.push(other, scoreOf(other));
    }
    sincePause += star.length + mesh.length ** 2;
    if (sincePause < LINKS_BETWEEN_PAUSES) continue;
    sincePause = 0;
    yield;
  }
  return [...eliminated].reverse();
}
