import { scramble } from '@eigenshield/common';

/** The only source of randomness in a run. */
export interface Random {
  /** Uniform in [0, 1). */
  next(): number;
  /** A whole number in [0, bound). */
  int(bound: number): number;
  pick<T>(items: ArrayLike<T>): T;
  /** A shuffled copy. */
  shuffle<T>(items: Iterable<T>): T[];
}

export function createRandom(seed: number): Random {
  return new SeededRandom(seed);
}

/** A seed for a named part of a run, whatever order the parts run in. */
export function deriveSeed(seed: number, name: string | number): number {
  let hash = 0x9e3779b9;
  for (const character of `${seed}:${name}`) hash = scramble(hash ^ character.charCodeAt(0));
  return hash >>> 0;
}

/** Doty-Humphrey's sfc32: 128 bits of state, which a checkpoint can store. */
export class SeededRandom implements Random {
  readonly state: Int32Array;

  constructor(seed: number) {
    this.state = Int32Array.from([0, 1, 2, 3], (word) => deriveSeed(seed, word));
  }

  next(): number {
    const { state } = this;
    const sum = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return (sum >>> 0) / 2 ** 32;
  }

  int(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.int(items.length)];
  }

  shuffle<T>(items: Iterable<T>): T[] {
    const shuffled = [...items];
    for (let last = shuffled.length - 1; last > 0; last--) {
      const other = this.int(last + 1);
      [shuffled[last], shuffled[other]] = [shuffled[other], shuffled[last]];
    }
    return shuffled;
  }
}
