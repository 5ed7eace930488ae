import { defineObjective } from '@eigenshield/core';

/**
 * For a baseline that takes no notice of the objective, such as `degree`. Its plans are then found
 * without setting up the real one, which for `random` would be done again for each draw.
 */
export const planSize = defineObjective({
  name: 'eigenshield.plan-size',
  summary: 'The number of items in the plan.',
  sense: 'max',
  create: () => ({ evaluate: (plan) => plan.length }),
});
