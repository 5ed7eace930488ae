import type { QpBackend } from '../backend.js';
import { branchAndBound } from '../search/branch-and-bound.js';
import { Verification } from './verification.js';

export const ownBackend: QpBackend = branchAndBound();

/** The back ends whose bounds already come from our own branch-and-bound. */
const trusted = new WeakSet<QpBackend>([ownBackend]);

/**
 * The back end, with each bound weakened to what our own branch-and-bound confirms. `name` is what
 * notes call it, at the start of a sentence.
 */
export function verified(backend: QpBackend, name = 'The QP back end'): QpBackend {
  if (trusted.has(backend)) return backend;
  const wrapper: QpBackend = {
    solve: (problem, context) => new Verification(problem, context, name).run(backend),
  };
  trusted.add(wrapper);
  return wrapper;
}
