import type { MessagePort } from 'node:worker_threads';
import type { JobEvent, JobResult, Optimiser } from '@eigenshield/core';
import { failed } from '../jobs/endings.js';
import { type PackedJob, Unpacker } from '../jobs/packing.js';
import { holdLease } from './lease.js';

export interface ThreadTask {
  readonly job: PackedJob;
  /** Carries a `ThreadMessage` out, and the reason to stop in. */
  readonly port: MessagePort;
  /** How long the thread may hold a lease with no job to do. */
  readonly leaseMs: number;
}

export type ThreadMessage = JobEvent | 'started' | 'leased';

/** What a thread's module exports by default. Called without a task, it only gets ready. */
export function threadHandler(
  assemble: () => Promise<Pick<Optimiser, 'runJob'>>,
): (task?: ThreadTask) => Promise<JobResult | undefined> {
  const unpacker = new Unpacker();
  let assembling: ReturnType<typeof assemble> | undefined;
  const leases: (() => void)[] = [];
  let expiry: NodeJS.Timeout | undefined;

  return async (task) => {
    assembling ??= assemble();
    if (!task) return assembling.then(() => undefined);
    const { job, port, leaseMs } = task;
    clearTimeout(expiry);
    let isLeased = false;
    const send = (message: ThreadMessage): void => port.postMessage(message);
    const controller = new AbortController();
    port.once('message', (reason) => controller.abort(reason));
    try {
      const optimiser = await assembling;
      send('started');
      return await optimiser.runJob(unpacker.unpack(job), {
        signal: controller.signal,
        emit: send,
        atRunEnd(release) {
          isLeased = true;
          leases.push(holdLease(port, release));
          send('leased');
        },
      });
    } catch (error) {
      // Returned, because the pool takes a rejection for a crash and tries again.
      return failed(error);
    } finally {
      if (!isLeased) port.close();
      expiry = setTimeout(() => leases.splice(0).forEach((end) => end()), leaseMs).unref();
    }
  };
}
