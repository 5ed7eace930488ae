import {
  defineSolver,
  type Problem,
  type ScoredPlan,
  type Search,
  type SolverContext,
  z,
} from '@eigenshield/core';
import { DROPS_PER_BATCH } from './tuning.js';

/**
 * Backward elimination. A plan built by adding items holds some that later ones made needless, and
 * only taking items out again finds them. It needs nothing of the objective but its values.
 */
export const eliminate = defineSolver({
  name: 'eliminate',
  summary: 'Improves earlier plans: it keeps dropping the item that is missed least for its cost.',
  options: z.strictObject({
    largest: z.int().min(1).default(1000).describe('The most items in a plan that it starts from.'),
  }),
  *search(context, { largest }) {
    const { problem, seeds, note } = context;
    const starts = startsAmong(seeds.filter(({ plan }) => plan.length <= largest));
    if (seeds.length === 0)
      note('eliminate needs plans to start from: chain it after a solver, or give --from.');
    for (const [done, start] of starts.entries()) {
      yield* dropInTurn(problem, start);
      context.report({ fraction: (done + 1) / starts.length });
    }
  },
});

/** Plans that about double in size from one to the next, smallest first. */
function startsAmong(seeds: SolverContext['seeds']): ScoredPlan[] {
  const starts: ScoredPlan[] = [];
  for (const seed of seeds.toSorted((a, b) => b.plan.length - a.plan.length)) {
    const size = seed.plan.length;
    if (size > 1 && 2 * size <= (starts.at(-1)?.plan.length ?? Infinity)) starts.push(seed);
  }
  return starts.reverse();
}

/**
 * An item is mostly missed more as the others go, so an old figure for it is taken as a lower bound,
 * and only the items that lead are scored afresh: Minoux's lazy greedy, run backwards.
 */
function* dropInTurn(problem: Problem, start: ScoredPlan): Search {
  let current = start;
  let drops = start.plan.map((item) => ({
    item,
    loss: -Infinity,
    after: undefined as ScoredPlan | undefined,
  }));
  while (drops.length > 1) {
    while (!drops[0].after) {
      const due = drops.filter(({ after }) => !after).slice(0, DROPS_PER_BATCH);
      const smaller = due.map(({ item }) => current.plan.filter((other) => other !== item));
      // A constraint that does not survive dropping an item may forbid some of them.
      const allowed = [...smaller.keys()].filter((at) => problem.allows(smaller[at]));
      const scored = yield allowed.map((at) => smaller[at]);
      for (const drop of due) Object.assign(drop, { loss: Infinity, after: current });
      for (const [place, at] of allowed.entries()) {
        const loss = lossOf(problem, current, scored[place], due[at].item);
        Object.assign(due[at], { loss, after: scored[place] });
      }
      drops.sort((a, b) => a.loss - b.loss || Number(!a.after) - Number(!b.after));
    }
    if (drops[0].loss === Infinity) return;
    current = drops[0].after;
    drops = drops.slice(1).map(({ item, loss }) => ({ item, loss, after: undefined }));
  }
}

/** The benefit lost for each unit of cost saved. Several benefits count as shares of their ranges. */
function lossOf(problem: Problem, before: ScoredPlan, after: ScoredPlan, item: number): number {
  let loss = 0;
  for (const [at, { name, sense, range = [0, 1] }] of problem.objectives.entries()) {
    const fall = (before.values[at] - after.values[at]) / (range[1] - range[0] || 1);
    if (name !== 'cost') loss += sense === 'max' ? fall : -fall;
  }
  return loss === 0 ? 0 : loss / problem.costs[item];
}
