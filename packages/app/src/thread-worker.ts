import { workerData } from 'node:worker_threads';
import { threadHandler } from '@eigenshield/executors';
import { assemble } from './eigenshield.js';
import { loadPlugins } from './load-plugins.js';

export default threadHandler(async () =>
  assemble({ plugins: await loadPlugins(workerData as string[]), workers: 1 }),
);
