import { blame, type Failure, PluginError, toFailure } from '../errors.js';
import type { Configured } from '../plugins/catalogue.js';
import type { Spec } from '../plugins/spec.js';
import type { Plan, ScoredPlan } from '../problem/problem.js';
import { admit } from '../problem/search-space.js';
import { SeededRandom } from '../random.js';
import type { OperatorDefinition } from '../solver/operator.js';
import type { Search, SolverContext, SolverDefinition, Step } from '../solver/solver.js';
import { isWork, perform, type Work } from '../work.js';
import { Allowance } from './allowance.js';
import { Delegator, type RunJob } from './delegator.js';
import {
  type Executor,
  isFinished,
  type JobHooks,
  type JobResult,
  type StageJob,
  taskOf,
} from './job.js';
import type { Scorer } from './scorer.js';
import { StageRecord } from './stage-record.js';
import { brokenOff, type Workbench } from './workbench.js';

const SAVE_EVERY_MS = 1000;

/** Does a job on this thread. It never rejects: a failure comes back with the front so far. */
export const runJob: RunJob = async (job, hooks, bench, executor) => {
  if (job.kind === 'score') return bench.score(job, job.plans, hooks.signal);
  try {
    const solver = bench.catalogue.configure<SolverDefinition>('solver', job.solver);
    const scorer = await perform(bench.scorer(job.problem, job.objectiveSeed), hooks.signal);
    return await new StageLoop(job, hooks, bench, executor, solver, scorer).run();
  } catch (error) {
    return brokenOff(error, hooks.signal);
  }
};

/** The run loop: it drives one solver, scores what that yields, and stops it at its limits. */
class StageLoop {
  private readonly allowance: Allowance;
  private readonly record: StageRecord;
  private readonly delegator: Delegator;
  private readonly random: SeededRandom;
  private chosenResult: (() => readonly ScoredPlan[]) | undefined;
  private nextSave = performance.now() + SAVE_EVERY_MS;

  constructor(
    private readonly job: StageJob,
    private readonly hooks: JobHooks,
    private readonly bench: Workbench,
    executor: Executor,
    private readonly solver: Configured<SolverDefinition>,
    private readonly scorer: Scorer,
  ) {
    const { problem } = scorer;
    const archive = bench.createArchive(problem);
    this.random = new SeededRandom(job.seed);
    const secondsUsed = job.saved?.[job.stage]?.resume?.seconds;
    this.allowance = new Allowance(job.limits, hooks.signal, secondsUsed);
    this.record = new StageRecord(job.stage, problem, archive, this.allowance, hooks.emit);
    this.delegator = new Delegator(job, this.allowance, this.record, hooks.emit, {
      bench,
      executor,
      runJob,
    });
  }

  async run(): Promise<JobResult> {
    const { job, hooks, allowance, record } = this;
    const { stage } = job;
    hooks.emit({ type: 'stage', stage, state: 'started' });
    const saved = job.saved?.[stage];
    let failure: Failure | undefined;
    try {
      if (saved) {
        record.absorb(saved.result);
        allowance.evaluations = saved.result.evaluations;
      } else for (const seed of job.seeds) record.archive.offer(seed);
      if (saved && isFinished(job)) allowance.stop(saved.result.stopped);
      else await this.drive();
    } catch (error) {
      failure = toFailure(blame(this.solver.title, error));
    }
    allowance.stop(allowance.evaluationsLeft === 0 ? 'evaluations' : 'finished');
    failure ??= await this.delegator.settled();
    record.report();
    hooks.emit({ type: 'stage', stage, state: 'finished' });
    if (failure) return { ...record.result(), stopped: 'error', failure };

    const ownResult = saved && isFinished(job) ? saved.result : this.result();
    if (job.saved && ownResult.stopped !== 'aborted') {
      hooks.emit({ type: 'saved', stage, saved: { result: ownResult, task: taskOf(job) } });
    }
    return ownResult;
  }

  private result(): JobResult {
    const chosen = this.chosenResult?.() ?? [];
    if (chosen.length === 0) return this.record.result();
    return { ...this.record.result(), front: this.bench.bestOf(this.scorer.problem, chosen) };
  }

