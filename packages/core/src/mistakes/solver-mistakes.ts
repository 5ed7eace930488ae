import { PluginError } from '../errors.js';
import { host } from '../host.js';
import { isWork } from '../work.js';
import { unstartedHint } from './unstarted.js';

/** A `yield` that breaks the contract. The run loop adds the line at which the solver is paused. */
export class BadYield extends PluginError {
  async located(search: object): Promise<PluginError> {
    const line = await host.yieldLine(search);
    return new PluginError(`${this.message}${line ? ` The yield is at ${line}.` : ''}`);
  }
}

/** For a step that is no list of plans, no promise and not nothing. */
export function notPlans(title: string, step: unknown): BadYield {
  return new BadYield(
    isWork(step)
      ? `${title} yielded a generator instead of running it. Write yield*, with the star.`
      : `${title} must yield a list of plans, such as [[1, 2], [3]].`,
  );
}

/** Throws where a solver that ended without one evaluation has plainly made a first mistake. */
export function checkIdleEnd(title: string, returned: unknown): void {
  const hint = unstartedHint();
  if (hint) throw new PluginError(`${title} ended without yielding a plan. ${hint}`);
  if (isWork(returned)) {
    throw new PluginError(`${title} returned a generator without running it. Write yield*.`);
  }
  if (Array.isArray(returned) && returned.length > 0) {
    throw new PluginError(
      `${title} returned its plans, and only those that it yields are scored. Write yield [plan] ` +
        'in place of return.',
    );
  }
}
