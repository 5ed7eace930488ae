import { isIP } from 'node:net';
import { answerWithin, InputError } from '@eigenshield/core';
import type { Redis, RedisOptions } from 'ioredis';

const CONNECT_MS = 4000;
const LONGEST_RETRY_MS = 1000;

/** How long closing waits for Redis. */
export const CLOSE_MS = 3000;

/** A Redis server. Its password goes to the server and nowhere else. */
export class RedisAddress {
  /** The URL without its user and password, for messages. */
  readonly name: string;
  readonly database: number;
  readonly #options: Pick<RedisOptions, 'host' | 'port' | 'username' | 'password' | 'tls'>;

  constructor(text: string) {
    try {
      const { protocol, host, hostname, port, username, password, pathname } = parseUrl(text);
      const address = hostname.replace(/^\[(.*)\]$/, '$1');
      this.name = `${protocol}//${host}${pathname}`;
      this.database = Number(pathname.slice(1));
      this.#options = {
        host: address,
        port: Number(port || 6379),
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(password) || process.env.EIGENSHIELD_REDIS_PASSWORD,
        tls: protocol === 'rediss:' ? { servername: isIP(address) ? '' : address } : undefined,
      };
    } catch {
      // Not quoted, since there is no telling which part of a bad URL is the password.
      throw new InputError(
        'The Redis URL must look like redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE], or ' +
          'rediss:// for TLS. Percent-encode any of / ? # % in the password.',
      );
    }
  }

  /** Fails within seconds at first. Once connected, it reconnects for as long as it takes. */
  async connect(): Promise<Redis> {
    const { Redis } = await import('ioredis');
    const redis = new Redis({
      ...this.#options,
      db: this.database,
      family: 0,
      lazyConnect: true,
      keepAlive: 10_000,
      disconnectTimeout: 200,
      // BullMQ requires it: commands then wait out an outage.
      maxRetriesPerRequest: null,
      retryStrategy: (attempt) => Math.min(100 * attempt, LONGEST_RETRY_MS),
    });
    const firstError = new Promise<never>((_resolve, reject) => redis.on('error', reject));
    try {
      await answerWithin(CONNECT_MS, Promise.race([firstError, redis.connect()]));
      return redis;
    } catch (error) {
      redis.disconnect();
      throw this.error('Cannot connect to', error);
    }
  }

  /** Takes the cause's message alone, because ioredis attaches the failed command's arguments. */
  error(lead: string, cause: unknown): InputError {
    const { message, code } = cause as NodeJS.ErrnoException;
    const { password } = this.#options;
    const said = (message || code || 'unknown error').replace(/\.$/, '');
    const reason = password ? said.replaceAll(password, '***') : said;
    return new InputError(`${lead} Redis at ${this.name}: ${reason}.`);
  }
}

function parseUrl(text: string): URL {
  const url = new URL(text);
  const isPlain = /^(\/\d*)?$/.test(url.pathname) && !url.search && !url.hash;
  if (!/^rediss?:$/.test(url.protocol) || !url.hostname || !isPlain) throw new URIError();
  return url;
}
