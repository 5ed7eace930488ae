import type { Failure } from '../errors.js';
import type { Plan } from '../problem/problem.js';
import { deriveSeed } from '../random.js';
import { type Search, type Stage, waitFor } from '../solver/solver.js';
import type { Allowance } from './allowance.js';
import { type Dispatch, dispatch, divideLimits } from './dispatch.js';
import {
  type Executor,
  inProcess,
  isFinished,
  type Job,
  type JobHooks,
  type JobResult,
  type StageJob,
  taskOf,
} from './job.js';
import type { PlanCache } from './plan-cache.js';
import type { StageRecord } from './stage-record.js';
import type { Workbench } from './workbench.js';

export type RunJob = (
  job: Job,
  hooks: JobHooks,
  bench: Workbench,
  executor: Executor,
) => Promise<JobResult>;

interface Venue {
  readonly bench: Workbench;
  readonly executor: Executor;
  readonly runJob: RunJob;
}

/** The work that a stage hands out as jobs: the stages within it, and costly scoring. */
export class Delegator {
  readonly stageNames = new Set<string>();
  private failure: Failure | undefined;
  private outstanding: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly parent: StageJob,
    private readonly allowance: Allowance,
    private readonly record: StageRecord,
    private readonly emit: JobHooks['emit'],
    private readonly venue: Venue,
  ) {}

  *run(stages: readonly Stage[]): Search<JobResult[]> {
    if (this.allowance.evaluationsLeft === 0) yield;
    const results = this.runStages(stages);
    this.outstanding = results;
    return yield* waitFor(results);
  }

  /** Waits until stopped stages have handed in what they found. */
  async settled(): Promise<Failure | undefined> {
    await this.outstanding;
    return this.failure;
  }

  /** Has workers score the plans, and leaves the values in the cache. */
  async prefetch(plans: readonly Plan[], cache: PlanCache): Promise<void> {
    const unknown = plans.filter((plan) => !cache.get(plan));
    const executor = this.executor();
    const count = Math.min(executor.concurrency, unknown.length);
    if (count < 2) return;
    const { problem, objectiveSeed, stage } = this.parent;
    const jobs = Array.from({ length: count }, (_, part): Dispatch => {
      const share = unknown.filter((_plan, at) => at % count === part);
      const job: Job = { kind: 'score', problem, objectiveSeed, stage, plans: share };
      return { job: () => job, emit: this.emit };
    });
    for (const { front } of await this.dispatch(jobs, executor)) {
      for (const { plan, values } of front) cache.set(plan, values);
    }
  }

  private async runStages(stages: readonly Stage[]): Promise<JobResult[]> {
    const { allowance, record, emit } = this;
    const executor = stages.length === 1 ? this.venue.executor : this.executor();
    const limitsOf = divideLimits(stages, allowance.remaining());
    record.report();
    const jobs = stages.map((stage, index): Dispatch => {
      const name = this.uniqueName(stage.name ?? stage.solver.name);
      return {
        job: () => this.jobFor(stage, name, limitsOf(index, executor.concurrency)),
        // Values of other objectives mean nothing to the run's front.
        emit: stage.objectives ? (event) => event.type === 'plans' || emit(event) : emit,
      };
    });
    const results = await this.dispatch(jobs, executor);
    for (const [index, result] of results.entries()) {
      allowance.evaluations += result.evaluations;
      record.delegated += result.evaluations;
      if (!stages[index].objectives) record.absorb(result);
    }
    return results;
  }

  /** With a short time limit, taking turns here gives each job more than a late worker would. */
  private executor(): Executor {
    const { executor } = this.venue;
    const isShort = this.allowance.remaining().seconds < 2 * (executor.startDelay ?? 0);
    return isShort ? inProcess : executor;
  }

  private async dispatch(jobs: readonly Dispatch[], executor: Executor): Promise<JobResult[]> {
    const { bench, runJob } = this.venue;
    // A lone stage stays here, where it can use the executor for the stages within it.
    const [outer, inner] = jobs.length === 1 ? [inProcess, executor] : [executor, inProcess];
    const runHere = (job: Job, hooks: JobHooks): Promise<JobResult> =>
      runJob(job, hooks, bench, inner);
    const unlessFinished: Executor = {
      get concurrency() {
        return outer.concurrency;
      },
      execute: (job, hooks, here) => (isFinished(job) ? here() : outer.execute(job, hooks, here)),
    };
    const results = await dispatch(jobs, unlessFinished, this.allowance.signal, runHere);
    this.failure ??= results.find(({ failure }) => failure)?.failure;
    if (this.failure) this.allowance.stop('error');
    return results;
  }

  private jobFor(stage: Stage, name: string, limits: StageJob['limits']): StageJob {
    const { problem, objectiveSeed, seed, saved } = this.parent;
    const path = `${this.parent.stage}/${name}`;
    // Under a time limit a resumed solver may divide its work in another way than before.
    const isOtherWork = saved?.[path] !== undefined && saved[path].task !== taskOf(stage);
    const isWithin = ([key]: [string, unknown]): boolean =>
      !isOtherWork && `${key}/`.startsWith(`${path}/`);
    return {
      kind: 'stage',
      problem: stage.objectives ? { ...problem, objectives: stage.objectives } : problem,
      objectiveSeed,
      stage: path,
      solver: stage.solver,
      seed: deriveSeed(seed, name),
      seeds: stage.seeds ?? [],
      limits,
      saved: saved && Object.fromEntries(Object.entries(saved).filter(isWithin)),
    };
  }

  private uniqueName(wanted: string): string {
    let name = wanted;
    for (let copy = 2; this.stageNames.has(name); copy++) name = `${wanted}#${copy}`;
    this.stageNames.add(name);
    return name;
  }
}
