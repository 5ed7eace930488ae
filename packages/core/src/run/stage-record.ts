import type { Archive } from '../archive/archive.js';
import { type Bound, tightest } from '../archive/proof.js';
import type { Problem, ScoredPlan } from '../problem/problem.js';
import type { Progress, StageResult } from '../solver/solver.js';
import type { JobHooks } from './job.js';
import type { Termination } from './termination.js';

const REPORT_EVERY_MS = 50;

/** What a stage has found so far, and the events that report it. */
export class StageRecord {
  progress: Progress = {};
  /** Evaluations by the stages within this one, which report their own. */
  delegated = 0;
  readonly notes = new Set<string>();
  private bounds: Bound[] = [];
  private boundsToTidyAt = 1000;
  private unreported: ScoredPlan[] = [];
  private nextReport = 0;

  constructor(
    private readonly stage: string,
    private readonly problem: Problem,
    readonly archive: Archive,
    private readonly termination: Termination,
    private readonly emit: JobHooks['emit'],
  ) {}

  offer(scored: ScoredPlan): void {
    if (this.archive.offer(scored)) this.unreported.push(scored);
  }

  prove(bounds: readonly Bound[]): void {
    for (const bound of bounds) {
      if (!Number.isFinite(bound.value)) continue;
      // A copy, which the solver cannot change later. JSON has no Infinity.
      this.bounds.push(bound.below === Infinity ? { ...bound, below: undefined } : { ...bound });
    }
    if (this.bounds.length < this.boundsToTidyAt) return;
    this.bounds = tightest(this.problem, this.bounds);
    this.boundsToTidyAt = 1000 + 2 * this.bounds.length;
  }

  absorb({ front, bounds, notes = [] }: StageResult): void {
    for (const note of notes) this.notes.add(note);
    for (const scored of front) this.offer(scored);
    this.prove(bounds);
  }

  /** Starts from where an earlier attempt at this stage left off. */
  restore(result: StageResult): void {
    this.absorb(result);
    this.termination.evaluations = result.evaluations;
  }

  result(): StageResult {
    return {
      front: this.archive.plans(),
      bounds: tightest(this.problem, this.bounds),
      evaluations: this.termination.evaluations,
      stopped: this.termination.stopped ?? 'finished',
      notes: [...this.notes],
    };
  }

  reportIfDue(now: number): void {
    if (now >= this.nextReport) this.report();
  }

  report(): void {
    const { stage, termination, progress } = this;
    const used = termination.fractionUsed();
    this.emit({
      type: 'progress',
      stage,
      evaluations: termination.evaluations - this.delegated,
      fraction: used === undefined ? progress.fraction : Math.max(used, progress.fraction ?? 0),
      metrics: progress.metrics,
    });
    if (this.unreported.length > 0) this.emit({ type: 'plans', stage, plans: this.unreported });
    this.unreported = [];
    this.nextReport = performance.now() + REPORT_EVERY_MS;
  }
}
