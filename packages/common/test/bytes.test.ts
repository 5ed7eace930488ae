import { expect, it } from 'vitest';
import { fromBase64, toBase64, toHex } from '../src/index.js';

it.each([0, 1, 2, 256, 8192, 8193, 200_000])('writes %i bytes as Buffer does', (length) => {
  const bytes = Buffer.from(Array.from({ length }, (_, at) => (at * 7 + (at >> 8)) % 256));
  expect(toHex(bytes)).toBe(bytes.toString('hex'));
  expect(toBase64(bytes)).toBe(bytes.toString('base64'));
  expect(bytes.equals(fromBase64(bytes.toString('base64')))).toBe(true);
});
