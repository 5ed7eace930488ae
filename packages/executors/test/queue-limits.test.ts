import { writeFileSync } from 'node:fs';
import { Queue } from 'bullmq';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';
import { decode, encode } from '../src/jobs/packing.js';
import {
  cliForTest,
  coordinatorForTest,
  describeWithRedis,
  redisForTest,
  workerForTest,
} from './support/cluster.js';
import {
  graph,
  loadPlugins,
  logged,
  open,
  outcome,
  probes,
  sampleGraph,
  undisturbed,
  until,
} from './support/probe.js';
import { slowLink } from './support/proxy.js';

const scratch = scratchFolder();

/** About 1.7 MB in Redis. */
const large = sampleGraph('barabasi-albert', { nodes: 20_000, links: 10 });
const solveLarge = (app) =>
  app.solve(
    large,
    { name: 'repeat', options: { solver: 'degree', times: 2 } },
    { k: 1, objective: 'shield-value' },
  ).result;

const advertised = async ({ client }) => (await client.pubsub('CHANNELS', 'eigenshield:*')).length;
const statistic = async ({ client }, name) =>
  Number(new RegExp(`${name}:(\\d+)`).exec(await client.info('stats'))[1]);

/** The key's life is extended twice, and it does not expire meanwhile. */
async function expectRenewals({ client }, key) {
  let life = await client.pttl(key);
  for (let renewals = 0; renewals < 2; renewals++) {
    await until(async () => life < (life = await client.pttl(key)) || life < 0);
    expect(life).toBeGreaterThan(0);
  }
}

/** A worker and a coordinator whose jobs end with a note of this many characters. */
async function withLongNotes(workerUrl, coordinatorUrl, length, stall = 30) {
  const file = scratch(`notes-${length}.mjs`);
  writeFileSync(
    file,
    `import { defineSolver } from 'eigenshield';
    export const wordy = defineSolver({
      name: 'wordy',
      summary: 'Makes a large result.',
      *search({ note }) { note('x'.repeat(${length})); yield [[0]]; },
    });`,
  );
  await workerForTest(workerUrl, { files: [file], stall });
  const { app } = await coordinatorForTest(coordinatorUrl, { plugins: await loadPlugins([file]) });
  return () => app.solve(graph, { name: 'repeat', options: { solver: 'wordy', times: 2 } }).result;
}

