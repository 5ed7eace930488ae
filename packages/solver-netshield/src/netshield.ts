import { defineSolver, z } from '@eigenshield/core';
import { graphOf } from '@eigenshield/graphs';
import { EigenSolver, leadingPair } from '@eigenshield/spectral';
import { BatchSelector } from './batch-selector.js';
import { searchInBatches } from './batch-search.js';
import { resolutionOption } from './budgets.js';
import { shieldGreedily } from './greedy.js';
import { sweep } from './sweep.js';

export const netShield = defineSolver({
  name: 'netshield',
  summary: 'Greedy on the Shield-value, from one eigenvector.',
  options: z.strictObject({ resolution: resolutionOption }),
  needs: { eigen: EigenSolver },
  *search(context, { resolution }) {
    const { problem, services } = context;
    const pair = yield* leadingPair(services.eigen, graphOf(problem));
    yield* sweep(context, resolution, (room) => shieldGreedily(problem, pair, room));
  },
});

export const netShieldPlus = defineSolver({
  name: 'netshield-plus',
  summary: 'NetShield a batch at a time, with a fresh eigenvector for each batch.',
  options: z.strictObject({
    batch: z.int().min(1).default(1).describe('Nodes taken between eigenvectors.'),
    resolution: resolutionOption,
  }),
  needs: { eigen: EigenSolver, selector: BatchSelector },
  search: (context, options) => searchInBatches(context, { ...context.services, ...options }),
});
