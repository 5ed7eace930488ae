import type { Executor } from '@eigenshield/core';
import { pack } from '../jobs/packing.js';
import { type ThreadOptions, ThreadPool } from './thread-pool.js';

/** About how long a thread takes to start and to load its plugins. */
export const THREAD_START_SECONDS = 0.25;

/** Runs every job on a worker thread. */
export function threadExecutor(options: ThreadOptions): Executor {
  const pool = new ThreadPool(options);
  let isWarm = false;
  return {
    concurrency: options.threads,
    get startDelay() {
      return isWarm ? 0 : THREAD_START_SECONDS;
    },
    async execute(job, hooks) {
      const result = await pool.run(pack(job), hooks);
      isWarm = true;
      return result;
    },
    close: () => pool.close(),
  };
}
