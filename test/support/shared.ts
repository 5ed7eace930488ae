import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { sharedFolder } from './shared-data.js';

export { paperGraphs } from './shared-data.js';

export const sharedPath = (...parts: string[]) => join(sharedFolder, ...parts);

export const readReference = (name: string) =>
  JSON.parse(readFileSync(sharedPath('reference', `${name}.json`), 'utf8'));

export function describeShared(name: string, suite: () => void) {
  if (existsSync(sharedFolder)) describe(name, suite);
  else describeSkipped(name, 'the reference data in ../shared is absent');
}

export function describeSkipped(name: string, reason: string) {
  process.stderr.write(`Skipping "${name}": ${reason}.\n`);
  it.skip(`${name} (${reason})`, () => {});
}
