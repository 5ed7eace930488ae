import type { Plan, Search } from '@eigenshield/core';
import { paddedToK } from '@eigenshield/graphs';
import { Front, type Point, pointOf } from '../base/front.js';
import { fillGreedily } from '../base/greedy.js';
import { costOf, type Instance } from '../base/instance.js';
import { NUMERICS } from './tuning.js';

/**
 * The front of the plans whose true λ is known. Under a budget it holds dearer and cheaper plans
 * too, as they lead to the best one; the run hears only of that.
 */
export class Archive extends Front {
  private announced: Point | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly countSolve: () => void,
  ) {
    super(NUMERICS.tolerance * instance.lambda);
  }

  /** Computes a plan's true λ, and offers it to the front. */
  *score(plan: Plan): Search<Point> {
    const { instance } = this;
    this.countSolve();
    const point = instance.wantsFront
      ? pointOf(instance, (yield [plan])[0])
      : { plan, cost: costOf(instance, plan), loss: yield* instance.kernel().value(plan) };
    this.offer(point);
    if (instance.wantsFront) return point;
    const best = this.bestWithin(instance.budget);
    if (best !== this.announced) yield [paddedToK(instance.problem, best.plan)];
    this.announced = best;
    return point;
  }

  /** Scores a plan once it has spent the rest of the budget. */
  *scoreFilled(plan: Plan): Search {
    yield* this.score(yield* fillGreedily(this.instance, plan, this.countSolve));
  }
}