describeWithRedis('a server that refuses', () => {
  it.each([
    [
      'is full',
      ['CONFIG', 'SET', 'maxmemory', '1'],
      ['CONFIG', 'SET', 'maxmemory', '0'],
      /out of memory \([\d,]+ bytes are in use, and maxmemory is 1 bytes\)/,
    ],
    [
      'lacks replicas',
      ['CONFIG', 'SET', 'min-replicas-to-write', '1'],
      ['CONFIG', 'SET', 'min-replicas-to-write', '0'],
      /NOREPLICAS/,
    ],
    // The probe for writes succeeds here, and only BullMQ's own script fails.
    [
      'forbids one command',
      ['ACL', 'SETUSER', 'default', '-rpoplpush'],
      ['ACL', 'SETUSER', 'default', '+rpoplpush'],
      /can't run this command|NOPERM/,
    ],
  ])(
    'makes a worker back off and stop advertising while it %s',
    async (_, refuse, accept, cause) => {
      const redis = await redisForTest();
      await redis.client.call(...refuse);
      const worker = cliForTest(['worker', '--redis', redis.url, '--workers', '1']);
      await until(
        async () =>
          worker.output.stderr.includes('Taking no jobs') ||
          (await statistic(redis, 'total_error_replies')) > 500,
      );
      expect(worker.output.stderr).toMatch(cause);
      const errors = await statistic(redis, 'total_error_replies');
      await until(async () => (await statistic(redis, 'total_error_replies')) > errors);
      expect(await advertised(redis)).toBe(0);

      await redis.client.call(...accept);
      await until(async () => (await advertised(redis)) === 1);
      expect(await statistic(redis, 'total_error_replies')).toBeLessThan(50);
      const { app } = await coordinatorForTest(redis.url, { plugins: [] });
      const solver = { name: 'repeat', options: { solver: 'degree', times: 2 } };
      expect((await app.solve(graph, solver, { k: 1 }).result).front[0].nodes).toHaveLength(1);
    },
  );

  it('delays a result while it is full, and the job is not run again', async () => {
    const redis = await redisForTest();
    const worker = await workerForTest(redis.url);
    const { app, notes } = await coordinatorForTest(redis.url);
    const [log, gate] = [scratch('full.log'), scratch('full.gate')];
    const { result } = app.solve(graph, probes({}, { log, gate }));
    await until(() => logged(log, 'halfway').length > 0);
    await redis.client.config('SET', 'maxmemory', '1');
    open(gate);
    await until(() => notes.length > 0 && /Taking no jobs/.test(worker.output.stderr));
    expect(notes).toEqual([expect.stringMatching(/^Waiting for Redis at .*: it is out of memory/)]);
    await redis.client.config('SET', 'maxmemory', '0');
    expect(outcome(await result)).toEqual(await undisturbed(2));
    expect(logged(log, 'start')).toHaveLength(1);
  });

  it('fails the run, with the cause, if it stays full', async () => {
    const redis = await redisForTest();
    const { app } = await coordinatorForTest(redis.url, { leaseSeconds: 1 });
    const failure = app.solve(graph, probes({}, {})).result.catch((error) => error);
    await until(() => redis.client.llen('eigenshield:jobs:wait'));
    await redis.client.config('SET', 'maxmemory', '1');
    expect((await failure).message).toMatch(/Refused for 3 s by Redis at .*: it is out of memory/);
  });
});

describeWithRedis('a value that does not fit', () => {
  const SIZE = 'the graph takes 1,\\d{3},\\d{3} bytes';
  it.each([
    [{ maxmemory: '2mb' }, `out of memory \\(${SIZE}, .* maxmemory is 2,097,152 bytes`],
    [{ 'proto-max-bulk-len': '1mb' }, `${SIZE}, .* proto-max-bulk-len, is 1,048,576 bytes`],
    [
      { 'client-query-buffer-limit': '1mb' },
      `${SIZE}, .* client-query-buffer-limit, is 1,048,576 bytes`,
    ],
  ])('is named with its size and the limit %j', async (config, message) => {
    const { app } = await coordinatorForTest((await redisForTest({ config })).url);
    await expect(solveLarge(app)).rejects.toThrow(new RegExp(message));
  });

  it('is named with its size where the server does not tell its limits', async () => {
    const redis = await redisForTest({ config: { 'proto-max-bulk-len': '1mb' } });
    await redis.client.acl('SETUSER', 'default', '-config');
    const { app } = await coordinatorForTest(redis.url);
    await expect(solveLarge(app)).rejects.toThrow(new RegExp(`${SIZE}, .* proto-max-bulk-len`));
  });

  it("fails the run if it is a job's result", async () => {
    const { url } = await redisForTest({ config: { 'proto-max-bulk-len': '1mb' } });
    const solve = await withLongNotes(url, url, 2e6);
    await expect(solve()).rejects.toThrow(/reply takes 2,000,\d{3} bytes, .* is 1,048,576 bytes/);
  });
});

