import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';

const folder =
  process.env.EIGENSHIELD_SHARED ?? fileURLToPath(new URL('../../../shared', import.meta.url));

export const paperGraphs = [
  'karate',
  'usa',
  'pandemic',
  'dolphins',
  'erdos-renyi',
  'barabasi-albert',
  'day3',
  'day1',
];

export const sharedPath = (...parts: string[]) => join(folder, ...parts);

export const readReference = (name: string) =>
  JSON.parse(readFileSync(sharedPath('reference', `${name}.json`), 'utf8'));

/** A suite on other people's data, which the repository does not carry. */
export function describeShared(name: string, suite: () => void) {
  if (existsSync(folder)) describe(name, suite);
  else describeSkipped(name, 'the reference data in ../shared is absent');
}

export function describeSkipped(name: string, reason: string) {
  process.stderr.write(`Skipping "${name}": ${reason}.\n`);
  it.skip(`${name} (${reason})`, () => {});
}
