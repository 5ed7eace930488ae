import type { Archive } from '../archive/archive.js';
import { type Bound, tightest } from '../archive/proof.js';
import type { TargetReserve } from '../archive/target-reserve.js';
import { rangeNotes } from '../mistakes/range.js';
import type { Problem, ScoredPlan } from '../problem/problem.js';
import type { Progress, StageResult } from '../solver/solver.js';
import { ImprovementLog } from '../trace/improvement-log.js';
import type { JobHooks } from './job.js';
import type { Termination } from './termination.js';

const REPORT_EVERY_MS = 50;

/** What a stage has found so far, and the events that report it. */
export class StageRecord {
  progress: Progress = {};
  /** Evaluations by the stages within this one, which report their own. */
  delegated = 0;
  /** Whether the solver is `anytime`, or the last stages within this one could have gone on. */
  isOpenEnded = false;
  readonly notes = new Set<string>();
  /** Set for a target on a noisy objective. */
  reserve: TargetReserve | undefined;
  private readonly improvements: ImprovementLog;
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
  ) {
    this.improvements = new ImprovementLog(problem.objectives);
  }

  /** Takes a plan that the stage's own solver gave as its `evaluation`-th. */
  add(scored: ScoredPlan, evaluation: number): void {
    for (const note of rangeNotes(this.problem, scored.values)) this.notes.add(note);
    if (this.offer(scored)) this.improvements.add(evaluation, scored.values);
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

  /** Takes in the result of a stage within this one, or of an earlier attempt at this one. */
  absorb({
    front,
    bounds,
    notes = [],
    improvements,
    reserve = [],
    evaluations,
  }: StageResult): void {
    for (const note of notes) this.notes.add(note);
    for (const scored of front) this.offer(scored);
    for (const scored of reserve) this.reserve?.add(scored);
    this.prove(bounds);
    // A checkpoint from before there were traces says only what had been found by its end.
    const history = improvements ?? front.map(({ values }) => [evaluations, ...values]);
    for (const [when, ...values] of history) {
      this.improvements.add(this.termination.evaluations + when, values);
    }
    this.termination.evaluations += evaluations;
  }

  result(): StageResult {
    const stopped = this.termination.stopped ?? 'finished';
    return {
      front: this.archive.plans(),
      bounds: tightest(this.problem, this.bounds),
      evaluations: this.termination.evaluations,
      stopped,
      notes: [...this.notes],
      improvements: this.improvements.compacted(),
      ...(this.reserve && { reserve: this.reserve.plans }),
      isOpenEnded: this.isOpenEnded || stopped === 'time' || stopped === 'evaluations',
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

  private offer(scored: ScoredPlan): boolean {
    const isKept = this.archive.offer(scored);
    if (isKept) this.unreported.push(scored);
    if (isKept) this.reserve?.add(scored);
    return isKept;
  }
}
