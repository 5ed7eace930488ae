import type { SearchSpace } from '../problem/problem.js';
import { copyOf } from './copy.js';

/**
 * Gives plugins problems of their own, which they may sort or overwrite without harm to the run.
 * Freezing would be cheaper, but typed arrays cannot be frozen.
 */
export class ProblemCopies {
  private readonly subjects = new Map<object, unknown>();

  /** The subject can be large, so each `owner` gets one copy for the run, when it first looks. */
  copyFor<P extends SearchSpace>(owner: object, { subject, ...rest }: P): P {
    const { subjects } = this;
    return {
      ...copyOf(rest),
      get subject() {
        if (!subjects.has(owner)) subjects.set(owner, copyOf(subject));
        return subjects.get(owner);
      },
    } as P;
  }
}
