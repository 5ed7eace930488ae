import { InputError, parseOptions } from '@eigenshield/core';
import type { Redis } from 'ioredis';
import { decode, type PackedJob, type Payload, SUBJECTS_KEPT, toPayload } from '../jobs/packing.js';
import { RecentMap } from '../jobs/recent-map.js';
import { bodySchema, keys, type QueueEntry } from './protocol.js';

/**
 * Fetches and checks the jobs that queue entries name. It has a connection of its own, since Redis
 * answers each connection in order and a graph on a slow link would hold up the renewal of locks.
 */
export class JobLoader {
  private readonly redis: Redis;
  private readonly payloads = new RecentMap<Payload>(2 * SUBJECTS_KEPT);
  /** By key, so that jobs which start together share one transfer. */
  private readonly downloads = new Map<string, Promise<Payload | undefined>>();

  constructor(template: Redis) {
    this.redis = template.duplicate().on('error', () => {});
  }

  /** Undefined if some part of the job is no longer there. */
  async load(entry: QueueEntry): Promise<PackedJob | undefined> {
    const bytes = await this.redis.hgetBuffer(keys.job(entry), 'body');
    if (!bytes) return undefined;
    const body = parseOptions('The job is not valid', bodySchema, decode(bytes));
    const [subject, problem] = await Promise.all(
      [body.subject, body.problem].map((hash) => this.payload(entry, hash)),
    );
    return subject && problem && { task: body.task, subject, problem };
  }

  /** Loads that are under way reject. */
  close(): void {
    this.redis.disconnect();
  }

  private async payload({ coordinator }: QueueEntry, hash: string): Promise<Payload | undefined> {
    const known = this.payloads.get(hash);
    if (known) return known;
    const key = keys.payload(coordinator, hash);
    const download =
      this.downloads.get(key) ?? this.download(key, hash).finally(() => this.downloads.delete(key));
    this.downloads.set(key, download);
    return download;
  }

  private async download(key: string, hash: string): Promise<Payload | undefined> {
    const bytes = await this.redis.getBuffer(key);
    if (!bytes) return undefined;
    const payload = toPayload(bytes);
    if (payload.hash !== hash) throw new InputError("The job's graph or costs arrived damaged.");
    return this.payloads.set(hash, payload);
  }
}
