import { quantityOf, soleBenefit } from '../problem/objective.js';
import type { Problem } from '../problem/problem.js';
import type { Offer } from '../problem/tracker.js';

/** Something that a solver needs of a problem. It is refused any problem that lacks it. */
export interface Requirement {
  /**
   * Undefined if the problem has it. Otherwise the rest of a sentence that begins with the solver's
   * name, such as "needs whole costs, and one is 0.5."
   */
  unmetBy(problem: Problem): string | undefined;
}

/** Cost is set against just one objective, which computes this quantity. */
export function needsBenefit(quantity: string): Requirement {
  return {
    unmetBy({ objectives }) {
      const benefit = soleBenefit(objectives);
      if (benefit !== undefined && quantityOf(objectives[benefit]) === quantity) return undefined;
      const names = objectives.map(({ name }) => name);
      const benefits = names.filter((name) => name !== 'cost').join(' with ') || 'cost alone';
      return `is for ${quantity} only, not ${benefits} (the objectives are ${names.join(', ')}).`;
    },
  };
}

/** Cost is set against just one objective, whichever that is. */
export const needsOneBenefit: Requirement = {
  unmetBy: ({ objectives }) =>
    soleBenefit(objectives) === undefined
      ? `needs one objective beside cost, and the objectives are ${objectives.map(({ name }) => name).join(', ')}.`
      : undefined,
};

/** That one objective offers `gains`. */
export const needsGains: Requirement = needsOffer('gains');

/** That one objective offers `track`. */
export const needsTracker: Requirement = needsOffer('track');

function needsOffer(offer: Offer): Requirement {
  return {
    unmetBy(problem) {
      const benefit = soleBenefit(problem.objectives);
      if (benefit === undefined) return needsOneBenefit.unmetBy(problem);
      const { name, offers } = problem.objectives[benefit];
      return offers?.includes(offer)
        ? undefined
        : `needs an objective that offers ${offer}, and ${name} does not.`;
    },
  };
}

export const needsNoConstraints: Requirement = {
  unmetBy: ({ constraints: [first] }) => first && `cannot keep to the constraint "${first.name}".`,
};

/** Why the first of these that a problem fails is unmet. */
export function firstUnmet(
  requirements: readonly Requirement[] = [],
  problem: Problem,
): string | undefined {
  for (const requirement of requirements) {
    const reason = requirement.unmetBy(problem);
    if (reason !== undefined) return reason;
  }
  return undefined;
}
