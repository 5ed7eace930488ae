import { equal, ok } from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { createRandom, type Plan, type ProblemSpec, type Spec } from '@eigenshield/core';
import { graphProblem } from '../graph-problem.js';
import { type Check, requireStoppable, toChecks } from './check.js';
import {
  awkwardProblems,
  type CheckOptions,
  everyPlan,
  inCase,
  optimiserWith,
  probe,
  randomGraph,
  scoreInOrder,
} from './fixtures.js';
import { checkGains, checkTracker } from './offer-checks.js';

const PLANS = 20;

/** The rules that every objective must keep, tried on small graphs. */
export function objectiveChecks(objective: string | Spec, options: CheckOptions = {}): Check[] {
  const alone = (problem: ProblemSpec): ProblemSpec => ({ ...problem, objectives: [objective] });

  const onAwkwardProblems = async (
    check: (problem: ProblemSpec, plans: Plan[]) => Promise<void>,
  ): Promise<void> => {
    for (const [name, problem] of Object.entries(awkwardProblems(undefined))) {
      const all = everyPlan(problem);
      const plans = [all[0], ...createRandom(1).shuffle(all).slice(0, PLANS), all[all.length - 1]];
      await inCase(name, () => check(alone(problem), plans));
    }
  };

  return toChecks({
    'gives finite values within its range': () =>
      onAwkwardProblems(async (problem, plans) => {
        const run = optimiserWith(options).solve(problem, 'random', { evaluations: 1 });
        const [{ range = [-Infinity, Infinity], tolerance }] = (await run.result).objectives;
        for (const { plan, values } of await scoreInOrder(options, problem, plans)) {
          ok(
            values[0] >= range[0] - tolerance && values[0] <= range[1] + tolerance,
            `The plan [${plan.join(', ')}] has the value ${values[0]}, outside ${range.join(' to ')}.`,
          );
        }
      }),

    'depends on the plan and the seed alone': () =>
      onAwkwardProblems(async (problem, plans) => {
        const forwards = await scoreInOrder(options, problem, plans);
        // One at a time, so that a value may not depend on its batch, or on what is in flight.
        const backwards = (await scoreInOrder(options, problem, plans.toReversed(), 1)).reverse();
        for (const [at, { plan, values }] of forwards.entries()) {
          const [one, other] = [values[0], backwards[at].values[0]];
          equal(one, other, `The plan [${plan.join(', ')}] got ${one} and then ${other}.`);
        }
      }),

    'offers gains, if any, that follow its values': () =>
      onAwkwardProblems((problem, plans) =>
        probe(options, problem, (context) => checkGains(context, plans)),
      ),

    'offers a tracker, if any, that agrees with its values': () =>
      onAwkwardProblems((problem, plans) =>
        probe(options, problem, (context) => checkTracker(context, plans)),
      ),

    'lets a run be cancelled': () =>
      requireStoppable((signal) =>
        optimiserWith(options).solve(alone(graphProblem(randomGraph(300), {})), 'random', {
          signal,
        }),
      ),

    'leaves no process or socket open': async () => {
      const before = openHandles();
      await scoreInOrder(options, alone(graphProblem(randomGraph(12), {})), [[0], [1, 2]]);
      for (let waits = 0; waits < 50 && openHandles() > before; waits++) await setTimeout(20);
      ok(openHandles() <= before, 'One is still open after the run. Release it in close().');
    },
  });
}

function openHandles(): number {
  return process.getActiveResourcesInfo().filter((kind) => /^(Process|TCP)/.test(kind)).length;
}
