import type { Plan } from '@eigenshield/core';

const SLOTS = 2 ** 15;

/**
 * Remembers plans by their hashes, in a fixed space that is small enough to checkpoint. A new plan
 * pushes out the one that had its slot.
 */
export class RecentPlans {
  private readonly marks = new Int32Array(SLOTS);

  constructor(saved = '') {
    Buffer.from(saved, 'base64').copy(new Uint8Array(this.marks.buffer));
  }

  /** Notes an ascending plan, and returns whether it is new. */
  add(plan: Plan): boolean {
    let [slot, mark] = [0x811c9dc5, 0x2545f491];
    for (const item of plan) {
      slot = Math.imul(slot ^ (slot >>> 15) ^ item, 0x85ebca6b);
      mark = Math.imul(mark ^ (mark >>> 13) ^ item, 0xc2b2ae35);
    }
    slot = (slot ^ (slot >>> 16)) & (SLOTS - 1);
    mark ||= 1;
    const isNew = this.marks[slot] !== mark;
    this.marks[slot] = mark;
    return isNew;
  }

  save(): string {
    return Buffer.from(this.marks.buffer).toString('base64');
  }
}
