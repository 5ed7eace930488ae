import type { GraphPlan, GraphResult } from '@eigenshield/results';
import type { Drawing } from '../network/drawing.js';
import type { ScoredFront } from '../plans/front.js';

/** All that the page knows of one front. */
export interface ExplorerData extends ScoredFront, Pick<GraphResult, 'labels'> {
  /** A run's `cost` setting. */
  readonly cost: string;
  readonly drawing?: Drawing;
}

/**
 * Neighbours on a front share most of their nodes, so each plan is stored as the nodes that come
 * or go, and those as the steps between their positions in `ids`.
 */
interface Packed extends Omit<ExplorerData, 'front'> {
  readonly ids: readonly string[];
  readonly front: readonly (Omit<GraphPlan, 'nodes'> & { readonly steps: readonly number[] })[];
}

/** As JSON that cannot end the script element that holds it. */
export function pack(data: ExplorerData): string {
  const positions = new Map<string, number>();
  let held = new Set<number>();
  const front = data.front.map(({ nodes, values, stage, foundBy, bound, proven }) => {
    const [before, changes]: [Set<number>, number[]] = [held, []];
    held = new Set();
    for (const id of nodes) {
      let position = positions.get(id);
      if (position === undefined) positions.set(id, (position = positions.size));
      held.add(position);
      if (!before.delete(position)) changes.push(position);
    }
    const sorted = [...changes, ...before].sort((a, b) => a - b);
    const steps = sorted.map((position, at) => position - (sorted[at - 1] ?? 0));
    return { values, stage, foundBy, bound, proven, steps };
  });
  const packed: Packed = { ...data, ids: [...positions.keys()], front };
  return JSON.stringify(packed).replaceAll('<', '\\u003c');
}

/** A plan's nodes are worked out when asked for: all at once they can run to many millions. */
export function unpack(json: string): ExplorerData {
  const { ids, front: packed, ...rest } = JSON.parse(json) as Packed;
  const held = new Uint8Array(ids.length);
  let current = -1;
  const toggle = (plan: number): void => {
    let position = 0;
    for (const step of packed[plan].steps) held[(position += step)] ^= 1;
  };
  const front = packed.map(({ steps: _steps, ...plan }, at) => ({
    ...plan,
    get nodes(): string[] {
      while (current < at) toggle(++current);
      while (current > at) toggle(current--);
      return ids.filter((_id, position) => held[position]);
    },
  }));
  return { ...rest, front };
}
