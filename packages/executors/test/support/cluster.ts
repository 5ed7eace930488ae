import { describe, onTestFinished } from 'vitest';
import { startCli } from '../../../../test/support/cli.js';
import { describeSkipped } from '../../../../test/support/shared.js';
import { killOnExit } from './clean-up.js';
import { connectQueue, createEigenshield, plugins, probeFile, until } from './probe.js';
import { hasRedis, startRedis } from './redis.js';

export const describeWithRedis = hasRedis
  ? describe
  : (name) => describeSkipped(name, 'redis-server is not installed');

/** A command that makes two short jobs. */
export const SMALL_RUN =
  'solve sample:karate --solver repeat --set solver=degree --set times=2'.split(' ');

/** Like all below, it goes when the test ends. */
export async function redisForTest(options) {
  const redis = await startRedis(options);
  onTestFinished(() => redis.remove());
  return redis;
}

export function cliForTest(parameters) {
  const command = startCli(parameters);
  killOnExit(command.child);
  onTestFinished(() => void command.child.kill('SIGKILL'));
  return command;
}

export async function workerForTest(
  url,
  { threads = 1, files = [probeFile], stall = 30, flags = [] } = {},
) {
  const worker = cliForTest([
    ...`worker --redis ${url} --workers ${threads} --stall-time ${stall}`.split(' '),
    ...files.flatMap((file) => ['--plugin', file]),
    ...flags,
  ]);
  await until(() => {
    if (worker.child.exitCode !== null) throw new Error(worker.output.stderr);
    return worker.output.stderr.includes('Waiting for jobs');
  });
  return worker;
}

export async function coordinatorForTest(url, options = {}) {
  const notes = [];
  // A long lease, so that keys which are gone have been removed and have not just expired.
  const settings = { plugins, leaseSeconds: 1000, onNote: (note) => notes.push(note), ...options };
  const executor = await connectQueue(url, settings);
  const app = createEigenshield({ plugins: settings.plugins, executor });
  onTestFinished(() => app.close());
  return { app, executor, notes };
}

export const untilEmpty = ({ client }) => until(async () => (await client.dbsize()) === 0);
