import { createHash } from 'node:crypto';
import type { Failure } from '../errors.js';
import { defineService, provide } from '../plugins/service.js';
import type { Plan, ProblemSpec, ScoredPlan } from '../problem/problem.js';
import type { Limits, Progress, Solver, StageResult } from '../solver/solver.js';

interface JobBase {
  readonly problem: ProblemSpec;
  /** The run's seed for objectives, which is the same in every stage. */
  readonly objectiveSeed: number;
  /** The stage's path. */
  readonly stage: string;
}

/** Run a solver. */
export interface StageJob extends JobBase {
  readonly kind: 'stage';
  readonly solver: Solver;
  readonly seed: number;
  readonly seeds: readonly ScoredPlan[];
  readonly limits: Limits;
  /** What this stage and those within it saved before. Present if the run keeps a journal. */
  readonly saved?: Readonly<Record<string, SavedStage>>;
}

/** Score plans. The result's `front` holds them all, in order. */
export interface ScoreJob extends JobBase {
  readonly kind: 'score';
  readonly plans: readonly Plan[];
}

/** A unit of work as plain data. Short of a time limit, its result depends on nothing else. */
export type Job = StageJob | ScoreJob;

export interface JobResult extends StageResult {
  readonly failure?: Failure;
}

/** What a job says while it runs. JSON data; hearing an event twice does no harm. */
export type JobEvent = { readonly stage: string } & (
  | { readonly type: 'stage'; readonly state: 'started' | 'finished' }
  | ({ readonly type: 'progress'; readonly evaluations: number } & Progress)
  | { readonly type: 'plans'; readonly plans: readonly ScoredPlan[] }
  | { readonly type: 'saved'; readonly saved: SavedStage }
  // From an executor: the job did not answer when told to stop, so its result is missing.
  | { readonly type: 'abandoned' }
);

export interface JobHooks {
  /** On abort the job ends soon, and still resolves with what it has. */
  readonly signal: AbortSignal;
  readonly emit: (event: JobEvent) => void;
}

/** Decides where jobs run. */
export interface Executor {
  /** How many jobs to hand over at a time. */
  readonly concurrency: number;
  /** Seconds that a job may wait for a worker to start. Work with little more time stays here. */
  readonly startDelay?: number;
  /** `runHere` does the job on the calling thread. */
  execute(job: Job, hooks: JobHooks, runHere: () => Promise<JobResult>): Promise<JobResult>;
  /** Lets go of threads and connections. */
  close?(): Promise<void>;
}

export const Executor = defineService<Executor>('executor');

export const inProcess: Executor = {
  concurrency: 1,
  execute: (_job, _hooks, runHere) => runHere(),
};

export const defaultExecutor = provide(Executor, () => inProcess);

/** A stage that ended or, with `resume`, one part of the way through. JSON data. */
export interface SavedStage {
  readonly result: StageResult;
  readonly resume?: {
    readonly state: unknown;
    readonly random: readonly number[];
    readonly stageNames: readonly string[];
    /** How much of its time limit the stage has used. */
    readonly seconds: number;
  };
  /** A hash of the stage's solver and options. A record of other work is not resumed. */
  readonly task: string;
  /** The run's clock when this was recorded. */
  readonly runSeconds?: number;
}

/** Where a run records its stages, by path, so that it can be resumed. */
export interface Journal {
  read(): Readonly<Record<string, SavedStage>>;
  /** Once a stage has ended, the records of the paths beneath it may be dropped. */
  record(stage: string, saved: SavedStage): void;
}

export function taskOf({ solver }: Pick<StageJob, 'solver'>): string {
  return createHash('sha256').update(JSON.stringify(solver)).digest('hex').slice(0, 16);
}

/** Whether an earlier attempt at the run saw this job to its end. */
export function isFinished(job: Job): boolean {
  const saved = job.kind === 'stage' ? job.saved?.[job.stage] : undefined;
  return saved !== undefined && saved.resume === undefined;
}
