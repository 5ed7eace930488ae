import { InputError, parseOptions, z } from '@eigenshield/core';
import type { GraphPlan } from '@eigenshield/results';
import { type ScoredFront, highest } from './front.js';
import { remainingLambda } from './remaining.js';
import { bestWithin, cheapestToLambda, cheapestToRatio, kneeOrBest } from './targets.js';

/** Give exactly one. */
export interface PlanChoice {
  /** The best plan that costs at most this. */
  readonly budget?: number;
  /** The plan at which returns begin to diminish. */
  readonly knee?: boolean;
  /** The cheapest plan that leaves at most this λ. */
  readonly lambda?: number;
  /** The cheapest plan that puts this infection/recovery ratio under the threshold. */
  readonly ratio?: number;
}

const planChoice = z
  .strictObject({
    budget: z.number().nonnegative().optional(),
    knee: z.boolean().optional(),
    lambda: z.number().nonnegative().optional(),
    ratio: z.number().positive().optional(),
  })
  .refine(
    (choice) =>
      Object.values(choice).filter((way) => way !== undefined && way !== false).length === 1,
    'give exactly one of budget, knee, lambda and ratio',
  );

/** One plan of a front. If none meets the target, the `InputError` names the nearest. */
export function pickPlan(result: ScoredFront, choice: PlanChoice): GraphPlan {
  const { budget, lambda, ratio } = parseOptions('pick', planChoice, choice);
  const fallback = kneeOrBest(result);
  if (!fallback) throw new InputError('The result holds no plan: its run stopped too early.');
  if (budget !== undefined) return bestWithin(result, budget) ?? tooDear(result, budget);
  if (lambda !== undefined) {
    return cheapestToLambda(result, lambda) ?? tooWeak(result, `brings λ down to ${lambda}`);
  }
  if (ratio !== undefined) {
    return cheapestToRatio(result, ratio) ?? tooWeak(result, `lifts the threshold above ${ratio}`);
  }
  return fallback;
}

function tooDear({ front }: ScoredFront, budget: number): never {
  throw new InputError(
    `No plan in this result costs ${budget} or less. The cheapest costs ${front[0].values.cost}.`,
  );
}

function tooWeak(result: ScoredFront, target: string): never {
  const nearest = highest(result.front, (plan) => -(remainingLambda(result, plan) ?? Infinity));
  const lambda = nearest && remainingLambda(result, nearest);
  if (!nearest || lambda === undefined) {
    throw new InputError(
      'This result did not measure λ: solve with the objective eigen-drop, or pick by budget or knee.',
    );
  }
  const short = (value: number): number => Number(value.toPrecision(7));
  throw new InputError(
    `No plan in this result ${target}. The nearest costs ${nearest.values.cost} and leaves ` +
      `λ = ${short(lambda)}, a threshold of ${short(1 / lambda)}.`,
  );
}
