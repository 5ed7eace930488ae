import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { judge } from '../archive/proof.js';
import { fromFailure } from '../errors.js';
import { parseOptions } from '../plugins/spec.js';
import type { Plan, Problem, ProblemSpec, ScoredPlan } from '../problem/problem.js';
import { admit } from '../problem/search-space.js';
import { deriveSeed } from '../random.js';
import type { Limits, Solver } from '../solver/solver.js';
import { perform, type Work } from '../work.js';
import { Broadcast } from './broadcast.js';
import type { FrontEntry, Result, Run } from './events.js';
import {
  type Executor,
  inProcess,
  isFinished,
  type JobEvent,
  type JobResult,
  type Journal,
  type StageJob,
} from './job.js';
import { configureObjectives } from './scorer.js';
import { runJob } from './stage-loop.js';
import { brokenOff, type Workbench } from './workbench.js';

export interface RunOptions extends Limits {
  /** All the run's randomness comes from it. 1 by default. */
  readonly seed?: number;
  /** Stops the run, which then resolves with the front so far. */
  readonly signal?: AbortSignal;
  /** Plans to start from. Those that the problem does not allow are left out, with a note. */
  readonly seeds?: readonly Plan[];
  /** Where jobs run, in place of the `Executor` service. */
  readonly executor?: Executor;
  /** Hands the whole run to the executor as one job, which suits many runs at once. */
  readonly asOneJob?: boolean;
  readonly journal?: Journal;
  /** Work to do first, on the run's clock and under its signal. */
  readonly prepare?: () => Work<unknown>;
}

export const DEFAULT_SEED = 1;

/** The seed behind a noisy objective's reported values, which no search has seen. */
export function reportingSeed(seed: number): number {
  return deriveSeed(seed, 'fresh');
}

const runOptions = z.strictObject({
  seed: z.int().default(DEFAULT_SEED),
  evaluations: z.int().positive().optional(),
  seconds: z.number().positive().optional(),
  signal: z.instanceof(AbortSignal).default(() => new AbortController().signal),
  seeds: z.custom<readonly Plan[]>(Array.isArray).default([]),
  executor: z.custom<Executor>().optional(),
  asOneJob: z.boolean().default(false),
  journal: z.custom<Journal>().optional(),
  prepare: z.custom<() => Work<unknown>>().optional(),
});

/** The part of a time limit that is kept back to score a noisy front afresh. */
const RESCORING_SHARE = 0.1;

/** One run from start to result: the root stage, and what comes before and after it. */
export class RootRun {
  private readonly options: z.output<typeof runOptions>;
  private readonly broadcast = new Broadcast();
  private readonly notes: string[] = [];
  private readonly isNoisy: boolean;
  private problem: Problem | undefined;
  private hasLostResult = false;

  /** Throws on bad input, before any work. */
  constructor(
    private readonly bench: Workbench,
    private readonly spec: ProblemSpec,
    private readonly solver: Solver,
    options: RunOptions,
    private readonly defaultExecutor: Executor,
  ) {
    this.options = parseOptions('solve', runOptions, options);
    bench.catalogue.configure('solver', solver);
    const objectives = configureObjectives(bench.catalogue, spec);
    this.isNoisy = objectives.some(({ definition }) => definition.noisy);
  }

  start(): Run {
    return { events$: this.broadcast.events$, result: this.complete() };
  }

  private async complete(): Promise<Result> {
    // The caller subscribes before anything happens.
    await setImmediate();
    const outcome = await this.search().catch((error: unknown) => ({
      ...brokenOff(error, this.options.signal),
      front: this.broadcast.plansSeen(),
    }));
    const result = this.toResult(outcome);
    this.broadcast.finish(this.solver.name, result);
    if (outcome.failure) throw Object.assign(fromFailure(outcome.failure), { result });
    return result;
  }

  private async search(): Promise<JobResult> {
    const { bench, spec, solver, broadcast } = this;
    const { seed, signal, evaluations, seconds, journal, prepare, asOneJob } = this.options;
    const base = {
      problem: spec,
      objectiveSeed: deriveSeed(seed, 'objectives'),
      stage: solver.name,
    };
    if (prepare) await perform(prepare(), signal);
    const { problem } = await perform(bench.scorer(spec, base.objectiveSeed), signal);
    this.problem = problem;
    broadcast.watch(bench.createArchive(problem), (plans) =>
      present(problem, byCost(problem, plans)),
    );

    // Doing nothing is always an answer, so even the shortest run has a front.
    const start = await bench.score(base, [[]], signal);
    if (start.stopped !== 'finished') return start;
    const given = await bench.score({ ...base, stage: 'seeds' }, this.allowedSeeds(), signal);
    const known = [...start.front, ...given.front];
    if (given.stopped !== 'finished') return { ...given, front: this.bench.bestOf(problem, known) };

    const searchTime = seconds && seconds * (this.isNoisy ? 1 - RESCORING_SHARE : 1);
    const job: StageJob = {
      ...base,
      kind: 'stage',
      solver,
      seed,
      seeds: given.front,
      limits: { evaluations, seconds: searchTime && Math.max(0, searchTime - broadcast.seconds) },
      saved: journal?.read(),
    };
    broadcast.hear({ type: 'plans', stage: job.stage, plans: known });
    const found = await this.execute(job, asOneJob);

    const rescued = found.failure || this.hasLostResult ? broadcast.plansSeen() : [];
    const front = this.bench.bestOf(problem, [...start.front, ...found.front, ...rescued]);
    return this.isNoisy ? this.rescored(problem, { ...found, front }) : { ...found, front };
  }

