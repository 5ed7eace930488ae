// What Windows does differently, emulated.
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createEigenshield } from '@eigenshield/app';
import { readGraph } from '@eigenshield/graph-io';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { describeWhere } from '../../../test/support/describe-where.js';
import { python } from '../../../test/support/languages.js';
import { Child } from '../src/child.js';
import { simulator } from '../src/index.js';

const scratch = scratchFolder();
afterEach(() => vi.unstubAllEnvs());

describeWhere(python !== undefined, 'Python in code page 1252', 'Python is not installed', () => {
  async function solve(script) {
    writeFileSync(scratch('g.csv'), 'source,target\nÁgnes,😀\nZoë,😀\n李,😀\n');
    writeFileSync(scratch('model.py'), `import json, sys\n${script}`);
    const app = createEigenshield({ simulator: [python, scratch('model.py')], workers: 1 });
    const objective = simulator({ parameters: { é: '𝛽' } });
    return app.solve(await readGraph(scratch('g.csv')), 'degree', { k: 1, objective }).result;
  }

  it('reads every id as it is', async () => {
    const { front } = await solve(`
sys.stdin.reconfigure(encoding="cp1252")
graph = json.loads(sys.stdin.readline())
assert set(graph["nodes"]) == {end for edge in graph["edges"] for end in edge[:2]} == set("Ágnes Zoë 李 😀".split())
assert graph["parameters"] == {"é": "𝛽"}
for line in sys.stdin:
    plan = json.loads(line)
    print(json.dumps({"id": plan["id"], "value": -sum(map(ord, "".join(plan["nodes"])))}))`);
    expect(front).toMatchObject([{ nodes: ['😀'], values: { simulator: -0x1f600 } }]);
  });

  it('has its errors shown as it wrote them', async () => {
    vi.stubEnv('PYTHONIOENCODING', 'cp1252');
    const solving = solve(`
print("Ágnes 😀", file=sys.stderr)
print(json.dumps({"error": "no Zoë 😀"}, ensure_ascii=False))
sys.stdin.read()`);
    await expect(solving).rejects.toThrow(/error: no Zoë 😀.*\| Ágnes 😀/s);
  });
});

describe.runIf(existsSync('/bin/sh'))('without process groups', () => {
  const calls = scratch('calls');
  const STUBBORN = 'console.log("ready"); setInterval(() => {}, 1000)';
  // It would end, and leave its children behind, as soon as its input closed.
  const OBLIGING = 'console.log("ready"); process.stdin.resume()';

  async function start(script) {
    const child = new Child([process.execPath, '--eval', script], false);
    await once(child.process.stdout, 'data');
    return child;
  }

  beforeEach(() => {
    mkdirSync(scratch('System32'), { recursive: true });
    const taskkill = `#!/bin/sh\necho "$@" >> '${calls}'\nkill -9 "$2"\n`;
    writeFileSync(scratch('System32', 'taskkill.exe'), taskkill, { mode: 0o755 });
    writeFileSync(calls, '');
    vi.stubEnv('SystemRoot', scratch());
  });

  it.each([
    ['that is stopped at work', OBLIGING, false],
    ['that outstays its input', STUBBORN, true],
  ])('taskkill gets the tree of a program %s', async (_name, script, isIdle) => {
    const child = await start(script);
    await child.end(isIdle);
    expect(readFileSync(calls, 'utf8')).toBe(`/PID ${child.process.pid} /T /F\n`);
    expect(await child.ending).toBe('was killed by SIGKILL');
  });

  it('the id of a program that has ended is left alone', async () => {
    const child = await start('console.log("ready")');
    await child.ending;
    await child.end(false);
    expect(readFileSync(calls, 'utf8')).toBe('');
  });

  it('the program itself is ended even without taskkill', async () => {
    rmSync(scratch('System32', 'taskkill.exe'));
    const child = await start(STUBBORN);
    await child.end(false);
    expect(await child.ending).toBe('was killed by SIGKILL');
  });
});
