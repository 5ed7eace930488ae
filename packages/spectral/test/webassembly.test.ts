import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

/** Runs the command under one of V8's flags, which hold for worker threads too. */
const under = (flag: string, ...args: string[]) =>
  spawnSync(process.execPath, [flag, 'dist/bin.js', ...args], { encoding: 'utf8' });

describe('where the WebAssembly cannot run', () => {
  it.runIf(process.arch === 'x64')('names the processor and the remedy, in one line', () => {
    const { status, stderr } = under('--no-enable-sse4-1', 'solve', 'sample:karate');
    expect(stderr).toMatch(/^error: .* processor with SIMD .* -cpu host.*\n$/);
    expect(status).toBe(2);
  });

  it('names the flag that switches it off', () => {
    const { status, stderr } = under('--jitless', 'info', 'sample:karate');
    expect(stderr).toMatch(/error: .* without --jitless\.\n$/);
    expect(status).toBe(2);
  });
});
