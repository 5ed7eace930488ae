import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cli, scratchFolder } from '../../../test/support/cli.js';
import { queueExecutor } from '../src/index.js';
import { RedisAddress } from '../src/queue/connection.js';
import {
  cliForTest,
  coordinatorForTest,
  describeWithRedis,
  redisForTest,
  SMALL_RUN,
  untilEmpty,
  workerForTest,
} from './support/cluster.js';
import {
  connectQueue,
  graph,
  loadPlugins,
  logged,
  open,
  outcome,
  probeFile,
  probes,
  sampleGraph,
  STEPS,
  undisturbed,
  until,
} from './support/probe.js';
import { freePort } from './support/redis.js';

const scratch = scratchFolder();

describeWithRedis('the queue', () => {
  it('runs a simulator only on a worker that names it', async () => {
    const simulator = ['--simulator', `"${process.execPath}" test/support/fake-simulator.mjs`];
    const line = [...SMALL_RUN, ...simulator, '--json'];
    const withWorker = async (flags) => {
      const { url } = await redisForTest();
      await workerForTest(url, { files: [], flags });
      return cli(...line, '--redis', url);
    };
    const [named, alone] = [await withWorker(simulator), await cli(...line, '--workers', '1')];
    expect(JSON.parse(named.stdout).front).toEqual(JSON.parse(alone.stdout).front);
    const { code, stderr } = await withWorker([]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/worker[^]*simulator/)]);
  });

  it('says that no worker is listening, waits for one, and leaves no keys', async () => {
    const redis = await redisForTest();
    const { app, executor, notes } = await coordinatorForTest(redis.url);
    const { result } = app.solve(graph, probes({}, {}, {}));
    await until(() => notes.some((note) => note.startsWith('No worker is listening')));
    await workerForTest(redis.url, { threads: 2 });
    expect(outcome(await result)).toEqual(await undisturbed(3));
    await until(() => executor.concurrency === 2);
    await app.close();
    await untilEmpty(redis);
  });

  it('carries a large graph once, however many jobs use it', async () => {
    const redis = await redisForTest();
    await workerForTest(redis.url);
    const { app } = await coordinatorForTest(redis.url);
    const large = sampleGraph('barabasi-albert', { nodes: 20_000, links: 10 });
    const solver = { name: 'repeat', options: { solver: 'degree', times: 10 } };
    await app.solve(large, solver, { k: 1, objective: 'shield-value' }).result;
    const stats = await redis.client.info('stats');
    for (const way of ['input', 'output']) {
      const bytes = Number(new RegExp(`total_net_${way}_bytes:(\\d+)`).exec(stats)[1]);
      expect(bytes / large.neighbours.byteLength).toBeGreaterThan(1);
      expect(bytes / large.neighbours.byteLength).toBeLessThan(2);
    }
  });

  it('reports live, and a stop reaches the workers', async () => {
    const redis = await redisForTest();
    await workerForTest(redis.url, { threads: 2 });
    const { app } = await coordinatorForTest(redis.url);
    const gate = scratch('never');
    const controller = new AbortController();
    const run = app.solve(graph, probes({ gate }, { gate }, {}), { signal: controller.signal });
    let evaluations = 0;
    run.events$.subscribe((event) => (evaluations = event.evaluations));
    await until(() => evaluations === STEPS);
    controller.abort();
    expect(await run.result).toMatchObject({ stopped: 'aborted', evaluations: STEPS, notes: [] });
    await app.close();
    await untilEmpty(redis);
  });

  it('keeps the lock of a job that blocks its thread', async () => {
    const redis = await redisForTest();
    await workerForTest(redis.url, { threads: 2, stall: 3 });
    const { app } = await coordinatorForTest(redis.url);
    const [log, block] = [scratch('lock.log'), scratch('lock.gate')];
    const { result } = app.solve(graph, probes({ log, block }, {}));
    await until(() => logged(log, 'halfway').length > 0);
    const [lock] = await redis.client.keys('*-1:lock');
    let life = await redis.client.pttl(lock);
    await until(async () => life < (life = await redis.client.pttl(lock)));
    open(block);
    expect(outcome(await result)).toEqual(await undisturbed(2));
    expect(logged(log, 'start')).toHaveLength(1);
  });

  it('takes a simulator at another path, and says what is wrong with any other', async () => {
    const redis = await redisForTest();
    const simulatorIn = (machine, share) => {
      const script = scratch(machine, 'model.mjs');
      mkdirSync(scratch(machine, 'data'), { recursive: true });
      writeFileSync(script, readFileSync('test/support/fake-simulator.mjs'));
      return [
        '--simulator',
        `"${process.execPath}" "${script}" "${scratch(machine, 'data')}" ${share}`,
      ];
    };
    const solve = (share) =>
      cliForTest([...SMALL_RUN, '--redis', redis.url, ...simulatorIn('here', share)]).ended;

    const bare = await workerForTest(redis.url);
    expect((await solve('1/4')).stderr).toContain(
      'model.mjs, which the worker lacks. Start it with --simulator.',
    );
    bare.child.kill();
    await bare.ended;

    await workerForTest(redis.url, { flags: simulatorIn('there', '1/4') });
    expect(await solve('1/4')).toMatchObject({ code: 0, stderr: '' });
    expect((await solve('3/4')).stderr).toContain('has other files or arguments');
  });

  it('does not take a pause of its own for a silent server', async () => {
    const redis = await redisForTest();
    const spy = vi.spyOn(Redis.prototype, 'connect').mockImplementationOnce(function () {
      queueMicrotask(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 4200));
      return this.connect();
    });
    onTestFinished(() => spy.mockRestore());
    const connection = await new RedisAddress(redis.url).connect();
    onTestFinished(() => connection.disconnect());
    expect(spy).toHaveBeenCalled();
    expect(await connection.ping()).toBe('PONG');
  });

  it('refuses other code and bad jobs by name, and goes on working', async () => {
    const redis = await redisForTest();
    const worker = await workerForTest(redis.url);
    const solveWith = async (file) => {
      writeFileSync(file, `${readFileSync(probeFile, 'utf8')}// changed`);
      const { app } = await coordinatorForTest(redis.url, { plugins: await loadPlugins([file]) });
      return app.solve(graph, probes({}, {})).result;
    };
    mkdirSync(scratch('other'));
    await expect(solveWith(scratch('other', 'extra.mjs'))).rejects.toThrow(
      'needs the plugin extra.mjs, which the worker lacks',
    );
    await expect(solveWith(scratch('other', 'probe-plugin.mjs'))).rejects.toThrow(
      'another version of the plugin probe-plugin.mjs',
    );

    const { app, executor } = await coordinatorForTest(redis.url);
    const older = await queueExecutor(redis.url, { version: '0.0.1', plugins: [] });
    onTestFinished(() => older.close());
    await expect(app.solve(graph, probes({}, {}), { executor: older }).result).rejects.toThrow(
      'The job needs Eigenshield 0.0.1',
    );

    const problem = { size: 3, objectives: ['cost'] };
    const job = { kind: 'score', problem, objectiveSeed: 1, stage: '', plans: [[0]] };
    const failureOf = async (changes) => {
      const hooks = { signal: new AbortController().signal, emit() {} };
      return (await executor.execute({ ...job, ...changes }, hooks)).failure?.message;
    };
    expect(await failureOf({})).toBeUndefined();
    expect(await failureOf({ plans: [['a']] })).toContain('The job is not valid: "task.plans.0"');
    expect(await failureOf({ problem: { ...problem, size: -1 } })).toContain('"size" is -1');
    expect(await failureOf({ problem: { ...problem, objectives: [probeFile] } })).toContain(
      'Unknown objective',
    );

    const queue = new Queue('jobs', { connection: redis.client, prefix: 'eigenshield' });
    await queue.add('job', { something: 'else' });
    await until(() => worker.output.stderr.includes('Dropped a queue entry'));
    expect(outcome(await app.solve(graph, probes({}, {})).result)).toEqual(await undisturbed(2));
  });

  it('says when a run had nothing to send', async () => {
    const { url } = await redisForTest();
    const { code, stderr } = await cli('solve', 'sample:karate', '--solver=degree', '--redis', url);
    expect([code, stderr]).toEqual([0, expect.stringContaining('Nothing went to the queue')]);
  });

  it('shows a password nowhere', async () => {
    const redis = await redisForTest({ password: 'se/cret@1' });
    const worker = await workerForTest(`${redis.url}/3`, { files: [] });
    const solve = (url) => cli(...SMALL_RUN, '--json', '--redis', url);
    const right = await solve(`${redis.url}/3`);
    const wrong = await solve(redis.url.replace('cret', 'cret2'));
    const none = await solve(redis.url.replace(/:se.*@/, ''));
    expect([right.code, wrong.code, none.code]).toEqual([0, 2, 2]);
    expect(wrong.stderr).toMatch(/^error: Cannot connect to Redis at redis:\/\/127.*WRONGPASS/);
    expect(none.stderr).toContain('NOAUTH');
    expect(JSON.stringify([right, wrong, worker.output])).not.toContain('cret');
  });
});