  private async drive(): Promise<void> {
    const { allowance } = this;
    const search = this.solver.definition.search(this.context(), this.solver.options);
    if (typeof search?.next !== 'function') {
      throw new Error('search must be a generator: write *search(context) { yield [plan]; }.');
    }
    try {
      let reply: ScoredPlan[] = [];
      while (!allowance.mustStop(performance.now())) {
        const pending = search.next(reply);
        const step = pending instanceof Promise ? await allowance.unlessStopped(pending) : pending;
        if (!step || step.done || allowance.evaluationsLeft === 0) break;
        reply = [];
        if (step.value instanceof Promise) await allowance.unlessStopped(step.value);
        else if (step.value !== undefined) {
          const plans = this.admitted(step.value);
          if (this.scorer.isCostly) await this.delegator.prefetch(plans, this.scorer.cache);
          const scoring = this.score(plans, reply);
          while (!scoring.next().done && !allowance.mustStop(performance.now())) {
            if (this.isRestDue()) await this.bench.pacer.rest();
          }
          if (reply.length < step.value.length) break;
        }
        if (this.isRestDue()) await this.bench.pacer.rest();
      }
    } finally {
      // An async solver may be stuck in an await, so its clean-up is not waited for.
      const closing = search.return();
      if (closing instanceof Promise) closing.catch(() => {});
    }
  }

  private isRestDue(): boolean {
    const now = performance.now();
    this.record.reportIfDue(now);
    return this.bench.pacer.isDue(now);
  }

  /** As many of a step's plans as the evaluation limit allows, checked and ascending. */
  private admitted(step: Step): Plan[] {
    const { title } = this.solver;
    if (!Array.isArray(step)) {
      throw new PluginError(`${title} must yield a list of plans, such as [[1, 2], [3]].`);
    }
    return step.slice(0, this.allowance.evaluationsLeft).map((plan: Plan) => {
      const admitted = admit(this.scorer.problem, plan);
      if (typeof admitted !== 'string') return admitted;
      throw new PluginError(`${title} yielded an infeasible plan: ${admitted}.`);
    });
  }

  private *score(plans: readonly Plan[], into: ScoredPlan[]): Work<void> {
    for (const plan of plans) {
      if (into.length > 0) yield;
      const scored = { plan, values: yield* this.scorer.valuesOf(plan), stage: this.job.stage };
      this.allowance.evaluations++;
      this.record.offer(scored);
      into.push(scored);
    }
  }

  private context(): SolverContext<Configured<SolverDefinition>['services']> {
    const { allowance, record } = this;
    return {
      problem: this.scorer.problem,
      random: this.random,
      services: this.solver.services,
      seeds: this.job.seeds,
      signal: allowance.signal,
      remaining: () => allowance.remaining(),
      front: () => record.archive.plans(),
      report: (progress) => void (record.progress = progress),
      note: (text) => void record.notes.add(String(text)),
      prove: (bounds) => record.prove(bounds),
      run: (stages): Search<JobResult[]> => this.delegator.run(stages),
      operator: (kind, spec) => this.createOperator(kind, spec),
      resultFrom: (plans) => void (this.chosenResult = plans),
      checkpoint: (state) => this.saveIfDue(state),
      resume: () => this.resume(),
    };
  }

  private *createOperator<T>(kind: string, spec: string | Spec): Work<T> {
    const { definition, services, options, title } = this.bench.catalogue.configure<
      OperatorDefinition<T>
    >(kind, spec);
    const context = { problem: this.scorer.problem, random: this.random, services };
    try {
      const created = definition.create(context, options);
      return answeringFor(title, isWork(created) ? yield* created : created);
    } catch (error) {
      throw blame(title, error);
    }
  }

  private saveIfDue(state: () => unknown): void {
    if (!this.job.saved || performance.now() < this.nextSave) return;
    const resume = {
      state: structuredClone(state()),
      random: [...this.random.state],
      stageNames: [...this.delegator.stageNames],
      seconds: this.allowance.secondsUsed,
    };
    const saved = { result: this.record.result(), resume, task: taskOf(this.job) };
    this.hooks.emit({ type: 'saved', stage: this.job.stage, saved });
    this.nextSave = performance.now() + SAVE_EVERY_MS;
  }

  private resume(): unknown {
    const resume = this.job.saved?.[this.job.stage]?.resume;
    if (!resume) return undefined;
    this.random.state.set(resume.random);
    for (const name of resume.stageNames) this.delegator.stageNames.add(name);
    return resume.state;
  }
}

/** Makes an operator that throws take the blame, rather than the solver that called it. */
function answeringFor<T>(title: string, operator: T): T {
  if (typeof operator !== 'function') return operator;
  return ((...parameters: unknown[]): unknown => {
    try {
      return operator(...parameters);
    } catch (error) {
      throw blame(title, error);
    }
  }) as T;
}
