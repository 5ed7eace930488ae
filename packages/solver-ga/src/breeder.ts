import type { Plan, SolverContext, Work } from '@eigenshield/core';
import { Crossover, Initialisation, Mutation, Repair, Selection } from './operators/kinds.js';
import type { Member } from './population/member.js';
import type { Settings } from './settings.js';

/** Makes feasible, ascending plans with a run's operators. */
export interface Breeder {
  founder(place: number): Plan;
  child(members: readonly Member[]): Plan;
  variant(plan: Plan): Plan;
}

export function* createBreeder(context: SolverContext, settings: Settings): Work<Breeder> {
  const initialise = yield* context.operator(Initialisation, settings.initialisation);
  const select = yield* context.operator(Selection, settings.selection);
  const cross = yield* context.operator(Crossover, settings.crossover);
  const mutate = yield* context.operator(Mutation, settings.mutation);
  const repair = yield* context.operator(Repair, settings.repair);
  const { random } = context;

  const variant = (plan: Plan): Plan => repair(mutate(plan));
  return {
    founder: (place) => repair(initialise(place)),
    child(members) {
      const [{ plan: first }, { plan: second }] = select(members);
      const crossed = random.next() < settings.crossoverRate ? cross(first, second) : first;
      return random.next() < settings.mutationRate ? variant(crossed) : repair(crossed);
    },
    variant,
  };
}
