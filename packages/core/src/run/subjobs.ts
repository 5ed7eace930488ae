import type { Failure } from '../errors.js';
import type { Plan } from '../problem/problem.js';
import { deriveSeed } from '../random.js';
import type { PlanCache } from '../scoring/plan-cache.js';
import { type Search, type Stage, waitFor } from '../solver/solver.js';
import { dispatch, type Dispatch, divideLimits } from './dispatch.js';
import { type Job, type JobHooks, type JobResult, type StageJob, stageName } from './job.js';
import type { Placement, Placer } from './placement.js';
import { savedWithin } from './resumption.js';
import type { StageRecord } from './stage-record.js';
import type { Termination } from './termination.js';

/** The work that a stage hands out as jobs: the stages within it, and costly scoring. */
export class Subjobs {
  readonly stageNames = new Set<string>();
  private failure: Failure | undefined;
  private outstanding: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly parent: StageJob,
    private readonly termination: Termination,
    private readonly record: StageRecord,
    private readonly emit: JobHooks['emit'],
    private readonly placer: Placer,
  ) {}

  *run(stages: readonly Stage[]): Search<JobResult[]> {
    if (this.termination.evaluationsLeft === 0) yield;
    const results = this.runStages(stages);
    this.outstanding = results;
    return yield* waitFor(results);
  }

  /** Waits until stopped stages have handed in what they found, and gives the first failure. */
  async finished(): Promise<Failure | undefined> {
    await this.outstanding;
    return this.failure;
  }

  /** Has workers score the plans, and leaves the values in the cache. */
  async prefetch(plans: readonly Plan[], cache: PlanCache): Promise<void> {
    const unknown = cache.unknownAmong(plans);
    const placement = this.place(unknown.length);
    const count = Math.min(placement.concurrency, unknown.length);
    if (count < 2) return;
    const { problem, objectiveSeed, stage } = this.parent;
    const jobs = Array.from({ length: count }, (_, part): Dispatch => {
      const share = unknown.filter((_plan, at) => at % count === part);
      const job: Job = { kind: 'score', problem, objectiveSeed, stage, plans: share };
      return { job: () => job, emit: this.emit };
    });
    for (const { front } of await this.dispatch(jobs, placement)) {
      for (const { plan, values } of front) cache.set(plan, values);
    }
  }

  private async runStages(stages: readonly Stage[]): Promise<JobResult[]> {
    const { termination, record, emit } = this;
    const placement = this.place(stages.length);
    const limitsOf = divideLimits(stages, termination.remaining());
    record.report();
    const jobs = stages.map((stage, index): Dispatch => {
      const name = this.uniqueName(stage.name ?? stage.solver.name);
      return {
        job: () => this.jobFor(stage, name, limitsOf(index, placement.concurrency)),
        // Values of other objectives mean nothing to the run's front.
        emit: stage.objectives ? (event) => event.type === 'plans' || emit(event) : emit,
      };
    });
    const results = await this.dispatch(jobs, placement);
    for (const [index, result] of results.entries()) {
      record.delegated += result.evaluations;
      if (stages[index].objectives) termination.evaluations += result.evaluations;
      else record.absorb(result);
    }
    record.isOpenEnded = results.some(({ isOpenEnded }) => isOpenEnded);
    return results;
  }

  private place(count: number): Placement {
    return this.placer.forJobs(count, this.termination.remaining().seconds);
  }

  private async dispatch(jobs: readonly Dispatch[], placement: Placement): Promise<JobResult[]> {
    const results = await dispatch(jobs, placement, this.termination.signal);
    this.failure ??= results.find(({ failure }) => failure)?.failure;
    if (this.failure) this.termination.stop('error');
    return results;
  }

  private jobFor(stage: Stage, name: string, limits: StageJob['limits']): StageJob {
    const { problem, objectiveSeed, seed, saved } = this.parent;
    const { objectives } = stage;
    const path = `${this.parent.stage}/${name}`;
    return {
      kind: 'stage',
      // A target is a value of the problem's own benefit, and means nothing to other objectives.
      problem: objectives ? { ...problem, objectives, target: undefined } : problem,
      objectiveSeed,
      stage: path,
      solver: stage.solver,
      ...(stage.isPart && { partOf: this.parent.partOf ?? stageName(this.parent.stage) }),
      seed: deriveSeed(seed, name),
      seeds: stage.seeds ?? [],
      limits,
      saved: savedWithin({ stage: path, solver: stage.solver, saved }),
    };
  }

  private uniqueName(wanted: string): string {
    let name = wanted;
    for (let copy = 2; this.stageNames.has(name); copy++) name = `${wanted}#${copy}`;
    this.stageNames.add(name);
    return name;
  }
}
