import type { Problem, ScoredPlan } from '../problem/problem.js';
import { meetsTarget } from '../problem/target.js';

/**
 * Keeps the cheapest plan that meets the target, if there is one, and otherwise the plan with the
 * best benefit. Ties in benefit go to the fuller plan under k, then the cheaper.
 */
export class BestPlanArchive {
  private best: ScoredPlan | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly benefit: number,
  ) {}

  offer(scored: ScoredPlan): boolean {
    if (this.best && !this.beats(scored, this.best)) return false;
    this.best = scored;
    return true;
  }

  plans(): readonly ScoredPlan[] {
    return this.best ? [this.best] : [];
  }

  private beats(challenger: ScoredPlan, holder: ScoredPlan): boolean {
    const { problem, benefit } = this;
    const saving = (): number => problem.costOf(holder.plan) - problem.costOf(challenger.plan);
    const isEnough = meetsTarget(problem, challenger.values);
    if (isEnough !== meetsTarget(problem, holder.values)) return isEnough;
    if (isEnough && saving() !== 0) return saving() > 0;
    const { sense, tolerance } = problem.objectives[benefit];
    const rise = challenger.values[benefit] - holder.values[benefit];
    if (Math.abs(rise) > tolerance) return sense === 'max' ? rise > 0 : rise < 0;
    const extraItems = challenger.plan.length - holder.plan.length;
    if (problem.question.kind === 'k' && extraItems !== 0) return extraItems > 0;
    return saving() > 0;
  }
}
