import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { describeShared, readReference, sharedPath } from './support/shared.js';

const records = fileURLToPath(new URL('../bench/records', import.meta.url));
const check = (folder) =>
  spawnSync('python3', [join(folder, 'check.py'), sharedPath('critical-nodes')], {
    encoding: 'utf8',
  });
const read = (name) => JSON.parse(readFileSync(join(records, name), 'utf8'));

describeShared('the plans that beat critical-node records', () => {
  const names = readdirSync(records).filter((name) => name.endsWith('.json'));

  it('pass their check, against the published budgets and records', () => {
    const { status, stdout } = check(records);
    expect([status, stdout.match(/: right$/gm).length]).toEqual([0, names.length]);
    for (const { instance, hasCosts, budget, record } of names.map(read)) {
      const published = readReference('critical-nodes').find(({ name }) => name === instance);
      expect([budget, record]).toEqual([
        published.k,
        hasCosts ? published.recordWithCosts : published.record,
      ]);
    }
  });

  it('fail it with a node left out', () => {
    const folder = mkdtempSync(join(tmpdir(), 'records-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(join(records, 'check.py'), join(folder, 'check.py'));
    const plan = read(names[0]);
    writeFileSync(join(folder, names[0]), JSON.stringify({ ...plan, nodes: plan.nodes.slice(1) }));
    expect(check(folder)).toMatchObject({ status: 1, stdout: expect.stringContaining('WRONG') });
  });
});
