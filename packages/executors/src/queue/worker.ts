import { answerWithin } from '@eigenshield/core';
import { ThreadPool, type ThreadOptions } from '../threads/thread-pool.js';
import { Availability } from './availability.js';
import { CLOSE_MS, RedisAddress } from './connection.js';
import { JobLoader } from './job-loader.js';
import { JobProcessor } from './job-processor.js';
import { deleteQueueIfEmpty, PREFIX, QUEUE, type Software } from './protocol.js';
import { isRefusal } from './refusal.js';
import { ReplySender } from './reply-sender.js';

/** A worker never hears that a run has ended, so it closes objectives after this long without a job. */
const LEASE_MS = 5000;

export interface QueueWorkerOptions {
  /** How long after this worker falls silent its jobs go to another; 15 by default. */
  readonly stallSeconds?: number;
  /** Hears what the worker does, a line at a time. */
  readonly onNote?: (note: string) => void;
}

export interface QueueWorker {
  /** Hands unfinished jobs back to the queue, and stops. */
  close(): Promise<void>;
}

/**
 * Takes jobs from the queue. They always run on threads, which leaves this thread free to renew
 * their locks however long a solver goes without a pause.
 */
export async function queueWorker(
  url: string,
  software: Software,
  threadOptions: ThreadOptions,
  { stallSeconds = 15, onNote = () => {} }: QueueWorkerOptions = {},
): Promise<QueueWorker> {
  const { threads } = threadOptions;
  const address = new RedisAddress(url);
  const { Worker, WaitingError } = await import('bullmq');
  const redis = await address.connect();
  const pool = new ThreadPool({ ...threadOptions, leaseMs: LEASE_MS });
  // `redis` renews the locks, so jobs and replies, which can be large, go by other connections.
  const replies = new ReplySender(redis, address, (refusal) => availability.suspend(refusal));
  const processor = new JobProcessor(new JobLoader(redis), replies, pool, software, onNote);

  const worker = new Worker(
    QUEUE,
    async (entry, token) => {
      if ((await processor.process(entry.data, entry.stalledCounter)) === 'done') return;
      await entry.moveToWait(token);
      throw new WaitingError();
    },
    {
      connection: redis,
      prefix: PREFIX,
      autorun: false,
      concurrency: threads,
      lockDuration: Math.ceil(stallSeconds * 1000),
      skipStalledCheck: true,
      runRetryDelay: 1000,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
    },
  );

  const availability = new Availability(redis, address, worker, onNote);

  let lastMessage: string | undefined;
  const onError = (error: unknown): void => {
    if (isRefusal(error)) return availability.suspend(error);
    const { message } = address.error('Trouble with', error);
    if (message !== lastMessage) onNote(message);
    lastMessage = message;
  };
  const cleanUp = (): void => void deleteQueueIfEmpty(redis).catch(onError);
  worker.on('error', onError).on('completed', cleanUp);
  worker.on('failed', (_entry, error) => {
    onError(error);
    cleanUp();
  });

  const close = async (): Promise<void> => {
    availability.close();
    const closing = worker.close();
    processor.close();
    await answerWithin(
      CLOSE_MS,
      closing.then(() => deleteQueueIfEmpty(redis)),
    ).catch(() => {});
    replies.close();
    redis.disconnect();
    await pool.close();
  };

  try {
    await Promise.all(Array.from({ length: threads }, () => pool.warmUp()));
    await worker
      .waitUntilReady()
      .then(() => availability.start())
      .catch((error: unknown) => Promise.reject(address.error('Cannot use', error)));
  } catch (error) {
    await close();
    throw error;
  }
  worker.run().catch(onError);
  redis.on('ready', () => {
    lastMessage = undefined;
    availability.announce();
  });
  availability.announce();
  return { close };
}
