import { InputError, perform } from '@eigenshield/core';
import { checkLimit, quoted } from '@eigenshield/graphs';
import { checkImplied, LIMITS } from '../limits.js';
import type { Reading } from './reader.js';

/**
 * For formats that declare how many nodes there are, and number them from 1 or from 0. The nodes are made
 * last, when the length of the file shows whether the count can be believed.
 */
export class NumberedNodes {
  private readonly line: number;

  /** `noun` is the format's word for a node's number. */
  constructor(
    private readonly reading: Reading,
    public count: number,
    private readonly noun = 'a vertex number',
    private readonly first = 1,
  ) {
    checkLimit(count, LIMITS.nodes, 'node');
    this.line = reading.file.line;
  }

  positionOf(cell = ''): number {
    const { first, count } = this;
    if (/^\d+$/.test(cell) && +cell >= first && +cell < first + count) return +cell - first;
    throw new InputError(
      `Expected ${this.noun} from ${first} to ${first + count - 1} but found ${quoted(cell)}.`,
    );
  }

  /** Call at the end of the file. */
  finish(): Promise<void> {
    const { builder, file, signal } = this.reading;
    file.line = this.line;
    const advice = 'Nearly all would have no edge: correct the count, or leave those nodes out.';
    checkImplied(this.count, 'node', file.characters, advice);
    return perform(builder.numberedNodes(this.count, this.first), signal);
  }
}
