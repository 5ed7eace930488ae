import {
  type Plan,
  type Problem,
  type ScoredPlan,
  type Search,
  soleBenefit,
  type SolverContext,
  type Work,
} from '@eigenshield/core';
import { type Breeder, createBreeder } from './breeder.js';
import { Population, type PopulationRules } from './population/population.js';
import { RecentPlans } from './recent-plans.js';
import { DEFAULT_ITERATIONS, type Settings } from './settings.js';

/** How often a child that was seen before is mutated again. */
const RETRIES = 30;
/** After this many children in a row with nothing new, the search has nowhere left to go. */
const PATIENCE = 200;
/** A pause is due after handling about this many items. */
const ITEMS_PER_PAUSE = 100_000;

interface Checkpoint {
  readonly members: readonly ScoredPlan[];
  readonly made: number;
  readonly stale: number;
  readonly recent?: string;
}

/** The loop that all the GAs share: breed a batch, have it scored, let the fittest survive. */
export function* evolve(
  context: SolverContext,
  settings: Settings,
  survival: PopulationRules['survival'],
): Search {
  const { problem, seeds, random } = context;
  const { population: size, duplicates } = settings;
  const breeder = yield* createBreeder(context, settings);
  const saved = context.resume() as Checkpoint | undefined;
  const nursery = new Nursery(breeder, duplicates ? undefined : new RecentPlans(saved?.recent));
  nursery.stale = saved?.stale ?? 0;

  const axes = rankedAxes(problem);
  const population = new Population(problem.objectives, { size, survival, axes, duplicates });
  const survivors = (): ScoredPlan[] =>
    population.members.map(({ plan, values, stage, foundBy }) => ({
      plan,
      values,
      stage,
      ...(foundBy && { foundBy }),
    }));
  if (settings.result === 'population') context.resultFrom(() => [...seeds, ...survivors()]);

  if (saved) yield* population.admit(saved.members);
  else {
    // In random order, so that seeds that outnumber the population are thinned evenly.
    for (const scored of random.shuffle(seeds)) {
      nursery.recent?.add(scored.plan);
      yield* population.admit([scored]);
      yield;
    }
  }

  const founders = Math.max(0, size - seeds.length);
  const total = founders + (settings.iterations ?? defaultIterations(context));
  let made = saved?.made ?? 0;
  const state = (): Checkpoint => ({
    members: survivors(),
    made,
    stale: nursery.stale,
    recent: nursery.recent?.save(),
  });

  while (made < total && nursery.stale < PATIENCE) {
    context.checkpoint(state);
    const isFounding = made < founders;
    const left = Math.min((isFounding ? founders : total) - made, context.remaining().evaluations);
    const plans: Plan[] = [];
    for (const end = made + Math.min(settings.batch, left); made < end; made++) {
      const plan = isFounding
        ? breeder.founder(made / (founders - 1 || 1))
        : breeder.child(population.members);
      plans.push(yield* nursery.novel(plan, isFounding ? problem.size : plan.length));
    }
    yield* population.admit(yield plans);
    if (total < Infinity) context.report({ fraction: made / total });
  }
}

/** Turns plans that were scored before into new ones, and paces the breeding. */
class Nursery {
  /** How many plans in a row could not be made new. */
  stale = 0;
  private handled = 0;

  constructor(
    private readonly breeder: Breeder,
    readonly recent: RecentPlans | undefined,
  ) {}

  /** `effort` is how many items it took to make the plan. */
  *novel(plan: Plan, effort: number): Work<Plan> {
    for (let retries = 0; ; retries++) {
      this.handled += effort + 1;
      if (this.handled > ITEMS_PER_PAUSE) {
        this.handled = 0;
        yield;
      }
      const isNew = this.recent?.add(plan) ?? true;
      if (isNew || retries === RETRIES) {
        this.stale = isNew ? 0 : this.stale + 1;
        return plan;
      }
      plan = this.breeder.variant(plan);
    }
  }
}

function defaultIterations(context: SolverContext): number {
  const { evaluations, seconds } = context.remaining();
  return evaluations < Infinity || seconds < Infinity ? Infinity : DEFAULT_ITERATIONS;
}

/** With k or a budget and one benefit only that counts, so cheap plans get no share of the search. */
function rankedAxes({ objectives, question }: Problem): number[] {
  const benefit = soleBenefit(objectives);
  const wantsOnePlan = benefit !== undefined && question.kind !== 'front';
  return wantsOnePlan ? [benefit] : [...objectives.keys()];
}
