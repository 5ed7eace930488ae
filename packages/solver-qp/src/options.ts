import { type SolverContext, z } from '@eigenshield/core';
import type { QpBackend } from './backend.js';
import { highs } from './highs/highs-backend.js';
import { DEFAULT_MAX_STATES } from './tuning.js';

/** The options that `qp` and `qp-plus` share. */
export const backendOptions = z.strictObject({
  backend: z
    .enum(['default', 'highs'])
    .default('default')
    .describe("The QP back end: Eigenshield's branch-and-bound, or HiGHS."),
  nodes: z
    .int()
    .min(0)
    .optional()
    .describe('Search nodes before a proof is given up: 10 million, or unlimited under --time.'),
});

export type BackendOptions = z.output<typeof backendOptions>;

export function chosenBackend(
  { services, remaining }: SolverContext<{ readonly backend: QpBackend }>,
  { backend, nodes }: BackendOptions,
): { backend: QpBackend; maxNodes: number } {
  return {
    backend: backend === 'highs' ? highs : services.backend,
    maxNodes: nodes ?? (remaining().seconds === Infinity ? DEFAULT_MAX_STATES : Infinity),
  };
}
