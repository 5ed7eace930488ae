import { sum } from '@eigenshield/common';
import { host } from '../host.js';
import type { Limits, Stage } from '../solver/solver.js';
import { endedBy, type Job, type JobHooks, type JobResult } from './job.js';
import type { Placement } from './placement.js';

/** How soon a waiting job notices that an executor has gained workers. */
const RECHECK_MS = 250;

export interface Dispatch {
  /** Called when the job's turn comes, so that it can be given the time that is then left. */
  readonly job: () => Job;
  readonly emit: JobHooks['emit'];
}

/**
 * Runs jobs, as many at a time as the placement takes. The results are in the jobs' order, not the
 * order in which they ended. One failure stops the others, which still return what they have.
 */
export async function dispatch(
  jobs: readonly Dispatch[],
  placement: Placement,
  outer: AbortSignal,
): Promise<JobResult[]> {
  const controller = new AbortController();
  const { signal } = controller;
  host.allowManyListeners(signal);
  const passOn = (): void => controller.abort(outer.reason);
  outer.addEventListener('abort', passOn);
  if (outer.aborted) passOn();

  const results: JobResult[] = [];
  const runOne = async ({ job: create, emit }: Dispatch, index: number): Promise<void> => {
    try {
      signal.throwIfAborted();
      results[index] = await placement.run(create(), { signal, emit });
    } catch (error) {
      results[index] = endedBy(error, signal);
    }
    if (results[index].failure) controller.abort();
  };

  const running = new Set<Promise<void>>();
  let wake: (() => void) | undefined;
  const recheck = setInterval(() => wake?.(), RECHECK_MS);
  host.allowExitDespite(recheck);
  for (const [index, job] of jobs.entries()) {
    while (running.size >= placement.concurrency) await new Promise<void>((go) => (wake = go));
    const task: Promise<void> = runOne(job, index).then(() => {
      running.delete(task);
      wake?.();
    });
    running.add(task);
  }
  clearInterval(recheck);
  await Promise.all(running);
  outer.removeEventListener('abort', passOn);
  return results;
}

/**
 * Divides what remains between stages that start in order. Evaluations are fixed up front, so that
 * the schedule cannot change a result; time that one stage leaves goes to those after it.
 */
export function divideLimits(
  stages: readonly Stage[],
  remaining: Required<Limits>,
): (index: number, concurrency: number) => Limits {
  const wanted = stages.map(({ share }) => share ?? 1 / stages.length);
  const scale = Math.max(1, sum(wanted));
  const shares = wanted.map((share) => share / scale);
  const deadline = performance.now() / 1000 + remaining.seconds * sum(shares);
  const evaluationsBefore = (index: number): number =>
    Math.ceil(remaining.evaluations * Math.min(1, sum(shares.slice(0, index))) - 1e-6);

  return (index, concurrency) => {
    const { evaluations = Infinity, seconds = Infinity } = stages[index].limits ?? {};
    // Stages run in waves of `concurrency`, and those of the last wave may all go to the end.
    const waves = Math.ceil((stages.length - index) / concurrency);
    const part =
      concurrency === 1 ? shares[index] / sum(shares.slice(index)) : 1 / Math.max(1, waves);
    const timeShare = Math.max(0, deadline - performance.now() / 1000) * part;
    const evaluationShare = evaluationsBefore(index + 1) - evaluationsBefore(index);
    return {
      evaluations: finite(
        Math.min(evaluations, remaining.evaluations < Infinity ? evaluationShare : Infinity),
      ),
      seconds: finite(Math.min(seconds, remaining.seconds < Infinity ? timeShare || 0 : Infinity)),
    };
  };
}

function finite(limit: number): number | undefined {
  return limit === Infinity ? undefined : limit;
}
