// Where gains come from: the objective's own, its tracker's changes, or its values.
import { inSlices } from '@eigenshield/common';
import type { Plan, Search, SolverContext } from '@eigenshield/core';
import type { Instance } from '../instance.js';
import { ANNEALING, SAMPLING } from '../tuning.js';

export interface GainSource {
  /** As an objective's `gains` gives them. The array is the caller's. */
  gainsOf(plan: Plan): Search<Float64Array>;
  /** The calls of gains and the evaluations that it has made. */
  readonly calls: number;
}

export function gainSourceFor(context: SolverContext, instance: Instance): GainSource {
  const { offers = [] } = context.problem.objectives[instance.benefit];
  if (offers.length === 0) return new SampledGains(context, instance);
  const source = {
    calls: 0,
    gainsOf(plan: Plan): Search<Float64Array> {
      source.calls++;
      return offers.includes('gains') ? context.gains(plan) : changesOf(context, instance, plan);
    },
  };
  return source;
}

function* changesOf(
  context: SolverContext,
  { problem, movable, sign, goal }: Instance,
  plan: Plan,
): Search<Float64Array> {
  const tracker = context.track(plan);
  // Without a target, a flat objective is steered towards half its loss.
  const shortfall = tracker.shortfall?.(goal > -Infinity ? sign * goal : halfway(tracker.value));
  const held = new Set(plan);
  const gains = new Float64Array(problem.size);
  const rate = (start: number, end: number): void => {
    for (const item of movable.slice(start, end)) {
      const rise = shortfall ? shortfall.change(item) : sign * tracker.change(item);
      gains[item] = held.has(item) ? rise : -rise;
    }
  };
  yield* inSlices(movable.length, rate, ANNEALING.stepsPerPause);
  return gains;

  function halfway(value: number): number {
    return value - (sign * Math.max(1, Math.abs(value))) / 2;
  }
}

/**
 * Gains as differences of values. The first call scores a plan for each item. After that an old gain stands
 * in for a new one, and a call scores afresh only the items that lead and a few others, as a lazy greedy does.
 */
class SampledGains implements GainSource {
  calls = 0;
  private readonly gains: Float64Array;

  constructor(
    private readonly context: SolverContext,
    private readonly instance: Instance,
  ) {
    this.gains = new Float64Array(instance.problem.size);
  }

  *gainsOf(plan: Plan): Search<Float64Array> {
    const { problem, benefit, sign } = this.instance;
    // A plan over the budget cannot be scored, so the old gains have to do.
    if (!problem.isFeasible(plan)) return this.gains.slice();
    const held = new Set(plan);
    const toggled = (item: number): Plan =>
      held.has(item) ? plan.filter((other) => other !== item) : [...plan, item];
    const items = this.dueAmong(held).filter((item) => problem.isFeasible(toggled(item)));
    const [own, ...others] = yield [plan, ...items.map(toggled)];
    this.calls += 1 + items.length;
    for (const [at, item] of items.entries()) {
      const rise = sign * (others[at].values[benefit] - own.values[benefit]);
      this.gains[item] = held.has(item) ? rise : -rise;
    }
    return this.gains.slice();
  }

  private dueAmong(held: ReadonlySet<number>): Plan {
    const { movable, costs } = this.instance;
    const { random, remaining } = this.context;
    if (this.calls === 0) {
      return random.shuffle(movable).slice(0, SAMPLING.firstShare * remaining().evaluations);
    }
    const merit = (item: number): number => this.gains[item] / (costs[item] || Number.EPSILON);
    const outside = movable.filter((item) => !held.has(item)).sort((a, b) => merit(b) - merit(a));
    const inside = [...held].sort((a, b) => merit(a) - merit(b));
    const drawn = Array.from({ length: SAMPLING.random }, () => random.pick(movable));
    return [
      ...new Set(
        [outside, inside].flatMap((items) => items.slice(0, SAMPLING.promising)).concat(drawn),
      ),
    ];
  }
}
