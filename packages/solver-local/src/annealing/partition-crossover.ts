import { CostFront, type CostPoint, sum } from '@eigenshield/common';
import type { Plan, SolverContext, Work } from '@eigenshield/core';
import { BestPlanArchive } from '../archive.js';
import type { Instance, Point } from '../instance.js';
import { ANNEALING, CROSSOVER } from '../tuning.js';
import { TrackedPlan } from './tracked-plan.js';

/** Some parts of the difference between two plans, with the cost and the loss once they are toggled. */
interface Choice extends CostPoint {
  readonly part?: Plan;
  readonly rest?: Choice;
}

/**
 * Partition crossover (Whitley, Hains and Howe, 2009). Where two plans differ in parts that do not interact,
 * each part can come from either plan, and their effects add up. So the best of 2^parts children is a knapsack
 * problem. Returns that child, if it is better than `base`.
 */
export function* partitionCrossover(
  { track }: SolverContext,
  instance: Instance,
  base: Point,
  donor: Point,
): Work<Plan | undefined> {
  const [inBase, inDonor] = [new Set(base.plan), new Set(donor.plan)];
  const shared = base.plan.filter((item) => inDonor.has(item));
  const onlyInBase = base.plan.filter((item) => !inDonor.has(item));
  const differing = [...onlyInBase, ...donor.plan.filter((item) => !inBase.has(item))];
  if (differing.length > CROSSOVER.mostItems) return undefined;
  const plan = new TrackedPlan(instance, track(shared), shared);
  // A flat objective hides which items interact.
  if (plan.tracker.shortfall) return undefined;

  const parts = yield* independentParts(plan, differing);
  yield* plan.toggleAll(onlyInBase);
  const best = new BestPlanArchive(instance);
  best.offer(base);
  let chosen: Choice | undefined;
  for (const choice of yield* efficientChoices(plan, parts)) {
    if (!best.wouldKeep(choice.cost, choice.loss)) continue;
    best.offer({ ...choice, plan: [] });
    chosen = choice;
  }
  if (!chosen?.part) return undefined;
  for (let link: Choice | undefined = chosen; link?.part; link = link.rest)
    yield* plan.toggleAll(link.part);
  return plan.held();
}

/**
 * Two items interact if toggling one alters the other's change. A part is an item and all that interact with
 * it. That may miss an interaction, which can only make the child worse than it was expected to be.
 */
function* independentParts(plan: TrackedPlan, items: Plan): Work<Plan[]> {
  const changes = new Map<number, number>();
  for (const item of items) {
    changes.set(item, plan.guideChange(item));
    if (changes.size % ANNEALING.stepsPerAdjustment === 0) yield;
  }
  const parts: Plan[] = [];
  for (const first of changes.keys()) {
    const part = [first];
    changes.delete(first);
    plan.toggle(first);
    for (const [item, change] of changes) {
      if (Math.abs(plan.guideChange(item) - change) <= 1e-9 * Math.abs(change)) continue;
      part.push(item);
      changes.delete(item);
    }
    plan.toggle(first);
    parts.push(part);
    yield;
  }
  return parts;
}

/** The front of cost against loss over all sets of parts, built up a part at a time (Nemhauser and Ullmann, 1969). */
function* efficientChoices(plan: TrackedPlan, parts: readonly Plan[]): Work<readonly Choice[]> {
  const { cost, loss } = plan;
  const span = sum(parts.flat().map((item) => Math.abs(plan.costChange(item))));
  const front = new CostFront<Choice>(0, span / CROSSOVER.mostChoices);
  front.offer({ cost, loss });
  for (const part of parts) {
    yield* plan.toggleAll(part);
    const [costChange, lossChange] = [plan.cost - cost, plan.loss - loss];
    yield* plan.toggleAll(part);
    for (const rest of front.points.slice()) {
      front.offer({ cost: rest.cost + costChange, loss: rest.loss + lossChange, part, rest });
    }
  }
  return front.points;
}
