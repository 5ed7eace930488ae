import type { Job, JobHooks } from './job.js';
import type { RunContext } from './run-context.js';

interface Entry extends Pick<Job, 'problem' | 'objectiveSeed'> {
  readonly context: RunContext;
  /** Whether a run has undertaken to release it. */
  isLeased: boolean;
}

/** Keeps a worker's context between a run's jobs, so that its objectives are created only once. */
export class KeptContext {
  private idle: Entry | undefined;

  constructor(private readonly create: (problem: Job['problem']) => RunContext) {}

  async use<T>(job: Job, hooks: JobHooks, work: (context: RunContext) => Promise<T>): Promise<T> {
    const entry = await this.take(job);
    try {
      return await work(entry.context);
    } finally {
      await this.keep(entry, hooks);
    }
  }

  private async take({ problem, objectiveSeed }: Job): Promise<Entry> {
    const { idle } = this;
    if (idle?.problem !== problem || idle.objectiveSeed !== objectiveSeed) {
      await this.replaceIdle(undefined);
      return { problem, objectiveSeed, context: this.create(problem), isLeased: false };
    }
    this.idle = undefined;
    return idle;
  }

  private async keep(entry: Entry, { atRunEnd }: JobHooks): Promise<void> {
    const { resources } = entry.context;
    if (!resources.isEmpty && !entry.isLeased) {
      if (!atRunEnd) return resources.releaseOrWarn();
      entry.isLeased = true;
      atRunEnd(async () => {
        entry.isLeased = false;
        // If it is in use, then that is by another run, which takes the lease when its job ends.
        if (this.idle === entry) await this.replaceIdle(undefined);
      });
    }
    await this.replaceIdle(entry);
  }

  private async replaceIdle(entry: Entry | undefined): Promise<void> {
    const { idle } = this;
    this.idle = entry;
    await idle?.context.resources.releaseOrWarn();
  }
}
