import { stat } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { answerWithin } from '../src/index.js';

const block = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

describe('waiting for an answer', () => {
  it('gives up on one that never comes', async () => {
    await expect(answerWithin(20, new Promise(() => {}))).rejects.toThrow('no answer in 0.02 s');
  });

  it('passes on a failure', async () => {
    await expect(answerWithin(60_000, Promise.reject(new Error('no')))).rejects.toThrow(/^no$/);
  });

  it('does not count the time for which this thread was blocked', async () => {
    // Two round trips, of which the second cannot begin during the pause.
    const exchange = stat('.').then(() => stat('.'));
    const answer = answerWithin(1000, exchange);
    block(1100);
    expect((await answer).isDirectory()).toBe(true);
  });
});
