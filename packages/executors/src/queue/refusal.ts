/*
 * A server that is up can still refuse commands: it is out of memory, is a read-only replica, cannot
 * save to its disk, or denies them to this user. Neither ioredis nor BullMQ waits that out.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { PREFIX } from './protocol.js';

const FIRST_DELAY_MS = 250;
const LONGEST_DELAY_MS = 5000;

/** Whether the server answered with an error, as opposed to not answering. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof Error && error.name === 'ReplyError';
}

/** Rejects if the server would refuse a script that writes. With XX and no such key, none is made. */
export async function probeWrites(redis: Redis): Promise<void> {
  await redis.eval(`redis.call('SET', KEYS[1], '', 'XX')`, 1, `${PREFIX}:probe`);
}

/** Exponential back-off: min(250 ms × 2ⁿ, 5 s) after n earlier delays. An abort ends it early. */
export async function backOff(earlierDelays: number, signal: AbortSignal): Promise<void> {
  const delay = Math.min(FIRST_DELAY_MS * 2 ** earlierDelays, LONGEST_DELAY_MS);
  await sleep(delay, undefined, { signal }).catch(() => {});
}

/** A value on its way to Redis. */
export interface ValueDescription {
  /** As the subject of a sentence, such as "the graph". */
  readonly name: string;
  readonly bytes: number;
}

export const formatBytes = (bytes: number): string => `${bytes.toLocaleString('en-US')} bytes`;

/** Why the server refused, with the figures that the user needs to mend it. */
export async function explainRefusal(
  redis: Redis,
  { message }: Error,
  value?: ValueDescription,
): Promise<Error> {
  if (!message.includes('OOM command not allowed')) {
    return new Error(message.replace(/ script: [\da-f]{40}.*/, ''));
  }
  const memory = await memoryOf(redis);
  const facts = [
    ...(value ? [`${value.name} takes ${formatBytes(value.bytes)}`] : []),
    memory
      ? `${formatBytes(memory.used)} are in use, and maxmemory is ${formatBytes(memory.limit)}`
      : 'the server does not tell its maxmemory',
  ];
  return new Error(`it is out of memory (${facts.join(', ')})`);
}

/** Why keys keep vanishing, if the server is set to evict them. */
export async function explainLoss(redis: Redis, value: ValueDescription): Promise<Error> {
  const memory = await memoryOf(redis);
  if (!memory?.limit || memory.policy === 'noeviction') return new Error('it keeps being lost');
  return new Error(
    `it keeps being lost (${value.name} takes ${formatBytes(value.bytes)}, and the policy ` +
      `${memory.policy} evicts keys at the maxmemory of ${formatBytes(memory.limit)})`,
  );
}

interface Memory {
  readonly used: number;
  /** 0 for none. */
  readonly limit: number;
  readonly policy: string | undefined;
}

async function memoryOf(redis: Redis): Promise<Memory | undefined> {
  const info = await redis.info('memory').catch(() => '');
  const field = (name: string): string | undefined =>
    new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1];
  const [used, limit] = [Number(field('used_memory')), Number(field('maxmemory'))];
  return Number.isNaN(used + limit)
    ? undefined
    : { used, limit, policy: field('maxmemory_policy') };
}