  private async execute(job: StageJob, asOneJob: boolean): Promise<JobResult> {
    const { bench, broadcast } = this;
    const { signal, executor = this.defaultExecutor } = this.options;
    // The run's clock counts the work before a resumption, and not the wait for a worker.
    let clock: number | undefined = Object.values(job.saved ?? {}).reduce(
      (latest, { runSeconds = 0 }) => Math.max(latest, runSeconds),
      broadcast.seconds,
    );
    const emit = (event: JobEvent): void => {
      if (clock !== undefined) broadcast.setClock(clock);
      clock = undefined;
      this.hear(event);
    };
    const hooks = { signal, emit };
    const found = await (asOneJob && !isFinished(job)
      ? executor.execute(job, hooks, () => runJob(job, hooks, bench, inProcess))
      : runJob(job, hooks, bench, executor));
    return this.hasLostResult ? { ...found, evaluations: broadcast.evaluations } : found;
  }

  private hear(event: JobEvent): void {
    if (event.type === 'saved') {
      const saved = { ...event.saved, runSeconds: this.broadcast.seconds };
      this.options.journal?.record(event.stage, saved);
    } else if (event.type === 'abandoned') {
      this.hasLostResult = true;
      this.notes.push(
        `${event.stage} did not answer when told to stop; its last plans may be missing.`,
      );
    } else this.broadcast.hear(event);
  }

  private allowedSeeds(): Plan[] {
    const { seeds } = this.options;
    const allowed = seeds
      .map((plan) => admit(this.bench.space, plan))
      .filter((plan) => typeof plan !== 'string');
    if (allowed.length < seeds.length) {
      const count = `${seeds.length - allowed.length} of the ${seeds.length}`;
      this.notes.push(`Left out ${count} seed plans, which this problem does not allow.`);
    }
    return allowed;
  }

  /** A search keeps the plans that its samples flatter, so the reported values use new samples. */
  private async rescored(problem: Problem, found: JobResult): Promise<JobResult> {
    const { seed, signal } = this.options;
    if (found.stopped !== 'aborted' && found.stopped !== 'error') {
      const job = { problem: this.spec, objectiveSeed: reportingSeed(seed), stage: '' };
      const plans = found.front.map(({ plan }) => plan);
      const fresh = await this.bench.score(job, plans, signal);
      if (fresh.stopped === 'finished') {
        const front = fresh.front.map(({ values }, at) => ({ ...found.front[at], values }));
        return { ...found, front: this.bench.bestOf(problem, front), bounds: [] };
      }
      found = { ...found, stopped: fresh.stopped, failure: fresh.failure };
    }
    this.notes.push('The front was not scored again on fresh samples, so it may look too good.');
    return found;
  }

  private toResult({ front, bounds, evaluations, stopped, notes: said = [] }: JobResult): Result {
    const { problem } = this;
    const notes = [...said, ...this.notes];
    const facts = { evaluations, seconds: this.broadcast.seconds, stopped, notes };
    if (!problem) return { front: [], proven: false, objectives: [], ...facts };
    const sorted = byCost(problem, front);
    const { proven, plans } = judge(problem, sorted, bounds);
    if (problem.k !== undefined && sorted.length === 1 && sorted[0].plan.length < problem.k) {
      notes.push(`The best plan found holds ${sorted[0].plan.length} of the ${problem.k} allowed.`);
    }
    const entries = present(problem, sorted).map((entry, at) => ({ ...entry, ...plans[at] }));
    return { front: entries, proven, objectives: problem.objectives, ...facts };
  }
}

function byCost({ objectives }: Problem, plans: readonly ScoredPlan[]): readonly ScoredPlan[] {
  const cost = objectives.findIndex(({ name }) => name === 'cost');
  return cost < 0 ? plans : plans.toSorted((a, b) => a.values[cost] - b.values[cost]);
}

function present(problem: Problem, plans: readonly ScoredPlan[]): FrontEntry[] {
  return plans.map(({ plan, values, stage }) => ({
    items: plan,
    values: byName(problem, values),
    stage,
  }));
}

export function byName({ objectives }: Problem, values: readonly number[]): FrontEntry['values'] {
  return Object.fromEntries(objectives.map(({ name }, index) => [name, values[index]]));
}
