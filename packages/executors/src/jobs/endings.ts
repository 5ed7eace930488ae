import type { JobHooks, JobResult } from '@eigenshield/core';

/** How often a job is started before its crashes are put down to the job itself. */
export const MAX_ATTEMPTS = 3;

/** How long a job has to hand in its result once it is told to stop. */
export const GRACE_MS = 2000;

const nothing = { front: [], bounds: [], evaluations: 0 };

/** The result of a job that was stopped before it began. */
export const unstarted: JobResult = { ...nothing, stopped: 'aborted' };

/** Gives up on a job that does not answer. The run keeps the plans that it has heard of. */
export function abandon(stage: string, { emit }: JobHooks): JobResult {
  emit({ type: 'abandoned', stage });
  return unstarted;
}

export function failed(error: unknown): JobResult {
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  return { ...nothing, stopped: 'error', failure: { name, message, stack } };
}

/** A stage tells a time limit from other aborts by the signal's reason, so that has to travel. */
export function stopReason({ reason }: AbortSignal): 'time' | 'aborted' {
  return reason === 'time' ? 'time' : 'aborted';
}
