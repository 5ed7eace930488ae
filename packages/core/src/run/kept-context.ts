import type { Job, JobHooks } from './job.js';
import type { RunContext } from './run-context.js';

interface Entry extends Pick<Job, 'problem' | 'objectiveSeed'> {
  readonly context: RunContext;
  /** Whether a run has undertaken to release it. */
  isLeased: boolean;
}

/** One run's stages may have several problems, which differ in their objectives. */
const MOST_KEPT = 4;

/** Keeps a worker's contexts between a run's jobs, so that its objectives are created only once. */
export class KeptContext {
  /** The most recently used first. */
  private idle: Entry[] = [];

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
    await this.keepOnly(
      (entry) => entry.problem.subject === problem.subject && entry.objectiveSeed === objectiveSeed,
    );
    const at = this.idle.findIndex((entry) => entry.problem === problem);
    if (at >= 0) return this.idle.splice(at, 1)[0];
    return { problem, objectiveSeed, context: this.create(problem), isLeased: false };
  }

  private async keep(entry: Entry, { atRunEnd }: JobHooks): Promise<void> {
    const { resources } = entry.context;
    if (!resources.isEmpty && !entry.isLeased) {
      if (!atRunEnd) return resources.releaseOrWarn();
      entry.isLeased = true;
      atRunEnd(async () => {
        entry.isLeased = false;
        // If it is in use, then that is by another run, which takes the lease when its job ends.
        await this.keepOnly((other) => other !== entry);
      });
    }
    this.idle.unshift(entry);
    await this.keepOnly((_entry, at) => at < MOST_KEPT);
  }

  private async keepOnly(stays: (entry: Entry, at: number) => boolean): Promise<void> {
    const leaving = this.idle.filter((entry, at) => !stays(entry, at));
    this.idle = this.idle.filter(stays);
    for (const { context } of leaving) await context.resources.releaseOrWarn();
  }
}
