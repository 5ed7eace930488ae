import { once } from 'node:events';
import { createEigenshield, loadPlugins, startWorker } from '@eigenshield/app';
import type { Command } from 'commander';
import { positiveAmount, positiveWholeNumber } from '../arguments.js';
import { addExtensionFlags, type PluginFlags } from '../execution.js';
import { interrupted } from '../interrupt.js';
import { warn } from '../terminal.js';

interface WorkerFlags extends PluginFlags {
  readonly redis: string;
  readonly workers?: number;
  readonly stallTime?: number;
}

export function addWorkerCommand(program: Command): void {
  const command = program
    .command('worker')
    .description('run jobs for `solve --redis` and `compare --redis`, until stopped')
    .requiredOption('--redis <url>', 'the queue, as redis://[:PASSWORD@]HOST[:PORT][/DATABASE]')
    .option('--workers <n>', 'threads (default: every core)', positiveWholeNumber)
    .option(
      '--stall-time <seconds>',
      'how long after this worker dies its jobs go to another (default: 15)',
      positiveAmount,
    );
  addExtensionFlags(command).action(work);
}

async function work(flags: WorkerFlags): Promise<void> {
  const { redis, workers, stallTime, plugin = [], simulator } = flags;
  const plugins = await loadPlugins(plugin);
  // Plugins that do not fit together are named here, rather than by a thread that cannot start.
  createEigenshield({ plugins, workers: 1 });
  const worker = await startWorker(redis, {
    plugins,
    simulator,
    workers,
    stallSeconds: stallTime,
    onNote: warn,
  });
  if (!interrupted.aborted) await once(interrupted, 'abort');
  await worker.close();
}
