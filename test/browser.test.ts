import { spawnSync } from 'node:child_process';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as nodeCore from '../packages/app/src/entries/core.js';
import { hasChromium, launchChromium } from './support/chromium.js';
import { describeWhere } from './support/describe-where.js';
import { solveKarate } from './support/portable-run.js';

/** A script that puts a module's exports in a global. There are no shims: a `node:` import fails. */
async function bundled(module, globalName, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents: `export * from '${module}';`, resolveDir: process.cwd() },
    bundle: true,
    platform: 'browser',
    globalName,
    write: false,
    logLevel: 'silent',
    ...options,
  });
  return outputFiles[0].text;
}

describe('a bundler for the browser', () => {
  // The build replaces this module by the two strings that it compiles.
  const external = ['*/assets.mjs'];

  it.each(['epidemics', 'study', 'report'])('takes %s and its libraries', async (name) => {
    await expect(bundled(`@eigenshield/${name}`, 'it', { external })).resolves.toContain(name);
  });

  it('refuses the Node.js side', async () => {
    await expect(bundled('@eigenshield/nodejs', 'it')).rejects.toThrow('Could not resolve "node:');
  });
});

describeWhere(hasChromium, 'in Chromium', 'Chromium is not on the PATH', () => {
  let browser;
  let page;

  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage({ offline: true });
    await page.addScriptTag({ content: await bundled('./test/support/portable-run.ts', 'run') });
  });
  afterAll(() => browser.close());

  const solveThere = (...given) =>
    page.evaluate((all) => globalThis.run.solveKarate(...all), given);

  it.each([
    ['auto', { seed: 3 }],
    ['nsga2', { seed: 3, evaluations: 2000 }],
  ])('%s finds the same front of the karate club as in Node', async (solver, options) => {
    const here = await solveKarate(solver, options);
    expect(here.front.length).toBeGreaterThan(10);
    expect(await solveThere(solver, options)).toEqual(here);
  });

  it('a search hands the thread back, so that a timer can stop it', async () => {
    const { stopped } = await solveThere('nsga2', { evaluations: 1e9, abortAfter: 200 });
    expect(stopped).toBe('aborted');
  });

  it('HiGHS is refused clearly', async () => {
    const solving = solveThere({ name: 'qp', options: { backend: 'highs' } }, {});
    await expect(solving).rejects.toThrow('HiGHS runs only in Node.js');
  });

  it('the built eigenshield/core has all but readPipeline, and solves', async () => {
    // Without tsconfig.json's paths, so that package.json's exports alone lead to dist/.
    const content = await bundled('eigenshield/core', 'core', { tsconfigRaw: {} });
    await page.addScriptTag({ content });
    const { names, front, advice } = await page.evaluate(async () => {
      const { createOptimiser, defineObjective, defineSolver } = globalThis.core;
      const create = () => ({ evaluate: async (plan) => plan.length });
      const count = defineObjective({ name: 'count', summary: '', sense: 'max', create });
      const pair = defineSolver({
        name: 'pair',
        summary: '',
        *search() {
          yield [[0, 2]];
        },
      });
      const optimiser = createOptimiser({ plugins: [count, pair] });
      const solve = async (solver) =>
        optimiser.solve({ size: 3, objectives: ['cost', 'count'] }, solver).result;
      return {
        names: Object.keys(globalThis.core),
        front: (await solve('pair')).front,
        advice: await solve('other').catch(({ message }) => message),
      };
    });
    expect(new Set([...names, 'readPipeline'])).toEqual(new Set(Object.keys(nodeCore)));
    expect(front.map(({ items }) => items)).toEqual([[], [0, 2]]);
    expect(advice).toMatch(/load that first: `plugins: \[...\]`\.$/);
  });
});

// In a process of its own, since the tests' setup would supply a host that an entry had forgotten.
it.each(['eigenshield', 'eigenshield/core'])('in Node, %s brings its host', (entry) => {
  const program = `import { createOptimiser } from '${entry}'; createOptimiser().check('other');`;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
    encoding: 'utf8',
  });
  expect(stderr).toContain('load that first: --plugin FILE, or `plugins: [...]` in code.');
});
