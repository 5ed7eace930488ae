import type { MessagePort } from 'node:worker_threads';
import type { JobEvent, JobResult, Optimiser } from '@eigenshield/core';
import { failed } from '../jobs/endings.js';
import { type PackedJob, Unpacker } from '../jobs/packing.js';

export interface ThreadTask {
  readonly job: PackedJob;
  /** Carries a `ThreadMessage` out, and the reason to stop in. */
  readonly port: MessagePort;
}

export type ThreadMessage = JobEvent | 'started';

/** What a thread's module exports by default. Called without a task, it only gets ready. */
export function threadHandler(
  assemble: () => Promise<Pick<Optimiser, 'runJob'>>,
): (task?: ThreadTask) => Promise<JobResult | undefined> {
  const unpacker = new Unpacker();
  let assembling: ReturnType<typeof assemble> | undefined;

  return async (task) => {
    assembling ??= assemble();
    if (!task) return assembling.then(() => undefined);
    const { job, port } = task;
    const send = (message: ThreadMessage): void => port.postMessage(message);
    const controller = new AbortController();
    port.once('message', (reason) => controller.abort(reason));
    try {
      const optimiser = await assembling;
      send('started');
      return await optimiser.runJob(unpacker.unpack(job), {
        signal: controller.signal,
        emit: send,
      });
    } catch (error) {
      // Returned, because the pool takes a rejection for a crash and tries again.
      return failed(error);
    } finally {
      port.close();
    }
  };
}
