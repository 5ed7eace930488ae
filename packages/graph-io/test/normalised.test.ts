import { normalised } from '@eigenshield/graphs';
import { describe, expect, it } from 'vitest';
import { read } from './files.js';

/** Out of order, so that sorting them changes the text. */
const marks = (count: number) => '\u0301\u0323'.repeat(count).slice(0, count);

describe('combining marks', () => {
  it('are normalised as usual in a run of up to 99', () => {
    const text = `Zoe\u0308 a${marks(99)}`;
    expect(normalised(text)).toBe(text.normalize());
  });

  it.each([100, 102, 199, 250, 5_000_000])('stay as they are in a run of %i', (count) => {
    const run = marks(count);
    expect(normalised(`e\u0301 a${run} e\u0301`) === `\u00e9 a${run} \u00e9`).toBe(true);
  });

  it('count the half-width sounds that NFKC makes marks of', () => {
    const run = '\u0301\uff9e'.repeat(100);
    expect(normalised(run, 'NFKC')).toBe(run);
  });

  const name = `a${marks(300_000)}`;
  const entities = `a${'&#769;&#803;'.repeat(150_000)}`;

  it.each([
    ['a list', `${name} b\nc ${name}\n`],
    ['JSON', JSON.stringify({ links: ['b', 'c'].map((target) => ({ source: name, target })) })],
    ['GML', `graph [ edge [ source "${entities}" target 1 ] edge [ source 2 target "${name}" ] ]`],
  ])('leave a name with 300,000 of them one node, in %s', async (_, text) => {
    const { ids } = await read(text);
    expect([ids.length, ids.includes(name)]).toEqual([3, true]);
  });
});
