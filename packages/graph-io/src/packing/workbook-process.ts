// A few bytes of a workbook can ask for any amount of work, so it is parsed under caps. That takes a
// process: a thread's memory and processor time cannot be measured apart from its neighbours'.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { InputError } from '@eigenshield/core';
import { counted, printable } from '@eigenshield/graphs';
import { entryOf } from './entry.js';
import type { Caps } from './watchdog-worker.js';
import type { Parts, Reply, Request, Sheet } from './workbook-worker.js';

const MIB = 2 ** 20;

export async function parseWithin(
  caps: Caps,
  parts: Parts,
  signal?: AbortSignal,
): Promise<readonly Sheet[]> {
  const { url, argv } = entryOf('workbook-worker');
  const child = fork(url, argv, {
    // Knowing the cap, V8 collects its garbage in time.
    execArgv: [`--max-old-space-size=${Math.ceil(caps.bytes / MIB)}`],
    serialization: 'advanced',
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  });
  let reply: Reply | undefined;
  let output = '';
  child.stdout?.on('data', (chunk: Buffer) => (output += chunk.toString()));
  child.once('message', (message: Reply) => {
    reply = message;
    child.kill('SIGKILL');
  });
  // If this fails the process has ended, which is reported below.
  child.once('spawn', () => child.send({ parts, caps } satisfies Request, () => {}));
  try {
    await once(child, 'close', { signal });
  } catch (error) {
    signal?.throwIfAborted();
    throw unreadable((error as Error).message);
  } finally {
    child.kill('SIGKILL');
  }

  if (reply && 'sheets' in reply) return reply.sheets;
  if (reply) throw unreadable(reply.error);
  if (output.endsWith('bytes')) throw overCap(`${Math.round(caps.bytes / MIB)} MiB of memory`);
  if (output.endsWith('seconds')) throw overCap(counted(Math.round(caps.seconds), 'second'));
  throw unreadable(`its reader ended with ${child.signalCode ?? `code ${child.exitCode}`}`);
}

function unreadable(cause: string): InputError {
  return new InputError(
    `Cannot read this workbook (${printable(cause.slice(0, 150))}). Save the sheet as CSV.`,
  );
}

function overCap(cap: string): InputError {
  return new InputError(
    `Reading this workbook takes more than ${cap}, the limit for one of its size. ` +
      'Delete the stray cells far from the table, if there are any, or save the sheet as CSV.',
  );
}
