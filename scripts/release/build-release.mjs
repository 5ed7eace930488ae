import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../bundle.mjs';

/** Builds an earlier commit in a folder of its own, once, and returns that folder. */
export function buildRelease(commit) {
  const folder = join(tmpdir(), `eigenshield-${commit}`);
  if (existsSync(join(folder, 'dist', 'types'))) return folder;
  const run = (cwd, program, ...parameters) =>
    execFileSync(program, parameters, { cwd, stdio: ['ignore', 2, 2] });
  rmSync(folder, { recursive: true, force: true });
  run(root, 'git', 'clone', '--quiet', '--no-checkout', root, folder);
  run(folder, 'git', 'checkout', '--quiet', commit);
  run(folder, process.execPath, 'scripts/setup.mjs');
  run(folder, process.execPath, 'scripts/build.mjs');
  return folder;
}
