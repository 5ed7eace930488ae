// A weighted cover with no graph, at each of the three levels of what an objective can offer.
import { createRandom, defineConstraint, defineObjective } from '@eigenshield/core';

export const upTo = (count) => [...Array(count).keys()];

/** Item i covers `sets[i]`, and also does `harms[i]` of harm, so that more is not always better. */
export function randomCover(size, seed, { isHarmful = false } = {}) {
  const random = createRandom(seed);
  const weights = upTo(2 * size).map(() => 1 + random.int(20));
  const sets = upTo(size).map(() => random.shuffle(weights.keys()).slice(0, 1 + random.int(5)));
  const harms = upTo(size).map(() => (isHarmful ? random.int(25) : 0));
  return { weights, sets, harms };
}

export function valueOf({ weights, sets, harms }, plan) {
  const covered = [...new Set(plan.flatMap((item) => sets[item]))];
  return (
    covered.reduce((sum, at) => sum + weights[at], 0) -
    plan.reduce((sum, item) => sum + harms[item], 0)
  );
}

const toggled = (plan, item) =>
  plan.includes(item) ? plan.filter((other) => other !== item) : [...plan, item];

export function trackerOf(subject, start) {
  const { weights, sets, harms } = subject;
  const counts = weights.map((_, at) => start.filter((item) => sets[item].includes(at)).length);
  const held = sets.map((_, item) => Number(start.includes(item)));
  const change = (item) =>
    (1 - 2 * held[item]) *
    sets[item].reduce(
      (sum, at) => sum + (counts[at] === held[item] ? weights[at] : 0),
      -harms[item],
    );
  const toggle = (item) => {
    tracker.value += change(item);
    held[item] ^= 1;
    for (const at of sets[item]) counts[at] += 2 * held[item] - 1;
  };
  const tracker = { value: valueOf(subject, start), change, add: toggle, drop: toggle };
  return tracker;
}

export const OFFERS = {
  values: () => ({}),
  // Only for the items outside the plan.
  gains: (subject) => ({
    gains: (plan) =>
      Float64Array.from(subject.sets, (_, item) =>
        plan.includes(item) ? 0 : valueOf(subject, toggled(plan, item)) - valueOf(subject, plan),
      ),
  }),
  tracker: (subject) => ({ track: (plan) => trackerOf(subject, plan) }),
};

export const coverWith = (offersOf) =>
  defineObjective({
    name: 'cover',
    summary: '',
    sense: 'max',
    create: ({ problem: { subject } }) => ({
      evaluate: (plan) => valueOf(subject, plan),
      ...offersOf(subject),
    }),
  });

export const RULES = {
  'two-even': (plan) => plan.filter((item) => item % 2 === 0).length <= 2,
  'both-or-neither': (plan) => plan.includes(0) === plan.includes(1),
};

export const constraints = Object.entries(RULES).map(([name, allows]) =>
  defineConstraint({
    name,
    summary: '',
    hereditary: name === 'two-even',
    create: () => ({ allows }),
  }),
);
