import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  Executor,
  inProcess,
  InputError,
  parseOptions,
  type Plugin,
  type PluginFile,
  provide,
  z,
} from '@eigenshield/core';
import {
  adaptiveExecutor,
  queueExecutor,
  type QueueExecutor,
  type QueueOptions,
  queueWorker,
  type QueueWorker,
  type QueueWorkerOptions,
  type Software,
  threadExecutor,
  type ThreadOptions,
} from '@eigenshield/executors';
import { commandWords } from '@eigenshield/simulator';
import { version } from './installation.js';
import { describeExtensions, type Extensions } from './plugin-setup.js';

/** What a worker thread needs to assemble the same app. */
export interface ThreadSetup {
  readonly files: readonly string[];
  readonly simulator?: readonly string[];
}

export interface ExecutionOptions extends Extensions {
  /** Threads to use. By default, every core once the work is large enough to pay for them. */
  readonly workers?: number;
  /** Where jobs run instead of on threads, such as what `connectQueue` gives. */
  readonly executor?: Executor;
}

const MAX_THREADS = 1024;

export function executionPlugin(options: ExecutionOptions): Plugin {
  const executor = chooseExecutor(options);
  return provide(Executor, () => executor);
}

function chooseExecutor(options: ExecutionOptions): Executor {
  const { plugins = [], workers, executor } = options;
  if (executor && workers !== undefined)
    throw new InputError('Give workers or an executor, not both.');
  if (executor) return executor;
  if (workers !== undefined) {
    return workers === 1 ? inProcess : threadExecutor(threadOptions(options, workers));
  }
  const cores = availableParallelism();
  const canSpread = cores > 1 && !filesOf(plugins).includes(undefined);
  return canSpread ? adaptiveExecutor(threadOptions(options, cores)) : inProcess;
}

/** An executor that sends jobs to `eigenshield worker`s. They need the same plugin files and simulator. */
export function connectQueue(
  url: string,
  { plugins, simulator, ...options }: Extensions & QueueOptions = {},
): Promise<QueueExecutor> {
  return queueExecutor(url, softwareOf({ plugins, simulator }), options);
}

/** What `eigenshield worker` runs. It resolves once it is taking jobs. */
export async function startWorker(
  url: string,
  {
    plugins,
    simulator,
    workers = availableParallelism(),
    ...options
  }: Omit<ExecutionOptions, 'executor'> & QueueWorkerOptions = {},
): Promise<QueueWorker> {
  const extensions = { plugins, simulator };
  return queueWorker(url, softwareOf(extensions), threadOptions(extensions, workers), options);
}

function threadOptions({ plugins = [], simulator }: Extensions, threads: number): ThreadOptions {
  parseOptions('Threads', z.object({ workers: z.int().min(1).max(MAX_THREADS) }), {
    workers: threads,
  });
  const files = filesOf(plugins).map((file) => file?.source);
  if (!files.every((file) => file !== undefined)) {
    throw new InputError(
      'A plugin passed as a value cannot reach a worker thread. Put it in a file and pass ' +
        '`await loadPlugins([file])`, or leave out `workers`.',
    );
  }
  const workerData: ThreadSetup = {
    files,
    simulator: simulator === undefined ? undefined : commandWords(simulator),
  };
  const isSource = import.meta.url.endsWith('.ts');
  const entry = new URL(`thread-worker.${isSource ? 'ts' : 'js'}`, import.meta.url);
  const execArgv = isSource
    ? ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href]
    : [];
  return { threads, filename: fileURLToPath(entry), workerData, execArgv };
}

/** Each plugin's file; undefined for one that exists only in this thread's memory. */
function filesOf(plugin: Plugin): (PluginFile | undefined)[] {
  if (Array.isArray(plugin)) return plugin.flatMap(filesOf);
  return [
    (plugin as Partial<PluginFile> | undefined)?.source === undefined
      ? undefined
      : (plugin as PluginFile),
  ];
}

function softwareOf({ plugins = [], simulator }: Extensions): Software {
  const files = filesOf(plugins).filter((file) => file !== undefined);
  return {
    version,
    plugins: describeExtensions({ plugins: files, simulator }, { acrossMachines: true }),
  };
}
