import { randomUUID } from 'node:crypto';
import { ThreadPool, type ThreadOptions } from '../threads/thread-pool.js';
import { CLOSE_MS, RedisAddress, within } from './connection.js';
import { PREFIX, presenceChannel, QUEUE, type Software, deleteQueueIfEmpty } from './protocol.js';
import { JobProcessor } from './job-processor.js';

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
  const [redis, { Worker, WaitingError }] = await Promise.all([
    address.connect(),
    import('bullmq'),
  ]);
  const pool = new ThreadPool(threadOptions);
  const presence = redis.duplicate().on('error', () => {});
  const processor = new JobProcessor(redis, pool, software, onNote);

  const worker = new Worker(
    QUEUE,
    async (entry, token) => {
      if ((await processor.serve(entry.data, entry.stalledCounter)) === 'done') return;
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

  let lastComplaint: string | undefined;
  const complain = (error: unknown): void => {
    const { message } = address.error('Trouble with', error);
    if (message !== lastComplaint) onNote(message);
    lastComplaint = message;
  };
  const tidy = (): void => void deleteQueueIfEmpty(redis).catch(complain);
  worker.on('error', complain).on('completed', tidy);
  worker.on('failed', (_entry, error) => {
    complain(error);
    tidy();
  });
  const announce = (): void => {
    lastComplaint = undefined;
    onNote(`Waiting for jobs from ${address.name}, ${threads} at a time.`);
  };

  const close = async (): Promise<void> => {
    presence.disconnect();
    const closing = worker.close();
    processor.close();
    await within(
      CLOSE_MS,
      closing.then(() => deleteQueueIfEmpty(redis)),
    ).catch(() => {});
    redis.disconnect();
    await pool.close();
  };

  try {
    await Promise.all(Array.from({ length: threads }, () => pool.warmUp()));
    await presence
      .subscribe(`${presenceChannel(address.database)}${threads}:${randomUUID()}`)
      .catch((error: unknown) => Promise.reject(address.error('Cannot use', error)));
  } catch (error) {
    await close();
    throw error;
  }
  worker.run().catch(complain);
  redis.on('ready', announce);
  announce();
  return { close };
}
