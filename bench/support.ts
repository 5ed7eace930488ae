import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sharedFolder } from '../test/support/shared-data.js';

export { paperGraphs } from '../test/support/shared-data.js';

/** Ends a benchmark whose data or peer this machine lacks, without failing the others. */
export function skip(reason: string): never {
  console.log(`Skipped: ${reason}.`);
  process.exit(0);
}

export function sharedPath(...parts: string[]): string {
  const path = join(sharedFolder, ...parts);
  return existsSync(path) ? path : skip(`${path} is absent`);
}

/** Runs a script in bench/peers, with JSON on its standard input and output. */
export function runPeer<T>(script: string, input: unknown): T {
  const python = process.env.PYTHON ?? 'python3';
  if (spawnSync(python, ['-c', 'import scipy']).status !== 0) skip('it needs Python with scipy');
  const path = fileURLToPath(new URL(`peers/${script}`, import.meta.url));
  const { status, stdout, stderr } = spawnSync(python, [path], {
    input: JSON.stringify(input),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${script} failed:\n${stderr}`);
  return JSON.parse(stdout) as T;
}

export async function timed<T>(work: () => T | Promise<T>): Promise<{ value: T; seconds: number }> {
  const started = performance.now();
  const value = await work();
  return { value, seconds: (performance.now() - started) / 1000 };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Prints rows as a Markdown table, ready for the docs. */
export function printTable(rows: readonly Record<string, string | number>[]): void {
  const columns = Object.keys(rows[0] ?? {});
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => Object.values(row))];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}
