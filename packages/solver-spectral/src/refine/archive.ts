import type { Plan, ScoredPlan, Search } from '@eigenshield/core';
import { paddedToK } from '@eigenshield/graphs';
import { costOf } from '@eigenshield/solver-local';
import { Front, type Point, pointOf } from '../base/front.js';
import { fillByEigenvectors } from '../base/greedy.js';
import type { Instance } from '../base/instance.js';
import { NUMERICS } from './tuning.js';

/**
 * The front of the allowed plans whose true λ is known. Where one plan is asked for it holds dearer
 * and cheaper ones too, as they lead to the best; the run hears only of that.
 */
export class Archive extends Front {
  /** A large graph's plans take much memory. When there are enough, a new one must displace another. */
  isFull = false;
  private announced: Point | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly onSolve: () => void,
  ) {
    super(NUMERICS.tolerance * instance.lambda);
  }

  /** Computes a plan's true λ, and offers it to the front. A forbidden plan is repaired first. */
  *score(wanted: Plan): Search<Point> {
    const { instance } = this;
    const plan = yield* this.repaired(wanted);
    this.onSolve();
    if (instance.wantsFront && !this.isFull) {
      const point = pointOf(instance, (yield [plan])[0]);
      this.offer(point);
      return point;
    }
    const point = {
      plan,
      cost: costOf(instance, plan),
      loss: yield* instance.kernel().value(plan),
    };
    if (!instance.wantsFront) yield* this.offerAsAnswer(point);
    else if (this.dominatesAny(point) && this.offer(point)) yield [plan];
    return point;
  }

  /** Takes in plans that the run has already. */
  include(plans: readonly ScoredPlan[]): void {
    for (const scored of plans) this.offer(pointOf(this.instance, scored));
  }

  /** Scores a plan once it has spent the rest of the budget. */
  *scoreFilled(plan: Plan): Search {
    yield* this.score(yield* fillByEigenvectors(this.instance, plan, { onSolve: this.onSolve }));
  }

  /** As much of a plan as the constraints allow, with what that saves spent on other nodes. */
  *repaired(plan: Plan): Search<Plan> {
    const { instance, onSolve } = this;
    if (instance.problem.allows(plan)) return plan;
    const budget = costOf(instance, plan);
    const part = yield* fillByEigenvectors(instance, [], { among: plan, budget, onSolve });
    return yield* fillByEigenvectors(instance, part, { budget, onSolve });
  }

  private *offerAsAnswer(point: Point): Search {
    this.offer(point);
    const best = answerIn(this, this.instance);
    if (best !== this.announced) yield [paddedToK(this.instance.problem, best.plan)];
    this.announced = best;
  }

  private dominatesAny({ cost, loss }: Point): boolean {
    const next = this.points.find((point) => point.cost >= cost);
    return next !== undefined && loss <= next.loss + this.lossTolerance;
  }
}

/** The point of a front that answers a question about one plan. */
export function answerIn(front: Front, { budget, target }: Instance): Point {
  return target === undefined ? front.bestWithin(budget) : front.cheapestUnder(target);
}
