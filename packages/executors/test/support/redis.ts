import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { killOnExit, removeOnExit } from './clean-up.js';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export interface TestRedis {
  readonly url: string;
  readonly port: number;
  readonly client: Redis;
  /** SIGKILL. */
  kill(): Promise<void>;
  restart(): Promise<void>;
  remove(): Promise<void>;
}

/** A server of its own on a free loopback port. */
export async function startRedis({
  persistent = false,
  password = '',
  config = {},
} = {}): Promise<TestRedis> {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), 'eigenshield-redis-'));
  removeOnExit(dir);
  const appendonly = persistent ? 'yes' : 'no';
  const settings = { port, bind: '127.0.0.1', dir, save: '', appendonly, requirepass: password };
  const flags = Object.entries({ ...settings, ...config }).flatMap(([name, value]) => [
    `--${name}`,
    `${value}`,
  ]);
  let kill = async (): Promise<void> => {};

  const restart = async (): Promise<void> => {
    const server = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
    killOnExit(server);
    const exited = once(server, 'exit');
    kill = async () => {
      server.kill('SIGKILL');
      await exited;
    };
    await new Promise<void>((resolve, reject) => {
      let said = '';
      server.stdout.on('data', (text) => (said += text).includes('Ready to accept') && resolve());
      void exited.then(() => reject(new Error(`redis-server did not start:\n${said}`)));
    });
  };

  // Made first, so that no server is running yet if this throws.
  const client = new Redis(port, '127.0.0.1', {
    password,
    maxRetriesPerRequest: null,
    lazyConnect: true,
  });
  client.on('error', () => {});
  await restart();
  return {
    url: `redis://${password && `:${encodeURIComponent(password)}@`}127.0.0.1:${port}`,
    port,
    client,
    kill: () => kill(),
    restart,
    async remove() {
      client.disconnect();
      await kill();
      rmSync(dir, { recursive: true, force: true });
    },
  };
}
