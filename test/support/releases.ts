import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const records = resolve('test', 'releases');

/** What `scripts/record-release.mjs` recorded of each release. */
export const releases = readdirSync(records, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name: commit }) => {
    const path = (...parts: string[]) => join(records, commit, ...parts);
    return { commit, path, ...JSON.parse(readFileSync(path('promises.json'), 'utf8')) };
  });
