// Makes a fresh clone ready with nothing but Node and npm. It writes to standard error only, so
// that `npm start --silent -- … --json` can be piped.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@12.30.1';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const stamp = 'node_modules/.installed-lock.yaml';
const lock = readFileSync('pnpm-lock.yaml', 'utf8');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  const { status } = spawnSync(`npx --yes ${PNPM} install --frozen-lockfile`, {
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, lock);
}

const { bundle } = await import('./bundle.mjs');
await bundle();
