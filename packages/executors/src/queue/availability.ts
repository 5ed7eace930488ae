import { randomUUID } from 'node:crypto';
import type { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { RedisAddress } from './connection.js';
import { presenceChannel } from './protocol.js';
import { backOff, explainRefusal, isRefusal, probeWrites } from './refusal.js';

/** A refusal this soon after a recovery continues the back-off where it was. */
const RELAPSE_MS = 30_000;

/**
 * Whether a worker takes jobs and advertises its threads: a circuit breaker. BullMQ asks for the next
 * job at once after any error but a lost connection, so on a refusing server it has to be paused.
 */
export class Availability {
  private readonly presence: Redis;
  private readonly channel: string;
  private readonly closing = new AbortController();
  private isSuspended = false;
  private refusals = 0;
  private delays = 0;
  private recoveredAt = -Infinity;

  constructor(
    private readonly redis: Redis,
    private readonly address: RedisAddress,
    private readonly worker: Worker,
    private readonly onNote: (note: string) => void,
  ) {
    this.presence = redis.duplicate().on('error', () => {});
    this.channel = `${presenceChannel(address.database)}${worker.concurrency}:${randomUUID()}`;
  }

  /** Rejects if this user may not advertise at all. */
  async start(): Promise<void> {
    await this.presence.subscribe(this.channel);
    await probeWrites(this.redis).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      this.suspend(error);
    });
  }

  announce(): void {
    if (this.isSuspended) return;
    this.onNote(
      `Waiting for jobs from ${this.address.name}, ${this.worker.concurrency} at a time.`,
    );
  }

  /** Takes no more jobs until the server accepts writes again. Running jobs go on. */
  suspend(refusal: Error): void {
    if (this.closing.signal.aborted) return;
    this.refusals++;
    void this.worker.pause(true);
    if (this.isSuspended) return;
    this.isSuspended = true;
    void this.recover(refusal);
  }

  close(): void {
    this.closing.abort();
    this.presence.disconnect();
  }

  private async recover(refusal: Error): Promise<void> {
    const { signal } = this.closing;
    await this.presence.unsubscribe(this.channel).catch(() => {});
    const { message } = this.address.error('Refused by', await explainRefusal(this.redis, refusal));
    this.onNote(`${message} Taking no jobs until that ends.`);

    if (performance.now() - this.recoveredAt > RELAPSE_MS) this.delays = 0;
    do {
      await backOff(this.delays++, signal);
      if (signal.aborted) return;
    } while (!(await this.tryToResume()));
    this.recoveredAt = performance.now();
    this.announce();
  }

  private async tryToResume(): Promise<boolean> {
    const { signal } = this.closing;
    const { refusals } = this;
    const isUndisturbed = (): boolean => this.refusals === refusals && !signal.aborted;
    try {
      await probeWrites(this.redis);
      if (!isUndisturbed()) return false;
      await this.worker.resume();
      // The probe cannot try every command of BullMQ's, so BullMQ gets a moment to meet a refusal.
      await backOff(0, signal);
      if (!isUndisturbed()) return false;
      await this.presence.subscribe(this.channel);
      if (isUndisturbed()) {
        this.isSuspended = false;
        return true;
      }
      await this.presence.unsubscribe(this.channel);
    } catch {
      // Still refused.
    }
    return false;
  }
}
