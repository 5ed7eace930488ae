// What worked with a release must keep working: its names, flags, fields and stored files.
import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import {
  createEigenshield,
  describeRun,
  readResult,
  readSimulation,
  readStudyResult,
} from '@eigenshield/app';
import { ofType } from '@eigenshield/core';
import { openCheckpoint } from '@eigenshield/executors';
import { readGraph } from '@eigenshield/graph-io';
import { filter, firstValueFrom } from 'rxjs';
import { beforeAll, describe, expect, it } from 'vitest';
import { fieldsInOutput, flagsIn, optionsIn } from '../scripts/release/observe.mjs';
import { scratchFolder, startCli } from './support/cli.js';
import { releases } from './support/releases.js';

const scratch = scratchFolder();
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const missingFrom = (now, before) => before.filter((each) => !now.includes(each));

describe.each(releases)('the release $commit', (release) => {
  const { commit, path } = release;
  const here = (...parts) => scratch(commit, ...parts);
  const run = (line) => startCli(line.split(' '), { cwd: here() }).ended;
  const succeed = async (line) => {
    const { code, stdout, stderr } = await run(line);
    if (code !== 0) throw new Error(`Exit code ${code}: ${stderr}`);
    return stdout;
  };

  beforeAll(() => {
    cpSync(path('files'), here(), { recursive: true });
    cpSync(path('examples'), here('examples'), { recursive: true });
  });

  it.each(Object.entries(release.exports))('keeps the values of %s', async (entry, names) => {
    const file = `../dist/${entry.split('/')[1] ?? 'index'}.js`;
    const wanted = names.filter(({ isValue }) => isValue).map(({ name }) => name);
    const exported = await import(new URL(file, import.meta.url).href);
    expect(missingFrom(Object.keys(exported), wanted)).toEqual([]);
  });

  it.each(Object.entries(release.flags))('keeps the flags of %s', async (command, flags) => {
    expect(missingFrom(flagsIn(await succeed(`${command} --help`)), flags)).toEqual([]);
  });

  it('keeps every solver, objective and operator, with its options', async () => {
    const listed = optionsIn(JSON.parse(await succeed('list --json')));
    const unlisted = ['solver exact part is optional', 'solver exact part'];
    expect(missingFrom([...listed, ...unlisted], release.options)).toEqual([]);
  });

  it('still takes the options that it no longer lists', async () => {
    const part = '[{"from":0,"below":5,"floor":0}]';
    const line = `solve sample:karate --solver exact --set part=${part} --set nodes=1000 --json`;
    expect(JSON.parse(await succeed(line)).front.length).toBeGreaterThan(1);
  });

  // Each line reads the release's own files, so outputs go elsewhere.
  it.each(release.commands)('keeps the fields of $line', async ({ line, fields }) => {
    const out = /--out (\S+)/.exec(line)?.[1];
    const printed = await succeed(line.replace('--out ', '--out new-'));
    const output = out ? readFileSync(here(`new-${out}`), 'utf8') : printed;
    expect(missingFrom(fieldsInOutput(output), fields)).toEqual([]);
  });

  it.each(release.results)('opens its %s whole, and reports on it', async (name) => {
    const stored = readJson(path('files', `${name}.json`));
    const read = { study: readStudyResult, simulation: readSimulation }[stored.kind] ?? readResult;
    expect(await read(path('files', `${name}.json`))).toEqual(stored);
    await succeed(`report ${name}.json`);
    expect(readFileSync(here(`${name}.html`), 'utf8')).toContain('<svg');
  });

  describe.each(release.checkpoints)(
    'with its unfinished checkpoint of $name',
    ({ name, line }) => {
      const file = `checkpoint-${name}.json`;
      const { purpose, runs } = readJson(path('files', file));
      const savedStages = runs.flatMap(([, stages]) => stages);

      it('finishes the run, and loses no saved plan', async () => {
        const { code, stdout, stderr } = await run(`${line} --checkpoint ${file} --json`);
        expect([code, stderr]).toEqual([0, expect.stringContaining('Continuing from')]);
        const result = JSON.parse(stdout);
        expect(result.stopped).toMatch(/finished|evaluations/);

        const { front, objectives, target } = result.graphs?.[0] ?? result;
        const { name: benefit, sense } = objectives[1];
        const sign = sense === 'max' ? 1 : -1;
        const costCounts = front.length > 1 || target;
        const isMatched = ({ values: [cost, value] }) =>
          front.some(
            ({ values }) =>
              (!costCounts || values.cost <= cost) &&
              sign * (values[benefit] - (target?.value ?? value)) > -1e-8,
          );
        // Under another objective, `qp` works on a stand-in, whose values are not the run's.
        const saved = savedStages
          .filter(([stage]) => !stage.includes('hybrid/qp'))
          .flatMap(([, { result: ofStage }]) => ofStage.front);
        expect(saved.length).toBeGreaterThan(0);
        expect(saved.filter((plan) => !isMatched(plan))).toEqual([]);
      });

      if (!line.startsWith('solve sample:') || line.includes('--plugin')) return;
      it('continues it from code, without doing the saved work again', async () => {
        const graph = await readGraph(line.split(' ')[1]);
        const { solver, graph: _fingerprint, cost: _hash, ...asked } = purpose;
        copyFileSync(path('files', file), here(`api-${file}`));
        const described = describeRun(graph, solver, asked);
        const journal = await openCheckpoint(here(`api-${file}`), described);
        const controller = new AbortController();
        const options = { ...asked, journal, signal: controller.signal };
        const { events$, result } = createEigenshield({ workers: 1 }).solve(graph, solver, options);

        const [[firstStage, saved]] = savedStages;
        const isFirstStage = filter(({ stage }) => stage === firstStage);
        const progress = await firstValueFrom(events$.pipe(ofType('progress'), isFirstStage));
        controller.abort();
        await result;
        await journal.close();
        expect(progress.evaluations).toBeGreaterThanOrEqual(saved.result.evaluations);
      });
    },
  );
});
