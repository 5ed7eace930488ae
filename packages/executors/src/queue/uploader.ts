import type { Redis } from 'ioredis';
import { formatBytes, type ValueDescription } from './refusal.js';

/** The settings that limit one value. Redis closes the connection of a client that exceeds one. */
const SIZE_SETTINGS = ['proto-max-bulk-len', 'client-query-buffer-limit'];
/** Neither can be set lower, so a value under this size needs no check. */
const SMALLEST_LIMIT = 2 ** 20;
/** How often a large value may cost its connection before that is put down to its size. */
const MOST_DISCONNECTS = 3;

export class ValueTooLargeError extends Error {}

/**
 * A connection for sending values that may be large. Redis answers each connection in order, so on
 * the one that renews locks and leases a slow transfer would let them expire.
 */
export class Uploader {
  private readonly redis: Redis;
  /** One for all who wait, since each thread of a worker may. */
  private connecting: Promise<void> | undefined;

  constructor(template: Redis) {
    // With retries, ioredis would send a value that is too large again and again, for ever.
    this.redis = template.duplicate({ maxRetriesPerRequest: 0, lazyConnect: false });
    this.redis.on('error', () => {});
  }

  /** Runs a command that carries the value. It waits out an outage, and rejects on a refusal. */
  async send<T>(value: ValueDescription, command: (redis: Redis) => Promise<T>): Promise<T> {
    const isLarge = value.bytes >= SMALLEST_LIMIT;
    for (let attempt = 1; ; attempt++) {
      await this.untilConnected();
      if (isLarge) await this.checkSize(value);
      try {
        return await command(this.redis);
      } catch (error) {
        if (!isDisconnect(error)) throw error;
        if (!isLarge || attempt < MOST_DISCONNECTS) continue;
        throw new ValueTooLargeError(
          `${value.name} takes ${formatBytes(value.bytes)}, and the connection closed ${attempt} ` +
            `times while it was sent. It may exceed the server's ${SIZE_SETTINGS.join(' or ')}`,
        );
      }
    }
  }

  close(): void {
    this.redis.disconnect();
  }

  private async untilConnected(): Promise<void> {
    const { redis } = this;
    if (redis.status === 'ready' || redis.status === 'end') return;
    await (this.connecting ??= new Promise((resolve) => redis.once('ready', resolve)));
    this.connecting = undefined;
  }

  private async checkSize({ name, bytes }: ValueDescription): Promise<void> {
    for (const setting of SIZE_SETTINGS) {
      // Hosted servers often forbid CONFIG. The value is then sent to see.
      const [, limit] = await this.redis.config('GET', setting).catch(() => []);
      if (limit === undefined || bytes <= Number(limit)) continue;
      throw new ValueTooLargeError(
        `${name} takes ${formatBytes(bytes)}, and the server's limit for one value, ${setting}, ` +
          `is ${formatBytes(Number(limit))}`,
      );
    }
  }
}

/** Redis may say "Protocol error" before it closes, if the client is still there to read it. */
function isDisconnect(error: unknown): boolean {
  const { name, message } = error as Error;
  return (
    name === 'MaxRetriesPerRequestError' ||
    name === 'AbortError' ||
    message.includes('invalid bulk length')
  );
}
