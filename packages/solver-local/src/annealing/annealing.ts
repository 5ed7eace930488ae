import type { Random, Work } from '@eigenshield/core';
import { type Archive, BestPlanArchive } from '../archive.js';
import { type Instance, isWithin, type Point } from '../instance.js';
import type { Progress } from '../task.js';
import { ANNEALING } from '../tuning.js';
import { type GreedyRule, toggleGreedily } from './greedy-moves.js';
import { Metropolis } from './metropolis.js';
import type { TrackedPlan } from './tracked-plan.js';

interface Surroundings {
  readonly random: Random;
  readonly progress: Progress;
  /** Each good plan on the way is offered to it. */
  readonly front?: Archive;
}

type Schedule = typeof ANNEALING.fresh;

/** Copying a plan of so many items takes about as long as a step. */
const ITEMS_PER_STEP = 256;

/** A loss this share lower counts as strictly lower. */
const LEAST_GAIN = 1e-9;

/**
 * Simulated annealing of one tracked plan, towards the budget or the goal of `instance`.
 */
export class Annealing {
  private readonly best: Archive;
  private readonly archives: readonly Archive[];
  /** The loss that a flat objective's shortfall is measured from. */
  private aim = Infinity;

  constructor(
    private readonly instance: Instance,
    private readonly plan: TrackedPlan,
    private readonly surroundings: Surroundings,
  ) {
    const { front } = surroundings;
    this.best = new BestPlanArchive(instance);
    this.archives = front ? [this.best, front] : [this.best];
    if (instance.goal > -Infinity) plan.aimAt(instance.goal);
    this.record();
  }

  /** Undefined until the plan has been within the budget. */
  get answer(): Point | undefined {
    return this.best.points[0];
  }

  /** Drops the items that are missed least until the plan costs no more than this, or would miss a goal. */
  shrinkTo(cost: number): Work<void> {
    const { plan, instance } = this;
    const meetsGoalAfter = (change: number): boolean =>
      plan.tracker.shortfall ? change <= 0 : plan.loss + change <= instance.goal;
    return this.greedily(plan.held(), {
      takes: (_item, change) => instance.goal === -Infinity || meetsGoalAfter(change),
      isDone: () => isWithin(cost, plan.cost),
    });
  }

  /** Adds the items that gain most and fit this cost, until a goal is met. Under k, harmless ones too. */
  growTo(cost: number): Work<void> {
    const { plan, instance } = this;
    const isFilling = instance.problem.k !== undefined;
    const fits = (item: number): boolean => isWithin(cost, plan.cost + instance.costs[item]);
    return this.greedily(plan.outside().filter(fits), {
      takes: (item, change) => (change < 0 || (isFilling && change === 0)) && fits(item),
      isDone: () => plan.loss <= instance.goal,
    });
  }

  /** For a flat objective under a budget: guides the search towards any loss under this one. */
  aimUnder(loss: number): void {
    if (this.instance.goal > -Infinity || loss >= this.aim) return;
    this.aim = loss;
    this.plan.aimAt(loss - LEAST_GAIN * (1 + Math.abs(loss)));
  }

