import { fromBase64, toBase64 } from '@eigenshield/common';
import type { Plan } from '@eigenshield/core';
import { RECENT_PLAN_SLOTS } from './tuning.js';

/**
 * Remembers plans by their hashes, in a fixed space that is small enough to checkpoint. A new plan
 * pushes out the one that had its slot.
 */
export class RecentPlans {
  private readonly marks = new Int32Array(RECENT_PLAN_SLOTS);

  constructor(saved = '') {
    new Uint8Array(this.marks.buffer).set(fromBase64(saved).subarray(0, this.marks.byteLength));
  }

  /** Notes an ascending plan, and returns whether it is new. */
  add(plan: Plan): boolean {
    let [slot, mark] = [0x811c9dc5, 0x2545f491];
    for (const item of plan) {
      slot = Math.imul(slot ^ (slot >>> 15) ^ item, 0x85ebca6b);
      mark = Math.imul(mark ^ (mark >>> 13) ^ item, 0xc2b2ae35);
    }
    slot = (slot ^ (slot >>> 16)) & (RECENT_PLAN_SLOTS - 1);
    mark ||= 1;
    const isNew = this.marks[slot] !== mark;
    this.marks[slot] = mark;
    return isNew;
  }

  save(): string {
    return toBase64(new Uint8Array(this.marks.buffer));
  }
}
