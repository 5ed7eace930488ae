import type { Redis } from 'ioredis';
import { encode } from '../jobs/packing.js';
import { sharesSerialiser } from './compatibility.js';
import type { RedisAddress } from './connection.js';
import { type JobStatus, type QueueEntry, type Reply, report } from './protocol.js';
import { backOff, isRefusal } from './refusal.js';
import { Uploader, ValueTooLargeError } from './uploader.js';

/** Carries a worker's replies to their coordinators. */
export class ReplySender {
  private readonly uploader: Uploader;

  constructor(
    template: Redis,
    private readonly address: RedisAddress,
    private readonly onRefusal: (refusal: Error) => void,
  ) {
    this.uploader = new Uploader(template);
  }

  /**
   * Delivers the reply, if there is one, and says how the job stands. While the server refuses, it
   * keeps trying until the job is withdrawn or the signal aborts, so that finished work is not lost.
   */
  async send(entry: QueueEntry, reply: Reply | undefined, signal: AbortSignal): Promise<JobStatus> {
    const bytes = reply && (sharesSerialiser(entry) ? encode(reply) : toJson(reply));
    const value = { name: "the job's reply", bytes: bytes?.length ?? 0 };
    for (let delays = 0; ; delays++) {
      try {
        return await this.uploader.send(value, (redis) => report(redis, entry, bytes));
      } catch (error) {
        if (error instanceof ValueTooLargeError)
          throw this.address.error('Cannot reply through', error);
        if (!isRefusal(error) || signal.aborted) throw error;
        this.onRefusal(error);
        await backOff(delays, signal);
      }
    }
  }

  close(): void {
    this.uploader.close();
  }
}

/** All that a coordinator with another serialiser is ever sent is the failure that says so. */
const toJson = (reply: Reply): Buffer => Buffer.from(JSON.stringify(reply));
