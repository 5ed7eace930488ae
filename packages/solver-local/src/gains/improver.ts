import { isSameList } from '@eigenshield/common';
import type { Plan, Random, ScoredPlan, Search, SolverContext } from '@eigenshield/core';
import { archiveFor } from '../archive.js';
import { allowedInOrder, costOf, type Instance, pointOf, positiveCosts } from '../instance.js';
import { type Improver, Progress } from '../task.js';
import { EXCHANGE, FRONT, GREEDY } from '../tuning.js';
import { exchangeItems } from './exchange.js';
import { scoreGreedyPlans } from './greedy-plan.js';
import { gainSourceFor } from './sources.js';

/** A child keeps what its parents share, is filled greedily by noisy gains, and is then improved by exchanges. */
export function exchangeImprover(context: SolverContext, instance: Instance): Improver {
  const { problem, random, seeds } = context;
  const { movable } = instance;
  const source = gainSourceFor(context, instance);
  const costs = positiveCosts(instance);
  const known = seeds.map((seed) => pointOf(instance, seed));
  const front = problem.question.kind === 'front' ? archiveFor(instance, known) : undefined;

  /**
   * An item of the plan whose gain is not known gets a random one, so that any may be dropped. An item that
   * gains nothing gets next to nothing, so that a plan can cross a plateau.
   */
  function* gainsOf(plan: Plan, noise = 0): Search<Float64Array> {
    const gains = yield* source.gainsOf(plan);
    for (const item of movable) {
      if (gains[item] === 0) gains[item] = Number.EPSILON ** 2 * costs[item] * random.next();
      else if (noise > 0) gains[item] *= 1 - noise * random.next();
    }
    return gains;
  }

  return function* (task) {
    if (movable.length === 0) return [];
    const { parents } = task;
    const progress = new Progress(task);
    const archive = front ?? archiveFor(instance);
    const scoredByPlan = new Map<Plan, ScoredPlan>();
    const keep = (scored: ScoredPlan): void => {
      const point = pointOf(instance, scored);
      if (archive.wouldKeep(point.cost, point.loss)) scoredByPlan.set(point.plan, scored);
      archive.offer(point);
    };
    function* score(...plans: Plan[]): Search {
      (yield plans.filter((plan) => problem.isFeasible(plan))).forEach(keep);
    }
    const firstCalls = source.calls;
    let exchanges = 0;
    const isSpent = (): boolean =>
      progress.after(Math.max(exchanges, source.calls - firstCalls) * problem.size) >= 1;

    const shared = yield* sharedBy(instance, parents);
    // The greedy alone would lead every search from nothing to much the same plan.
    const starts = random.next() < 0.5 ? [] : mutants(instance, shared, random);
    const start = starts.find((plan) => problem.isFeasible(plan)) ?? shared;
    const anchor = front && parents.length > 0 ? pointOf(instance, parents[0]).cost : undefined;
    const noise = GREEDY.childNoise * random.next();
    const filled = yield* scoreGreedyPlans(instance, start, {
      among: movable,
      budget: anchor && anchor * FRONT.reach,
      gainsOf: (plan) => gainsOf(plan, noise),
      stride: ({ spent, room }) => Math.min(spent, room) / GREEDY.childBatches,
    });
    filled.forEach(keep);

    while (!isSpent()) {
      const near = anchor ?? (front && random.pick(front.points).cost);
      const cost = near === undefined ? instance.budget : near * FRONT.reach ** random.next();
      exchanges++;
      yield* score(...mutants(instance, archive.bestWithin(cost).plan, random));
      yield* exchangeItems(
        {
          problem,
          costs,
          movable,
          random,
          isSpent,
          bestWithin: (within) => archive.bestWithin(within),
          *estimate(plan) {
            return { gains: yield* gainsOf(plan), isPromising: true };
          },
          score,
        },
        cost,
      );
    }
    return archive.points.flatMap(({ plan }) => scoredByPlan.get(plan) ?? []);
  };
}

/**
 * Gains say what one item does, and miss what several do together, such as a pair of which a constraint
 * wants both or neither. So some plans are also tried that have a few items toggled at random.
 */
function mutants(instance: Instance, plan: Plan, random: Random): Plan[] {
  const { problem, movable, budget } = instance;
  return Array.from({ length: EXCHANGE.mutants(problem.constraints.length > 0) }, () => {
    const items = new Set(plan);
    for (let toggles = 2 + random.int(EXCHANGE.mostItems - 1); toggles > 0; toggles--) {
      const item = random.pick(plan.length > 0 && random.next() < 1 / 3 ? plan : movable);
      if (!items.delete(item)) items.add(item);
    }
    // Old items make room for the new.
    for (
      let tries = EXCHANGE.mostItems;
      tries > 0 && costOf(instance, [...items]) > budget;
      tries--
    ) {
      items.delete(random.pick(plan));
    }
    return [...items];
  });
}

function* sharedBy({ problem }: Instance, parents: readonly ScoredPlan[]): Search<Plan> {
  const [first = [], ...others] = parents.map(({ plan }) => plan);
  const sets = others.map((plan) => new Set(plan));
  const shared = first.filter((item) => sets.every((set) => set.has(item)));
  return isSameList(shared, first) ? first : yield* allowedInOrder(problem, [], shared);
}
