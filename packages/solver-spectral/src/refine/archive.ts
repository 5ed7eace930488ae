import type { Plan, Search, Work } from '@eigenshield/core';
import { paddedToK } from '@eigenshield/graphs';
import { Front, type Point, pointOf } from '../base/front.js';
import { fillGreedily } from '../base/greedy.js';
import { costOf, type Instance } from '../base/instance.js';
import { NUMERICS } from './tuning.js';

/**
 * The front of the allowed plans whose true λ is known. Where one plan is asked for it holds dearer
 * and cheaper ones too, as they lead to the best; the run hears only of that.
 */
export class Archive extends Front {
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
    const point = instance.wantsFront
      ? pointOf(instance, (yield [plan])[0])
      : { plan, cost: costOf(instance, plan), loss: yield* instance.kernel().value(plan) };
    this.offer(point);
    if (instance.wantsFront) return point;
    const best = answerIn(this, instance);
    if (best !== this.announced) yield [paddedToK(instance.problem, best.plan)];
    this.announced = best;
    return point;
  }

  /** Scores a plan once it has spent the rest of the budget. */
  *scoreFilled(plan: Plan): Search {
    yield* this.score(yield* fillGreedily(this.instance, plan, { onSolve: this.onSolve }));
  }

  /** As much of a plan as the constraints allow, with what that saves spent on other nodes. */
  *repaired(plan: Plan): Work<Plan> {
    const { instance, onSolve } = this;
    if (instance.problem.allows(plan)) return plan;
    const budget = costOf(instance, plan);
    const part = yield* fillGreedily(instance, [], { among: plan, budget, onSolve });
    return yield* fillGreedily(instance, part, { budget, onSolve });
  }
}

/** The point of a front that answers a question about one plan. */
export function answerIn(front: Front, { budget, target }: Instance): Point {
  return target === undefined ? front.bestWithin(budget) : front.cheapestUnder(target);
}
