import { sum } from '@eigenshield/common';
import { defineSolver, type Search, type SolverContext, z } from '@eigenshield/core';
import { needsNetwork } from '@eigenshield/graphs';
import {
  type BatchSelector,
  resolutionOption,
  searchInBatches,
  vectorsIn,
} from '@eigenshield/solver-netshield';
import { EigenSolver, SpectralRadius } from '@eigenshield/spectral';
import { QpBackend, UNOBSERVED } from './backend.js';
import { backendOptions, type BackendOptions, chosenBackend } from './options.js';
import { shieldProblem } from './shield-problem.js';

const batchSize = z.int().min(1);

export const qpPlus = defineSolver({
  name: 'qp-plus',
  summary: 'NetShield+ with each batch chosen by the exact QP.',
  options: z.strictObject({
    batch: z
      .union([batchSize, z.array(batchSize).min(1)], 'expected a whole number from 1, or a list')
      .default(1)
      .describe('The most items taken between eigenvectors. A list merges a front for each.'),
    resolution: resolutionOption,
    ...backendOptions.shape,
  }),
  needs: { eigen: EigenSolver, radius: SpectralRadius, backend: QpBackend },
  requires: [needsNetwork],
  *search(context, options): Search {
    const { seeds, services } = context;
    const sizes = [...new Set([options.batch].flat())];
    if (sizes.length > 1) {
      yield* context.run(
        sizes.map((batch) => ({
          solver: { name: 'qp-plus', options: { ...options, batch } },
          name: `batch=${batch}`,
          isPart: true,
          seeds,
        })),
      );
      return;
    }
    yield* searchInBatches(context, {
      eigen: services.eigen,
      radius: services.radius,
      selector: exactSelector(context, options),
      batch: sizes[0],
      resolution: options.resolution,
    });
  },
});

function exactSelector(
  context: SolverContext<{ readonly backend: QpBackend }>,
  options: BackendOptions,
): BatchSelector {
  const { backend, maxNodes } = chosenBackend(context, options);
  const { signal, note } = context;
  const backendContext = { signal, note, maxNodes, ...UNOBSERVED };
  return {
    *select(request) {
      const { problem, size, budget, isAllowed, highest } = request;
      // One node's Shield-value is 2λu², so the highest gain is the optimum. Other items go by it too.
      if (size === 1) {
        const node = yield* highest();
        return node === undefined ? [] : [node];
      }
      const qpProblem = {
        ...shieldProblem(problem, yield* vectorsIn(request)),
        candidates: problem.candidates.filter(isAllowed),
        budget: budget === Infinity ? undefined : budget,
        count: size,
      };
      const { plans } = yield* backend.solve(qpProblem, backendContext);
      const batch = [...(plans.at(-1)?.nodes ?? [])];
      // A back end rounds the cost of its batch, but it is the whole plan's that must fit.
      while (sum(batch.map((node) => problem.costs[node])) > budget) batch.pop();
      return batch;
    },
  };
}
