import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import * as source from '@eigenshield/app';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { adaptiveExecutor, threadExecutor } from '../src/index.js';
import {
  createEigenshield,
  defineSolver,
  graph,
  logged,
  open,
  outcome,
  plugins,
  probeFile,
  probes,
  sampleGraph,
  STEPS,
  undisturbed,
  until,
} from './support/probe.js';

const scratch = scratchFolder();
const bundle = new URL('../../../dist/', import.meta.url);

describe('worker threads', () => {
  const app = createEigenshield({ plugins, workers: 2 });
  afterAll(() => app.close());

  it('run an outside plugin to the same result, and unpack a graph once each', async () => {
    const log = scratch('same.log');
    const solver = probes({ log }, { log }, { log }, { log });
    const expected = await undisturbed(4);
    expect(outcome(await app.solve(graph, solver).result)).toEqual(expected);
    expect(outcome(await app.solve(graph, solver).result)).toEqual(expected);
    const starts = logged(log, 'start');
    expect(starts).toHaveLength(8);
    expect(starts.filter(({ threadId, subjects }) => threadId === 0 || subjects > 1)).toEqual([]);
  });

  it('keep different graphs apart', async () => {
    const other = sampleGraph('barabasi-albert', { nodes: 34 });
    const here = createEigenshield({ plugins, workers: 1 });
    expect(outcome(await app.solve(other, probes({}, {})).result)).toEqual(
      outcome(await here.solve(other, probes({}, {})).result),
    );
  });

  it('report while they work, and hand in what they have when stopped', async () => {
    const gate = scratch('never');
    const controller = new AbortController();
    const run = app.solve(graph, probes({ gate }, { gate }), { signal: controller.signal });
    let [evaluations, front] = [0, []];
    run.events$.subscribe((event) => ({ evaluations, front = front } = event));
    await until(() => evaluations === STEPS && front.length > 1);
    controller.abort();
    expect(await run.result).toMatchObject({ stopped: 'aborted', evaluations: STEPS, notes: [] });
  });

  it('are killed if they do not answer, and their plans are kept', async () => {
    const [log, block] = [scratch('stuck.log'), scratch('never')];
    const controller = new AbortController();
    const run = app.solve(graph, probes({ log, block }, {}), { signal: controller.signal });
    let evaluations = 0;
    run.events$.subscribe((event) => (evaluations = event.evaluations));
    await until(() => logged(log, 'halfway').length === 1 && evaluations === 1.5 * STEPS);
    controller.abort();
    const result = await run.result;
    expect(result).toMatchObject({ stopped: 'aborted', evaluations: 1.5 * STEPS });
    expect(result.notes).toEqual([expect.stringContaining('union/probe did not answer')]);
    expect(result.front.map(({ stage }) => stage)).toContain('union/probe');
    expect(outcome(await app.solve(graph, probes({}, {})).result)).toEqual(await undisturbed(2));
  });

  it('name a solver that throws, and do not try it again', async () => {
    const log = scratch('throw.log');
    const { result } = app.solve(graph, probes({ log, fault: 'throw' }, {}));
    await expect(result).rejects.toThrow(
      /solver "probe" \(.*probe-plugin.mjs\) failed: on purpose/,
    );
    expect(logged(log, 'start')).toHaveLength(1);
  });

  it('score the batches of a costly objective', async () => {
    const options = { objective: 'on-a-thread', evaluations: 200 };
    const { front } = await app.solve(graph, 'nsga2', options).result;
    expect(front.at(-1).values['on-a-thread']).toBe(1);
  });

  it('refuse options that are not plain data', async () => {
    const { result } = app.solve(graph, probes({ anything: () => 1 }, {}));
    await expect(result).rejects.toThrow('Only plain data can go to a worker');
  });

  it('work from the source too', async () => {
    const options = { plugins: await source.loadPlugins([probeFile]), workers: 2 };
    const fromSource = source.createEigenshield(options);
    onTestFinished(() => fromSource.close());
    const result = await fromSource.solve(graph, probes({}, {})).result;
    expect(outcome(result)).toEqual(await undisturbed(2));
  });

  it('let the process end without being closed', async () => {
    const script = `
      import * as e from '${new URL('index.js', bundle).href}';
      const run = e.createEigenshield({ workers: 2 })
        .solve(e.sampleGraph('karate'), e.repeat({ name: 'degree' }, { times: 2 }));
      console.log((await run.result).stopped);`;
    // Idle threads end by themselves after a minute, which must not be what ends the process.
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--input-type=module', '-e', script],
      { timeout: 55_000 },
    );
    expect(stdout).toBe('finished\n');
  });

  it('fail clearly if they cannot start', async () => {
    const executor = threadExecutor({ threads: 2, filename: scratch('absent.js') });
    onTestFinished(() => executor.close());
    const { result } = app.solve(graph, probes({}, {}), { executor });
    await expect(result).rejects.toThrow(/absent\.js/);
  });
});

describe('the default executor', () => {
  function solveAdaptively(solver, filename = new URL('thread-worker.js', bundle).href) {
    const executor = adaptiveExecutor({ threads: 2, filename, workerData: { files: [probeFile] } });
    onTestFinished(() => executor.close());
    return { executor, ...createEigenshield({ plugins }).solve(graph, solver, { executor }) };
  }

  it('starts on the calling thread, and brings in another when the work lasts', async () => {
    const [log, gate] = [scratch('adaptive.log'), scratch('adaptive.gate')];
    const { result } = solveAdaptively(probes({ log, gate }, { log }, { log }));
    await until(() => logged(log, 'end').length === 2);
    open(gate);
    expect(outcome(await result)).toEqual(await undisturbed(3));
    expect(logged(log, 'start').map(({ threadId }) => threadId > 0)).toEqual([false, true, true]);
  });

  it('goes on alone if threads cannot start', async () => {
    const gate = scratch('alone.gate');
    const { executor, result } = solveAdaptively(probes({ gate }, {}), scratch('absent.js'));
    await until(() => executor.concurrency === 1);
    open(gate);
    expect(outcome(await result)).toEqual(await undisturbed(2));
  });

  it('keeps a job that cannot travel on the calling thread', async () => {
    const gate = scratch('local.gate');
    const { executor, result } = solveAdaptively(probes({ gate }, { anything: () => 1 }));
    await until(() => executor.startDelay === 0);
    open(gate);
    expect(outcome(await result)).toEqual(await undisturbed(2));
  });

  it('stays in process for a plugin passed as a value, which explicit workers refuse', async () => {
    const value = defineSolver({ name: 'value', summary: '', *search() {} });
    const app = createEigenshield({ plugins: [value] });
    expect(app.service(Symbol.for('eigenshield.executor')).concurrency).toBe(1);
    expect(() => createEigenshield({ plugins: [value], workers: 2 })).toThrow('loadPlugins');
  });

  it.each([0, 1.5, NaN, 1e6])('refuses %d workers', (workers) => {
    expect(() => createEigenshield({ workers })).toThrow('"workers"');
  });
});
