import type { SolverDefinition } from '../solver/solver.js';
import { perform } from '../work.js';
import { endedBy, type Executor, type JobHooks, type JobResult, type StageJob } from './job.js';
import { Placer, type RunHere } from './placement.js';
import { Resumption } from './resumption.js';
import type { RunContext } from './run-context.js';
import { StageLoop } from './stage-loop.js';
import { Termination } from './termination.js';

/** Does a run's jobs on this thread. It never rejects: a failure comes back with the front so far. */
export function jobRunner(context: RunContext): RunHere {
  const runHere: RunHere = (job, hooks, executor) =>
    job.kind === 'score'
      ? context.score(job, job.plans, hooks.signal)
      : runStage(job, hooks, executor);

  async function runStage(job: StageJob, hooks: JobHooks, executor: Executor): Promise<JobResult> {
    const { emit } = hooks;
    const resumption = new Resumption(job, (saved) =>
      emit({ type: 'saved', stage: job.stage, saved }),
    );
    // The clock starts here, because a worker may take long to make the objectives ready.
    const termination = new Termination(
      job.limits,
      hooks.signal,
      resumption.earlier?.resume?.seconds,
    );
    try {
      const solver = context.catalogue.configure<SolverDefinition>('solver', job.solver);
      const creating = context.scorer(job.problem, job.objectiveSeed);
      const scorer = await perform(creating, termination.signal);
      const placer = new Placer(executor, runHere, context.resources);
      const parts = { job, emit, context, solver, scorer, termination, resumption, placer };
      return await new StageLoop(parts).run();
    } catch (error) {
      return endedBy(error, termination.signal);
    } finally {
      termination.stop('finished');
    }
  }
  return runHere;
}
