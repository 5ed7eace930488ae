import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeWithRedis } from '../packages/executors/test/support/cluster.js';
import { scratchFolder } from './support/cli.js';

const scratch = scratchFolder();
const inRepository = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

describe('the test configuration', () => {
  it('loads a CommonJS dependency in a checkout named "es"', () => {
    const files = {
      'node_modules/client/package.json': '{ "name": "client" }',
      // The way in which ioredis exports its class.
      'node_modules/client/index.js': `
        Object.defineProperty(exports, '__esModule', { value: true });
        exports.Client = void 0;
        exports = module.exports = class Client {};
        Object.defineProperty(exports, 'Client', { enumerable: true, value: module.exports });`,
      'test/support/setup.ts': '',
      'test/client.test.ts': `
        import { Client } from 'client';
        it('constructs', () => expect(new Client()).toBeInstanceOf(Client));`,
    };
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(scratch('es', name)), { recursive: true });
      writeFileSync(scratch('es', name), text);
    }
    const flags = [
      '--globals',
      '--root',
      scratch('es'),
      '--config',
      inRepository('vitest.config.ts'),
    ];
    const vitest = inRepository('node_modules/vitest/vitest.mjs');
    const { status, stderr } = spawnSync(process.execPath, [vitest, 'run', ...flags], {
      encoding: 'utf8',
    });
    expect({ status, stderr }).toMatchObject({ status: 0 });
  });
});

describeWithRedis("a test's Redis server", () => {
  it('goes, with its folder, when the test is killed', async () => {
    const support = new URL('../packages/executors/test/support/redis.ts', import.meta.url);
    const script = `
      const { startRedis } = await import(${JSON.stringify(support.href)});
      const { port, client } = await startRedis();
      console.log(JSON.stringify({ port, folder: (await client.config('GET', 'dir'))[1] }));`;
    const test = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script]);
    onTestFinished(() => void test.kill('SIGKILL'));
    const { port, folder } = JSON.parse(String(await once(test.stdout, 'data')));
    const isListening = () => {
      const socket = connect(port, '127.0.0.1');
      return once(socket, 'connect')
        .then(
          () => true,
          () => false,
        )
        .finally(() => socket.destroy());
    };
    expect([await isListening(), existsSync(folder)]).toEqual([true, true]);

    test.kill('SIGKILL');
    await vi.waitUntil(async () => !existsSync(folder) && !(await isListening()), 60_000);
  });
});
