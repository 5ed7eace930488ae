import { quantityOf, soleBenefit } from '../problem/objective.js';
import type { Problem } from '../problem/problem.js';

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
