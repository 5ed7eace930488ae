import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  DEFAULT_SEED,
  Executor,
  inProcess,
  InputError,
  parseOptions,
  type Plugin,
  type PluginFile,
  provide,
  type Solver,
  toSpec,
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
import { fingerprint, type Graph } from '@eigenshield/graphs';
import type { SolveOptions } from '@eigenshield/results';
import { graphProblem } from './graph-problem.js';
import { version } from './installation.js';
import { describePlugins } from './plugin-setup.js';

interface WithPlugins {
  readonly plugins?: readonly Plugin[];
}

export interface ExecutionOptions extends WithPlugins {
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

function chooseExecutor({ plugins = [], workers, executor }: ExecutionOptions): Executor {
  if (executor && workers !== undefined)
    throw new InputError('Give workers or an executor, not both.');
  if (executor) return executor;
  if (workers !== undefined) {
    return workers === 1 ? inProcess : threadExecutor(threadOptions(plugins, workers));
  }
  const cores = availableParallelism();
  const canSpread = cores > 1 && !filesOf(plugins).includes(undefined);
  return canSpread ? adaptiveExecutor(threadOptions(plugins, cores)) : inProcess;
}

/** An executor that sends jobs to `eigenshield worker`s. They must have the same plugin files. */
export function connectQueue(
  url: string,
  { plugins = [], ...options }: WithPlugins & QueueOptions = {},
): Promise<QueueExecutor> {
  return queueExecutor(url, softwareOf(plugins), options);
}

/** What `eigenshield worker` runs. It resolves once it is taking jobs. */
export async function startWorker(
  url: string,
  {
    plugins = [],
    workers = availableParallelism(),
    ...options
  }: Omit<ExecutionOptions, 'executor'> & QueueWorkerOptions = {},
): Promise<QueueWorker> {
  return queueWorker(url, softwareOf(plugins), threadOptions(plugins, workers), options);
}

/** All that decides the outcome of `solve`, in short: the purpose to give `openCheckpoint`. */
export function describeRun(
  graph: Graph,
  solver: string | Solver,
  options: SolveOptions = {},
): object {
  const { objectives, costs = [], excluded = [], k, budget } = graphProblem(graph, options);
  const { seed = DEFAULT_SEED, evaluations, seconds, seeds } = options;
  const { name, options: solverOptions = {} } = toSpec(solver);
  return {
    graph: fingerprint(graph),
    cost: hashOf(Float64Array.from(costs)).slice(0, 16),
    objective: objectives.slice(1),
    exclude: excluded.map((node) => graph.ids[node]).sort(),
    k,
    budget,
    solver: { name, options: solverOptions },
    seed,
    evaluations,
    seconds,
    seeds: seeds && hashOf(JSON.stringify(seeds.map(({ nodes }) => nodes))).slice(0, 16),
  };
}

function threadOptions(plugins: readonly Plugin[], threads: number): ThreadOptions {
  parseOptions('Threads', z.object({ workers: z.int().min(1).max(MAX_THREADS) }), {
    workers: threads,
  });
  const workerData = filesOf(plugins).map((file) => file?.source);
  if (workerData.includes(undefined)) {
    throw new InputError(
      'A plugin passed as a value cannot reach a worker thread. Put it in a file and pass ' +
        '`await loadPlugins([file])`, or leave out `workers`.',
    );
  }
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

function softwareOf(plugins: readonly Plugin[]): Software {
  const files = filesOf(plugins).filter((file) => file !== undefined);
  return { version, plugins: [...describePlugins(files)] };
}

function hashOf(content: string | Float64Array): string {
  return createHash('sha256').update(content).digest('hex');
}
