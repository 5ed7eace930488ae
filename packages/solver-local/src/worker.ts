import { defineSolver, type ScoredPlan, type Search, z } from '@eigenshield/core';
import { improverFor } from './improver.js';

export const localSearchWorker = defineSolver({
  name: 'local-search-worker',
  summary: 'Does some searches for local-search, one after another.',
  options: z.strictObject({
    steps: z.number().positive(),
    /** For each search, the positions of its parents among the seeds. */
    families: z.array(z.array(z.int().min(0))),
  }),
  refines: true,
  *search(context, { steps, families }): Search {
    const improve = improverFor(context);
    const children: ScoredPlan[] = [];
    for (const [done, family] of families.entries()) {
      const parents = family.map((at) => context.seeds[at]);
      const seconds = context.remaining().seconds / (families.length - done);
      for (const child of yield* improve({ parents, steps: steps / families.length, seconds })) {
        children.push(child);
      }
      context.report({ fraction: (done + 1) / families.length });
    }
    // The population wants a child even where a parent is better.
    if (context.problem.question.kind !== 'front') context.resultFrom(() => children);
  },
});