  /**
   * First the cost is brought down to the budget by degrees, at the first temperature. Then the chain cools.
   * All along, the price rises while the plan is too dear and falls while it is too cheap, so that the cost
   * keeps crossing the budget. A temperature is in prices of a mean item, so that it suits any objective.
   */
  *anneal(schedule: Schedule): Work<void> {
    const { plan, instance } = this;
    const { random, progress } = this.surroundings;
    const chain = new Metropolis(plan, random);
    const firstPrice = (chain.price = this.marginalPrice());
    const [least, most] = schedule.temperatures;
    const firstTemperature = least * (most / least) ** random.next();
    const lastTemperature = Math.min(ANNEALING.coldest, firstTemperature / ANNEALING.cooling);
    const excess = instance.budget > 0 ? Math.max(1, plan.cost / instance.budget) : 1;
    const descent = Math.min(schedule.descent, Math.log(excess));
    const meanCost = meanOf(instance.costs, instance.movable) || 1;
    let lastCopy = 0;

    for (
      let steps = 0, done = 0, before = 0;
      done < 1;
      before = done, done = progress.after(steps)
    ) {
      const itemCost = plan.cost / plan.size || meanCost;
      const spread = Math.sqrt(Math.max(4, plan.size));
      const cooled = Math.max(0, done - descent) / (1 - descent);
      const budget =
        this.budgetNow(itemCost) * (done < descent ? excess ** (1 - done / descent) : 1);
      const rate = Math.max(ANNEALING.priceRate / spread, ANNEALING.priceTravel * (done - before));
      const push = Math.sign(plan.cost - budget) * Math.min(1, rate);
      chain.price = within(ANNEALING.priceRange, firstPrice, chain.price * Math.exp(push));
      chain.temperature =
        chain.price * itemCost * firstTemperature * (lastTemperature / firstTemperature) ** cooled;
      chain.leastCost = budget < Infinity ? budget - spread * itemCost : 0;
      chain.mostCost = budget + (spread - 1) * itemCost;

      for (const end = steps + ANNEALING.stepsPerAdjustment; steps < end; steps++) {
        if (!chain.step() || plan.size > ITEMS_PER_STEP * (steps - lastCopy + 4)) continue;
        if (this.record()) lastCopy = steps;
      }
      if (this.answer) this.aimUnder(this.answer.loss);
      if (steps % ANNEALING.stepsPerPause === 0) yield;
    }
  }

  /** Ends on the best plan, made a local optimum for adding and dropping one item. */
  *polish(): Work<void> {
    // The chain's last plan may be just off the budget, and better than any that was on it.
    yield* this.descend();
    yield* this.returnToAnswer();
    yield* this.descend();
    yield* this.returnToAnswer();
  }

  *returnToAnswer(): Work<void> {
    const { plan } = this;
    if (this.surroundings.progress.isLate) return;
    const wanted = new Set(this.answer?.plan);
    const missing = [...wanted].filter((item) => !plan.has(item));
    const surplus = plan.held().filter((item) => !wanted.has(item));
    yield* plan.toggleAll([...missing, ...surplus]);
  }

  private *descend(): Work<void> {
    const { budget, goal } = this.instance;
    if (goal === -Infinity) yield* this.shrinkTo(budget);
    yield* this.growTo(budget);
    if (goal > -Infinity) yield* this.shrinkTo(0);
  }

  /** For a goal, the budget is just under the cost of the cheapest plan that has met it. */
  private budgetNow(itemCost: number): number {
    const { budget, goal } = this.instance;
    const { answer } = this;
    return answer && answer.loss <= goal ? answer.cost - itemCost / 2 : budget;
  }

  /** About what the guide loses for each unit of cost when one of the less useful items is dropped. */
  private marginalPrice(): number {
    const { plan, instance } = this;
    const { random } = this.surroundings;
    const draws = Array.from({ length: ANNEALING.stepsPerAdjustment }, () => plan.drawHeld(random));
    const prices = Float64Array.from(
      draws,
      (item) => Math.abs(plan.guideChange(item)) / instance.costs[item],
    )
      .filter((price) => price > 0 && price < Infinity)
      .sort();
    return prices[prices.length >> 2] ?? 1 / (meanOf(instance.costs, draws) || 1);
  }

  /** A large plan is recorded only now and then on the way, since each record copies it. */
  private *greedily(items: readonly number[], rule: Omit<GreedyRule, 'onMove'>): Work<void> {
    const { plan } = this;
    const { random, progress } = this.surroundings;
    let moves = 0;
    const onMove = (): void => {
      if (plan.size <= ITEMS_PER_STEP * ++moves && this.record()) moves = 0;
    };
    const isDone = (): boolean => progress.isLate || rule.isDone();
    yield* toggleGreedily(plan, items, random, { ...rule, isDone, onMove });
    this.record();
  }

  /** Returns whether the plan was kept. */
  private record(): boolean {
    const { cost, loss } = this.plan;
    let point: Point | undefined;
    for (const archive of this.archives) {
      if (archive.wouldKeep(cost, loss)) archive.offer((point ??= this.plan.snapshot()));
    }
    return point !== undefined;
  }
}

function meanOf(costs: Float64Array, items: readonly number[]): number {
  return items.reduce((total, item) => total + costs[item], 0) / items.length;
}

function within(factor: number, centre: number, value: number): number {
  return Math.min(centre * factor, Math.max(centre / factor, value));
}
