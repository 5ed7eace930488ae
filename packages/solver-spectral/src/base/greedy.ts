import type { Plan, Search } from '@eigenshield/core';
import { fillGreedily } from '@eigenshield/solver-local';
import type { Instance } from './instance.js';

/** Each of so many eigenvectors decides this share of what is left. Validity depends on neither. */
const BATCHES = 12;
const BATCH_SHARE = 0.4;

/** The greedy, by first-order gains from a few eigenvectors. `among` limits the choice. */
export function fillByEigenvectors(
  instance: Instance,
  start: Plan,
  { among = instance.movable, budget = instance.budget, onSolve = (): void => {} } = {},
): Search<Plan> {
  return fillGreedily(instance, start, {
    among,
    budget,
    *gainsOf(plan) {
      const { gains } = yield* instance.kernel().estimate(plan);
      onSolve();
      return gains;
    },
    stride: ({ batch, room }) => (batch === BATCHES ? Infinity : BATCH_SHARE * room),
  });
}
