import { scramble } from '@eigenshield/common';
import type { Layer } from './layer.js';

/** A hash table of a layer's states, keyed by separator and, if it is limited, by count. */
export class StateIndex {
  /** Open addressing: a state, or −1 in a free slot. */
  slots = new Int32Array(0);
  private mask = 0;

  constructor(private readonly isCounted: boolean) {}

  clear(capacity: number): void {
    const size = 1 << (33 - Math.clz32(capacity));
    if (this.slots.length < size) this.slots = new Int32Array(size);
    this.slots.fill(-1, 0, size);
    this.mask = size - 1;
  }

  /** The slot for this state's key. */
  slotOf({ words, bits, counts }: Layer, state: number, separator: Int32Array): number {
    const { isCounted, mask, slots } = this;
    let hash = isCounted ? counts[state] : 0;
    for (let at = 0; at < separator.length; at++) {
      hash = Math.imul(hash ^ (bits[state * words + at] & separator[at]), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (let slot = scramble(hash) & mask; ; slot = (slot + 1) & mask) {
      const other = slots[slot];
      if (other < 0) return slot;
      let differs = isCounted ? counts[state] ^ counts[other] : 0;
      for (let at = 0; at < separator.length && differs === 0; at++) {
        differs = (bits[state * words + at] ^ bits[other * words + at]) & separator[at];
      }
      if (differs === 0) return slot;
    }
  }
}