describeWithRedis('a slow link', () => {
  const lockOf = ({ client }) => until(async () => (await client.keys('*:lock'))[0]);

  it('does not cost a worker its lock while the graph arrives', async () => {
    const redis = await redisForTest();
    const link = await slowLink(redis.port, 'from server');
    await workerForTest(link.url, { stall: 3 });
    const result = solveLarge((await coordinatorForTest(redis.url)).app);
    await until(link.isHolding);
    await expectRenewals(redis, await lockOf(redis));
    link.release();
    expect((await result).stopped).toBe('finished');
  });

  it('does not cost a worker its lock while a result leaves', async () => {
    const redis = await redisForTest();
    const link = await slowLink(redis.port, 'to server');
    const result = (await withLongNotes(link.url, redis.url, 500_000, 3))();
    await until(link.isHolding);
    await expectRenewals(redis, await lockOf(redis));
    link.release();
    expect((await result).stopped).toBe('finished');
  });

  it('does not make a coordinator send a job again while its result arrives', async () => {
    const redis = await redisForTest();
    const link = await slowLink(redis.port, 'from server');
    const result = (await withLongNotes(redis.url, link.url, 500_000))();
    await until(link.isHolding);
    // Each heartbeat counts the workers once, and two without the job's entry would send it again.
    const calls = async (command) =>
      Number(
        new RegExp(`cmdstat_${command}:calls=(\\d+)`).exec(
          await redis.client.info('commandstats'),
        )[1],
      );
    const beats = await calls('pubsub\\|channels');
    await until(async () => (await calls('pubsub\\|channels')) >= beats + 4);
    const replies = await redis.client.xrangeBuffer(
      (await redis.client.keys('*:inbox'))[0],
      '-',
      '+',
    );
    expect(replies.filter(([, [, bytes]]) => bytes.length > 500_000)).toHaveLength(1);
    link.release();
    expect((await result).stopped).toBe('finished');
  });

  it('does not keep a worker that is stopped from handing its job back', async () => {
    const redis = await redisForTest();
    const link = await slowLink(redis.port, 'from server');
    const worker = await workerForTest(link.url, { stall: 1000 });
    solveLarge((await coordinatorForTest(redis.url)).app).catch(() => {});
    await until(link.isHolding);
    worker.child.kill('SIGTERM');
    await worker.ended;
    expect(await redis.client.llen('eigenshield:jobs:active')).toBe(0);
    expect(await redis.client.llen('eigenshield:jobs:wait')).toBe(1);
  });

  it("does not cost a coordinator its other jobs' leases while the graph leaves", async () => {
    const redis = await redisForTest();
    const link = await slowLink(redis.port, 'to server');
    const { app } = await coordinatorForTest(link.url, { leaseSeconds: 3 });
    app.solve(graph, probes({}, {})).result.catch(() => {});
    const key = await until(async () => (await redis.client.keys('*:job:1'))[0]);
    solveLarge(app).catch(() => {});
    await until(link.isHolding);
    await expectRenewals(redis, key);
    link.release();
    await until(async () => (await redis.client.keys('*:job:2')).length > 0);
    expect(await redis.client.exists(key)).toBe(1);
  });
});

describeWithRedis('a worker with another serialiser', () => {
  it('refuses the job by name, in a form that any version reads', async () => {
    const redis = await redisForTest();
    const { app } = await coordinatorForTest(redis.url);
    const failure = app.solve(graph, probes({}, {})).result.catch((error) => error);
    const queue = new Queue('jobs', { connection: redis.client, prefix: 'eigenshield' });
    const entry = await until(async () => (await queue.getWaiting())[0]);
    expect(entry.data.serialiser.format).toMatch(/^V8 format \d+, \w+-endian$/);
    const serialiser = { format: 'V8 format 99, big-endian', node: 'v99.0.0' };
    await entry.updateData({ ...entry.data, serialiser });
    const monitor = await redis.client.monitor();
    const replies = [];
    monitor.on(
      'monitor',
      (_time, command) =>
        command[0] === 'XADD' && command[1].endsWith(':inbox') && replies.push(command[4]),
    );

    await workerForTest(redis.url);
    expect((await failure).message).toContain(
      `from Node v99.0.0, which serialises data as ${serialiser.format}, and the worker runs Node ${process.version}`,
    );
    await until(() => replies.length > 0);
    monitor.disconnect();
    expect(replies[0]).toMatch(/^\{"events":/);
  });
});

describe('data in a newer format', () => {
  it('is refused with the likely cause', () => {
    const bytes = encode({ any: 'thing' });
    bytes[1]++;
    expect(() => decode(bytes)).toThrow(`Node ${process.version} cannot read a job's data`);
  });
});