describe('a Redis address', () => {
  it('fails clearly when nothing listens there', async () => {
    const port = await freePort();
    const { code, stderr } = await cli('worker', '--redis', `redis://:secret@127.0.0.1:${port}`);
    expect(code).toBe(2);
    expect(stderr).toBe(
      `error: Cannot connect to Redis at redis://127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}.\n`,
    );
  });

  it('fails when what listens there never answers', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const connecting = connectQueue(`redis://127.0.0.1:${server.address().port}`);
    await expect(connecting).rejects.toThrow('no answer in 4 s');
  });

  it.each([
    'secret',
    'http://:secret@127.0.0.1',
    'redis://user:12/secret@127.0.0.1',
    'redis://user:12#secret@127.0.0.1',
    'redis://:secret%@127.0.0.1',
    'redis://127.0.0.1?password=secret',
  ])('refuses %s without quoting it', (url) => {
    expect(() => new RedisAddress(url)).toThrow(/^The Redis URL must look like (?!.*secret)/);
  });

  it('keeps its password out of debugging output', () => {
    const address = new RedisAddress('rediss://user:secret@[::1]:7000/2');
    expect(address).toMatchObject({ name: 'rediss://[::1]:7000/2', database: 2 });
    const error = address.error('Cannot use', new Error('unknown command: auth secret'));
    expect(inspect([address, error], { showHidden: true, depth: 9 })).not.toContain('secret');
  });
});
