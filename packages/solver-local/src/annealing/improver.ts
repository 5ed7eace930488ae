import { thinned } from '@eigenshield/common';
import type { Plan, Random, ScoredPlan, Search, SolverContext, Work } from '@eigenshield/core';
import { archiveFor } from '../archive.js';
import { allowedInOrder, type Instance, type Point, pointOf } from '../instance.js';
import { type Improver, Progress } from '../task.js';
import { ANNEALING, FRONT } from '../tuning.js';
import { Annealing } from './annealing.js';
import { TrackedPlan } from './tracked-plan.js';

/**
 * Recombination by annealing: a child starts with all that any parent holds, and a search from nothing
 * with all that there is. The chain then decides what to keep, as the cost comes down to the budget.
 */
export function annealingImprover(context: SolverContext, instance: Instance): Improver {
  const { problem, random, seeds } = context;
  const known = seeds.map((seed) => pointOf(instance, seed));
  const front = problem.question.kind === 'front' ? archiveFor(instance, known) : undefined;

  return function* (task) {
    if (instance.movable.length === 0) return [];
    const progress = new Progress(task);
    const parents = task.parents.map((parent) => pointOf(instance, parent));
    const start = yield* unionOf(instance, parents, random);
    const plan = new TrackedPlan(instance, context.track(start), start);
    const before = new Set(front?.points);
    const aim = front ? aimOnFront(instance, parents.at(0), plan, random) : instance;
    const annealing = new Annealing(aim, plan, { random, progress, front });

    if (parents.length > 0) annealing.aimUnder(parents[0].loss);
    if (aim.goal > -Infinity) yield* annealing.growTo(Infinity);
    if (parents.length === 0) yield* startAfresh(annealing, aim, plan);
    yield* annealing.anneal(parents.length > 0 ? ANNEALING.child : ANNEALING.fresh);
    yield* annealing.polish();
    const { answer } = annealing;
    if (!front) return yield answer ? [answer.plan] : [];

    // The plans beside a good one are mostly that one with items added or dropped.
    const spreading = new Annealing({ ...instance, budget: plan.cost }, plan, {
      random,
      progress,
      front,
    });
    const { cost } = plan;
    yield* spreading.growTo(cost * FRONT.reach);
    yield* spreading.returnToAnswer();
    yield* spreading.shrinkTo(parents.length > 0 ? cost / FRONT.reach : 0);
    const found = front.points.filter((point) => !before.has(point));
    return yield* scoreCoarseToFine(found, context.remaining().evaluations);
  };
}

/** So that a run which is cut short still spans the costs. */
function* scoreCoarseToFine(points: readonly Point[], most: number): Search<ScoredPlan[]> {
  const wanted = thinned(points, most, ({ loss }) => loss);
  const scored: ScoredPlan[] = [];
  for (const point of new Set([
    ...thinned(wanted, FRONT.firstScored, ({ loss }) => loss),
    ...wanted,
  ])) {
    scored.push(...(yield [point.plan]));
  }
  return scored;
}

/** As much of it as the constraints allow, the first parent's items first. */
function* unionOf(
  { problem, movable }: Instance,
  parents: readonly Point[],
  random: Random,
): Work<Plan> {
  const first = parents.at(0)?.plan ?? [];
  const isFirst = new Set(first);
  const others = parents.length > 0 ? new Set(parents.flatMap(({ plan }) => plan)) : movable;
  const wanted = random.shuffle(others).filter((item) => !isFirst.has(item));
  return first.concat(yield* allowedInOrder(problem, first, wanted));
}

/**
 * A point of a front is the best plan within its cost, and the cheapest with its loss. A flat objective is
 * searched in the second way, which tells its shortfall what to measure from. Half the searches aim a little
 * past their parent, where the front may have a gap. With no parent, any cost will do, though fronts are steepest at the cheap end.
 */
function aimOnFront(
  instance: Instance,
  parent: Point | undefined,
  plan: TrackedPlan,
  random: Random,
): Instance {
  const itemCost = instance.problem.totalCost / instance.movable.length;
  if (!parent)
    return { ...instance, budget: (instance.problem.totalCost * random.next() ** 2) / 2 };
  const past = random.next() < 0.5 ? 0 : (FRONT.reach - 1) * random.next();
  if (!plan.tracker.shortfall)
    return { ...instance, budget: parent.cost + past * (parent.cost + itemCost) };
  return {
    ...instance,
    goal: Math.max(instance.leastLoss, parent.loss - past * Math.abs(parent.loss)),
  };
}

/** Far above the budget most items are idle, and a backward greedy drops them much sooner than the chain. */
function* startAfresh(
  annealing: Annealing,
  { budget, goal }: Instance,
  plan: TrackedPlan,
): Work<void> {
  yield* annealing.shrinkTo(goal > -Infinity ? 0 : ANNEALING.freshBudgets * budget);
  if (goal > -Infinity || !plan.tracker.shortfall) return;
  // A flat objective needs a loss to aim under, and so a first plan within the budget.
  yield* annealing.shrinkTo(budget);
  annealing.aimUnder(plan.loss);
}
