import { defineSolver, z } from '@eigenshield/core';
import { interventionOf, needsNetwork } from '@eigenshield/graphs';
import {
  addedShieldValue,
  EigenSolver,
  initialSensitivity,
  SpectralRadius,
} from '@eigenshield/spectral';
import { BatchSelector } from './batch-selector.js';
import { searchInBatches } from './batch-search.js';
import { resolutionOption } from './budgets.js';
import { perCostRules, takeGreedily } from './greedy.js';
import { sweep } from './sweep.js';

/** Chen et al. (2016). On edges it is NetMelt (Tong et al., 2012). */
export const netShield = defineSolver({
  name: 'netshield',
  summary: 'Greedy on the Shield-value, from one eigenvector.',
  options: z.strictObject({ resolution: resolutionOption }),
  needs: { radius: SpectralRadius },
  requires: [needsNetwork],
  *search(context, { resolution }) {
    const { problem, services } = context;
    const intervention = interventionOf(problem);
    const vectors = yield* initialSensitivity(services.radius, intervention);
    const addedBy = addedShieldValue(intervention, vectors);
    for (const isPerCost of perCostRules(problem)) {
      yield* sweep(context, resolution, (room) =>
        takeGreedily(problem, { ...room, isPerCost }, addedBy),
      );
    }
  },
});

export const netShieldPlus = defineSolver({
  name: 'netshield-plus',
  summary: 'NetShield a batch at a time, with a fresh eigenvector for each batch.',
  options: z.strictObject({
    batch: z.int().min(1).default(1).describe('Items taken between eigenvectors.'),
    resolution: resolutionOption,
  }),
  needs: { eigen: EigenSolver, radius: SpectralRadius, selector: BatchSelector },
  requires: [needsNetwork],
  search: (context, options) => searchInBatches(context, { ...context.services, ...options }),
});
