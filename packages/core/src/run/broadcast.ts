import { isDeepStrictEqual } from 'node:util';
import { concat, defer, type Observable, Subject } from 'rxjs';
import type { Archive } from '../archive/archive.js';
import type { ScoredPlan } from '../problem/problem.js';
import type { FrontEntry, Result, RunEvent } from './events.js';
import type { JobEvent } from './job.js';

type Present = (plans: readonly ScoredPlan[]) => FrontEntry[];

/** Turns what a run's jobs say into its one event stream. */
export class Broadcast {
  readonly events$: Observable<RunEvent>;
  evaluations = 0;
  private readonly subject = new Subject<RunEvent>();
  private readonly latest = new Map<RunEvent['type'], RunEvent>();
  private started = performance.now();
  private readonly evaluationsByStage = new Map<string, number>();
  /** For watching only: it hears from workers in any order, so results never come from it. */
  private live: { readonly archive: Archive; readonly present: Present } | undefined;

  constructor() {
    this.events$ = defer(() => concat([...this.latest.values()], this.subject));
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  setClock(seconds: number): void {
    this.started = performance.now() - seconds * 1000;
  }

  watch(archive: Archive, present: Present): void {
    this.live = { archive, present };
  }

  plansSeen(): readonly ScoredPlan[] {
    return this.live?.archive.plans() ?? [];
  }

  hear(event: Exclude<JobEvent, { type: 'saved' | 'abandoned' }>): void {
    const { stage } = event;
    if (event.type === 'progress') {
      this.evaluations += event.evaluations - (this.evaluationsByStage.get(stage) ?? 0);
      this.evaluationsByStage.set(stage, event.evaluations);
    }
    const moment = { stage, evaluations: this.evaluations, seconds: this.seconds };
    if (event.type !== 'plans') this.send({ ...event, ...moment });
    else if (this.live) {
      const { archive, present } = this.live;
      const kept = event.plans.filter((scored) => archive.offer(scored));
      if (kept.length > 0) this.send({ type: 'front', front: present(archive.plans()), ...moment });
    }
  }

  finish(stage: string, result: Result): void {
    const { front, evaluations, seconds } = result;
    const last = this.latest.get('front');
    const shown = last?.type === 'front' ? last.front : [];
    const isShown =
      shown.length === front.length &&
      front.every(({ items, values }, at) =>
        isDeepStrictEqual([items, values], [shown[at].items, shown[at].values]),
      );
    if (!isShown) this.send({ type: 'front', front, stage, evaluations, seconds });
    this.send({ type: 'finished', result, stage, evaluations, seconds });
    this.subject.complete();
  }

  private send(event: RunEvent): void {
    // Deleting first keeps the map in the order in which things happened.
    this.latest.delete(event.type);
    this.latest.set(event.type, event);
    this.subject.next(event);
  }
}
