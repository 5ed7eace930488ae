import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

/** The bundle that users run. `npm test` builds it first; so does `node scripts/bundle.mjs`. */
export const bin = fileURLToPath(new URL('../../dist/bin.js', import.meta.url));

/** Starts the command, for tests that watch or interrupt it. */
export function startCli(parameters: string[], { cwd = process.cwd(), input = '' } = {}) {
  const child = spawn(process.execPath, [bin, ...parameters], { cwd });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.on('error', () => {}).end(input);
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

export const cli = (...parameters: string[]) => startCli(parameters).ended;

export async function cliJson(...parameters: string[]) {
  const { code, stdout, stderr } = await cli(...parameters, '--json');
  if (code !== 0) throw new Error(`Exit code ${code}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Paths in a folder that is removed after the file's tests. Call it outside any test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'eigenshield-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...parts: string[]) => join(folder, ...parts);
}
