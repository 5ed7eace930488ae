import { CostFront, type CostPoint } from '@eigenshield/common';
import { beats, type Instance, isWithin, type Point } from './instance.js';
import { FRONT } from './tuning.js';

/** The best plans that one search has seen. It is asked at every move, so it answers before a plan is copied. */
export interface Archive {
  readonly points: readonly Point[];
  wouldKeep(cost: number, loss: number): boolean;
  offer(point: Point): void;
  /** The best point within this cost or, where one plan is asked for, that one. The archive holds some. */
  bestWithin(cost: number): Point;
}

export function archiveFor(instance: Instance, points: readonly Point[] = []): Archive {
  const isFront = instance.problem.question.kind === 'front';
  const archive = isFront ? new FrontArchive(instance) : new BestPlanArchive(instance);
  for (const point of points) archive.offer(point);
  return archive;
}

export class BestPlanArchive implements Archive {
  points: readonly Point[] = [];

  constructor(private readonly instance: Instance) {}

  wouldKeep(cost: number, loss: number): boolean {
    const { instance, points } = this;
    return (
      isWithin(instance.budget, cost) &&
      (points.length === 0 || beats(instance, { cost, loss }, points[0]))
    );
  }

  offer(point: Point): void {
    if (this.wouldKeep(point.cost, point.loss)) this.points = [point];
  }

  bestWithin(): Point {
    return this.points[0];
  }
}

/** A whole front of n items holds up to n²/2 of them, so it has one plan for each small range of cost. */
class FrontArchive implements Archive {
  private readonly front = new CostFront<CostPoint & { point: Point }>();
  private readonly resolution: number;

  constructor({ problem }: Instance) {
    this.resolution = FRONT.resolution(problem.size);
  }

  get points(): readonly Point[] {
    return this.front.points.map(({ point }) => point);
  }

  wouldKeep(cost: number, loss: number): boolean {
    return loss < this.front.lossToBeat(this.rangeOf(cost));
  }

  offer(point: Point): void {
    this.front.offer({ cost: this.rangeOf(point.cost), loss: point.loss, point });
  }

  bestWithin(cost: number): Point {
    const { front } = this;
    return front.points[Math.max(0, front.indexWithin(this.rangeOf(cost)))].point;
  }

  private rangeOf(cost: number): number {
    return cost > 0 ? Math.round(Math.log(cost) / this.resolution) : -Infinity;
  }
}
