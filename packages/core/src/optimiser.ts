import 'reflect-metadata';
import { Container, ContainerModule, inject, injectable } from 'inversify';
import { ArchiveFactory, defaultArchive } from './archive/archive.js';
import { blame, InputError, PluginError } from './errors.js';
import { combinators } from './pipelines/combinators.js';
import { Catalogue, type CatalogueEntry } from './plugins/catalogue.js';
import type { Plugin, Service } from './plugins/service.js';
import { toSpec } from './plugins/spec.js';
import { cost } from './problem/objective.js';
import type { Plan, ProblemSpec } from './problem/problem.js';
import { admit, createSearchSpace } from './problem/search-space.js';
import type { FrontEntry, Run } from './run/events.js';
import {
  defaultExecutor,
  Executor,
  inProcess,
  type Job,
  type JobHooks,
  type JobResult,
} from './run/job.js';
import { byName, DEFAULT_SEED, reportingSeed, RootRun, type RunOptions } from './run/run.js';
import { runJob } from './run/stage-loop.js';
import { Workbench } from './run/workbench.js';
import type { Solver } from './solver/solver.js';
import { perform } from './work.js';

/** A set of plugins, ready to solve problems over subsets. */
export interface Optimiser {
  /** Starts a run. Bad options throw here, before any work. */
  solve(problem: ProblemSpec, solver: string | Solver, options?: RunOptions): Run;
  /** Scores one plan, as a run with the same seed would report it. */
  evaluate(
    problem: ProblemSpec,
    plan: Plan,
    options?: Pick<RunOptions, 'seed' | 'signal'>,
  ): Promise<FrontEntry['values']>;
  /** Throws if the solver, or one within it, is unknown or has bad options. */
  check(solver: string | Solver): void;
  /** The solvers, objectives and operators on offer. */
  list(): CatalogueEntry[];
  service<T>(service: Service<T>): T;
  /** Does one job on this thread: what an executor's worker calls. */
  runJob(job: Job, hooks: JobHooks): Promise<JobResult>;
}

@injectable()
class Runner {
  /** Kept between a run's jobs, so that a costly objective is not created again for each. */
  private idle: (Pick<Job, 'problem' | 'objectiveSeed'> & { bench: Workbench }) | undefined;

  constructor(
    @inject(Catalogue) readonly catalogue: Catalogue,
    @inject(ArchiveFactory) private readonly createArchive: ArchiveFactory,
    @inject(Executor) private readonly executor: Executor,
  ) {}

  solve(problem: ProblemSpec, solver: Solver, options: RunOptions): Run {
    return new RootRun(this.benchFor(problem), problem, solver, options, this.executor).start();
  }

  async evaluate(
    spec: ProblemSpec,
    plan: Plan,
    { seed = DEFAULT_SEED, signal }: RunOptions = {},
  ): Promise<FrontEntry['values']> {
    const bench = this.benchFor(spec);
    const admitted = admit(bench.space, plan);
    if (typeof admitted === 'string') throw new InputError(`The plan is infeasible: ${admitted}.`);
    const scorer = await perform(bench.scorer(spec, reportingSeed(seed)), signal);
    return byName(scorer.problem, await perform(scorer.valuesOf(admitted), signal));
  }

  async runJob(job: Job, hooks: JobHooks): Promise<JobResult> {
    const { problem, objectiveSeed } = job;
    const { idle } = this;
    const fits = idle?.problem === problem && idle.objectiveSeed === objectiveSeed;
    const bench = fits ? idle.bench : this.benchFor(problem);
    this.idle = undefined;
    const result = await runJob(job, hooks, bench, inProcess);
    this.idle = { problem, objectiveSeed, bench };
    return result;
  }

  private benchFor(problem: ProblemSpec): Workbench {
    return new Workbench(this.catalogue, this.createArchive, createSearchSpace(problem));
  }
}

/** Plugins load in order, so a later one can rebind an earlier one's service. */
export function createOptimiser({ plugins = [] }: { plugins?: readonly Plugin[] } = {}): Optimiser {
  const container = new Container({ defaultScope: 'Singleton' });
  container.bind(Catalogue).toSelf();
  container.bind(Runner).toSelf();
  load(container, [cost, combinators, defaultArchive, defaultExecutor, plugins]);
  const runner = resolve(container);
  return {
    solve: (problem, solver, options = {}) => runner.solve(problem, toSpec(solver), options),
    evaluate: (problem, plan, options) => runner.evaluate(problem, plan, options),
    check: (solver) => void runner.catalogue.configure('solver', solver),
    list: () => runner.catalogue.list(),
    service: (service) => container.get(service),
    runJob: (job, hooks) => runner.runJob(job, hooks),
  };
}

function load(container: Container, plugin: Plugin, source?: string): void {
  const title = source === undefined ? 'A plugin' : `The plugin ${source}`;
  if (Array.isArray(plugin)) {
    for (const inner of plugin) load(container, inner, source);
  } else if (Object(plugin) === plugin && 'plugins' in plugin) {
    load(container, plugin.plugins, plugin.source);
  } else if (Object(plugin) === plugin && 'load' in plugin) {
    try {
      container.load(new ContainerModule((options) => plugin.load({ ...options, source })));
    } catch (error) {
      throw blame(title, error);
    }
  } else {
    throw new PluginError(
      `${title} is neither an inversify module nor made by defineSolver, defineObjective, ` +
        'defineOperator or provide. Pass a solver itself, without calling it.',
    );
  }
}

function resolve(container: Container): Runner {
  try {
    return container.get(Runner);
  } catch (error) {
    throw blame('Putting the plugins together', error);
  }
}
