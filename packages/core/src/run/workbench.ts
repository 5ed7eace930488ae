import type { ArchiveFactory } from '../archive/archive.js';
import { toFailure } from '../errors.js';
import type { Catalogue } from '../plugins/catalogue.js';
import type { Plan, Problem, ProblemSpec, ScoredPlan, SearchSpace } from '../problem/problem.js';
import { Pacer, perform, type Work } from '../work.js';
import type { Job, JobResult } from './job.js';
import { configureObjectives, Scorer } from './scorer.js';

/** What the jobs of one run share on one thread. None of it can change a result. */
export class Workbench {
  readonly pacer = new Pacer();
  private readonly scorers = new Map<string, Scorer>();

  constructor(
    readonly catalogue: Catalogue,
    readonly createArchive: ArchiveFactory,
    readonly space: SearchSpace,
  ) {}

  *scorer(problem: ProblemSpec, seed: number): Work<Scorer> {
    const key = JSON.stringify([problem.objectives, seed]);
    const scorer =
      this.scorers.get(key) ??
      (yield* Scorer.create(this.space, configureObjectives(this.catalogue, problem), seed));
    this.scorers.set(key, scorer);
    return scorer;
  }

  /** The plans that the problem's archive keeps of these. */
  bestOf(problem: Problem, plans: readonly ScoredPlan[]): readonly ScoredPlan[] {
    const archive = this.createArchive(problem);
    for (const scored of plans) archive.offer(scored);
    return archive.plans();
  }

  /** Scores plans outside any stage's limits. What was scored before an abort is kept. */
  async score(
    { problem, objectiveSeed, stage }: Pick<Job, 'problem' | 'objectiveSeed' | 'stage'>,
    plans: readonly Plan[],
    signal: AbortSignal,
  ): Promise<JobResult> {
    const front: ScoredPlan[] = [];
    function* scoreAll(scorer: Scorer): Work<void> {
      for (const plan of plans) {
        front.push({ plan, values: yield* scorer.valuesOf(plan), stage });
        yield;
      }
    }
    try {
      await perform(scoreAll(await perform(this.scorer(problem, objectiveSeed), signal)), signal);
      return { front, bounds: [], evaluations: front.length, stopped: 'finished' };
    } catch (error) {
      return { ...brokenOff(error, signal), front, evaluations: front.length };
    }
  }
}

/** The result of a job that an abort or an error ended before it had anything. */
export function brokenOff(error: unknown, signal: AbortSignal): JobResult {
  const nothing = { front: [], bounds: [], evaluations: 0 };
  return signal.aborted && error === signal.reason
    ? { ...nothing, stopped: 'aborted' }
    : { ...nothing, stopped: 'error', failure: toFailure(error) };
}
