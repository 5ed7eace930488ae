// An objective's gains and tracker, held to its values. Each is a search that a probe runs.
import { deepEqual, ok } from 'node:assert/strict';
import type { Plan, Problem, Search, SolverContext, Tracker } from '@eigenshield/core';

const MOVES = 60;

const toggled = (plan: Plan, item: number): Plan =>
  plan.includes(item) ? plan.filter((other) => other !== item) : [...plan, item];

const shown = (plan: Plan): string => `[${plan.join(', ')}]`;

/** Gains may be estimates, so they need only agree with the true differences more than they disagree. */
export function* checkGains({ problem, gains }: SolverContext, plans: readonly Plan[]): Search {
  const [{ sense, offers, tolerance }] = problem.objectives;
  if (!offers?.includes('gains')) return;
  let [right, wrong] = [0, 0];
  const first = yield* gains(plans[0]);
  for (const plan of plans) {
    const estimates = yield* gains(plan);
    const outside = problem.candidates.filter((item) => !plan.includes(item));
    const [own, ...longer] = yield [plan, ...outside.map((item) => [...plan, item])];
    const rises = longer.map(
      ({ values }) => (sense === 'max' ? 1 : -1) * (values[0] - own.values[0]),
    );
    // Each item is compared with every other, and with an item that gains nothing.
    const pairs = [[0, 0], ...outside.map((item, at) => [estimates[item], rises[at]])];
    for (const [estimate, rise] of pairs) {
      for (const [otherEstimate, otherRise] of pairs) {
        if (rise <= otherRise + tolerance + noiseIn(problem, own.values[0])) continue;
        if (estimate > otherEstimate) right++;
        else wrong += estimate < otherEstimate ? 1 : 0.5;
      }
    }
  }
  deepEqual(
    yield* gains(plans[0]),
    first,
    `The gains of ${shown(plans[0])} changed between two calls.`,
  );
  ok(
    right >= wrong,
    `Its gains put two items in the order of evaluate in only ${right} comparisons, against ${wrong}. ` +
      'A gain is positive where an item makes the value better, whatever the sense.',
  );
}

/** Two trackers take turns on random walks, which also shows any state that they share. */
export function* checkTracker(context: SolverContext, plans: readonly Plan[]): Search {
  const { problem, random, track } = context;
  if (!problem.objectives[0].offers?.includes('track')) return;
  const walks = [plans[0], plans.at(-1)!].map((plan) => ({ plan, tracker: track(plan) }));
  for (let move = 0; move < MOVES; move++) {
    const walk = walks[move % 2];
    const { plan, tracker } = walk;
    const item = random.pick(problem.candidates);
    const [before, after] = (yield [plan, toggled(plan, item)]).map(({ values }) => values[0]);
    const expectNear = (what: string, given: number, right: number): void =>
      ok(
        Math.abs(given - right) <= problem.objectives[0].tolerance + noiseIn(problem, before),
        `At the plan ${shown(plan)}, the tracker's ${what} is ${given}, and should be ${right}.`,
      );
    expectNear(`change(${item})`, tracker.change(item), after - before);
    expectNear('value', tracker.value, before);
    tracker.neighbour?.(item, random);
    const shortfall = shortfallFrom(random.pick([before, after]), tracker, problem);
    const expected = shortfall && shortfall.value + shortfall.change(item);
    if (plan.includes(item)) tracker.drop(item);
    else tracker.add(item);
    expectNear(`value after toggling ${item}`, tracker.value, after);
    if (shortfall) expectNear(`shortfall after toggling ${item}`, shortfall.value, expected!);
    walk.plan = toggled(plan, item);
  }
}

function shortfallFrom(
  goal: number,
  tracker: Tracker,
  { objectives: [{ sense }] }: Problem,
): ReturnType<NonNullable<Tracker['shortfall']>> | undefined {
  const shortfall = tracker.shortfall?.(goal);
  const isMet = sense === 'max' ? tracker.value >= goal : tracker.value <= goal;
  ok(
    !shortfall || (isMet ? shortfall.value === 0 : shortfall.value > 0),
    `At the value ${tracker.value}, the shortfall from ${goal} is ${shortfall?.value}. It must be 0 ` +
      'where the goal is met, and positive elsewhere.',
  );
  return shortfall;
}

function noiseIn({ objectives }: Problem, value: number): number {
  const { range = [0, 1] } = objectives[0];
  return 1e-9 * (Math.abs(value) + range[1] - range[0]);
}
