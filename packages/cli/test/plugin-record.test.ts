import { mkdirSync, readFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { createEigenshield, denseEigenSolver, describeRun, loadPlugins } from '@eigenshield/app';
import { defineSolver, union } from '@eigenshield/core';
import { openCheckpoint } from '@eigenshield/executors';
import { sampleGraph } from '@eigenshield/graphs';
import { describeCommand } from '@eigenshield/simulator';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratchFolder, startCli } from '../../../test/support/cli.js';

const scratch = scratchFolder();
const graph = sampleGraph('karate');

/** A solver whose one plan is in a file that it imports. */
function project(name) {
  mkdirSync(scratch(name, 'lib'), { recursive: true });
  const write = (file, text) => writeFileSync(scratch(name, file), text);
  write('lib/choice.ts', 'export const node: number = 0;');
  write(
    'plugin.ts',
    `import { defineSolver } from 'eigenshield';
     import { node } from './lib/choice.js';
     export default defineSolver({ name: 'constructor', summary: '', *search() { yield [[node]]; } });`,
  );
  return { write, run: (line) => startCli(line.split(' '), { cwd: scratch(name) }).ended };
}

describe('a checkpoint', () => {
  it.each(['solve', 'compare'])(
    'of %s is refused once a file of its plugin is edited',
    async (command) => {
      const { write, run } = project(command);
      const line = `${command} sample:karate --solver constructor --k 1 --checkpoint saved --plugin`;
      expect((await run(`${line} plugin.ts`)).code).toBe(0);
      const saved = readFileSync(scratch(command, 'saved'), 'utf8');
      expect(saved).not.toContain(scratch());

      write('lib/choice.ts', 'export const node: number = 1;');
      expect(await run(`${line} plugin.ts`)).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/^error: .* other plugins: plugin.ts has changed since/),
      });
      expect(readFileSync(scratch(command, 'saved'), 'utf8')).toBe(saved);

      write('lib/choice.ts', 'export const node: number = 0;');
      renameSync(scratch(command, 'plugin.ts'), scratch(command, 'renamed.ts'));
      expect((await run(`${line} renamed.ts`)).stderr).toContain('Continuing from');
    },
  );

  it('is refused under another argument of its simulator', async () => {
    const file = scratch('simulated');
    const solve = (share) =>
      startCli([
        ...'solve sample:karate --solver degree --k 1 --workers 1 --checkpoint'.split(' '),
        file,
        '--simulator',
        `"${process.execPath}" test/support/fake-simulator.mjs ${share}`,
      ]).ended;
    await solve('1/4');
    const saved = readFileSync(file, 'utf8');
    expect(await solve('3/4')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('made with another simulator'),
    });
    expect(readFileSync(file, 'utf8')).toBe(saved);
    expect((await solve('1/4')).stderr).toBe(`note: Continuing from ${file}.\n`);

    writeFileSync(file, saved.replace(/,"commandHash":"\w+"/, ''));
    expect(await solve('1/4')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/only part of the simulator's command.*Continuing from/s),
    });
  });

  it('is refused in code too, for plugins that are values', async () => {
    const attempt = async (...plugins) => {
      const journal = await openCheckpoint(scratch('values'), describeRun(graph, 'mine'));
      await createEigenshield({ plugins }).solve(graph, 'mine', { journal }).result;
      await journal.close();
    };
    const mine = (search) => defineSolver({ name: 'mine', summary: '', search });
    const first = mine(function* () {
      yield [[0]];
    });
    const second = mine(function* () {
      yield [[1]];
    });
    await attempt(first);
    await attempt(first);
    await expect(attempt(second)).rejects.toThrow('solver mine has changed since');
    await expect(attempt(first, denseEigenSolver)).rejects.toThrow(
      'this run has solver mine, service eigen-solver',
    );
  });
});

it('records plugins and rebound services in results, studies and their pages', async () => {
  const { write, run } = project('records');
  write(
    'selector.mjs',
    `import { BatchSelector, provide } from 'eigenshield';
     export default provide(BatchSelector, () => ({ *select() { return []; } }));`,
  );
  const plugins = `--plugin ${scratch('records', 'selector.mjs')} --plugin ./plugin.ts`;
  for (const command of ['solve', 'compare']) {
    const line = `${command} sample:barbell --solver netshield-plus --json --report page.html`;
    const { stdout } = await run(`${line} ${plugins}`);
    const hash = expect.stringMatching(/^[\da-f]{64}$/);
    expect(JSON.parse(stdout).settings).toMatchObject({
      plugins: [
        { name: 'selector.mjs', hash },
        { name: 'plugin.ts', hash },
      ],
      rebound: ['batch-selector'],
    });
    expect(stdout).not.toContain(scratch());
    expect(readFileSync(scratch('records', 'page.html'), 'utf8')).toMatch(
      /selector\.mjs.*batch-selector/,
    );
  }
});

it("hashes a simulator's file that is larger than any string", () => {
  writeFileSync(scratch('large'), '');
  truncateSync(scratch('large'), 2 ** 29);
  // head -c 536870913 /dev/zero | sha256sum
  expect(describeCommand([scratch('large')]).hash).toBe(
    '7c40fe5ce847740d0f0d0cdde3949d6585804cdec3ae61a15b923165699c8137',
  );
});

it('does not let a thread run a plugin that was edited after the run loaded it', async () => {
  const { write } = project('threads');
  const app = createEigenshield({
    plugins: await loadPlugins([scratch('threads', 'plugin.ts')]),
    workers: 2,
  });
  onTestFinished(() => app.close());
  write('lib/choice.ts', 'export const node: number = 1;');
  const { result } = app.solve(graph, union({ name: 'constructor' }, { name: 'degree' }));
  await expect(result).rejects.toThrow('was edited after it was loaded');
});
