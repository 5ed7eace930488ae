import type { Plan } from '@eigenshield/core';
import { type TransmissionGraph, UNSTOPPABLE } from './transmission-graph.js';

/** The samples in which each item could stop an arc. In any other, two plans that differ by it have the same cases. */
export class SampleIndex {
  private readonly samplesByItem = new Map<number, number[]>();

  constructor(private readonly graphs: readonly TransmissionGraph[]) {
    for (const [sample, { items }] of graphs.entries()) {
      for (const item of items) {
        if (item === UNSTOPPABLE) continue;
        const samples = this.samplesByItem.get(item);
        if (!samples) this.samplesByItem.set(item, [sample]);
        else if (samples.at(-1) !== sample) samples.push(sample);
      }
    }
  }

  /** The samples in which the two plans may differ, ascending. */
  between(first: Plan, second: Plan): number[] {
    const differing = new Set(first);
    for (const item of new Set(second)) if (!differing.delete(item)) differing.add(item);
    const isAffected = new Uint8Array(this.graphs.length);
    for (const item of differing) {
      for (const sample of this.samplesByItem.get(item) ?? []) isAffected[sample] = 1;
    }
    const affected = [];
    for (let sample = 0; sample < isAffected.length; sample++)
      if (isAffected[sample]) affected.push(sample);
    return affected;
  }
}
