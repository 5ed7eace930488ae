import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import {
  type Archive,
  ArchiveFactory,
  createRandom,
  createSearchSpace,
  minimised,
  type ObjectiveInfo,
  type ScoredPlan,
} from '@eigenshield/core';
import { type Check, toChecks } from './check.js';
import { type CheckOptions, optimiserWith } from './fixtures.js';

const TOLERANCE = 1e-9;
const OFFERS = 200;

const threeObjectives: readonly ObjectiveInfo[] = [
  { name: 'cost', sense: 'min', tolerance: 0 },
  { name: 'gain', sense: 'max', tolerance: TOLERANCE },
  { name: 'risk', sense: 'min', tolerance: 0 },
];

/** The rules for the archive that the plugins provide. An archive may bound its size. */
export function archiveChecks(options: CheckOptions = {}): Check[] {
  const open = (count: number, budget?: number): Archive =>
    optimiserWith(options).service(ArchiveFactory)({
      ...createSearchSpace({ size: OFFERS, objectives: [], budget }),
      objectives: threeObjectives.slice(0, count),
    });
  const filled = (count: number, budget?: number): readonly ScoredPlan[] => {
    const archive = open(count, budget);
    for (const scored of offers(count)) archive.offer(scored);
    return archive.plans();
  };
  const lossOf = ({ values }: ScoredPlan): number[] => minimised(values, threeObjectives);
  const least = (plans: readonly ScoredPlan[], index: number): number =>
    Math.min(...plans.map((scored) => lossOf(scored)[index]));

  return toChecks({
    'holds no plan that another of its plans equals or beats': () => {
      for (const points of [filled(2).map(lossOf), filled(3).map(lossOf)]) {
        for (const point of points) {
          const rivals = points.filter((other) =>
            other.every((v, at) => v <= point[at] + TOLERANCE),
          );
          equal(rivals.length, 1, `It holds a plan at (${point.join(', ')}) beside one as good.`);
        }
      }
    },

    'keeps the best plan in each objective': () => {
      for (const count of [2, 3]) {
        for (let index = 0; index < count; index++) {
          const lost = least(filled(count), index) - least(offers(count), index);
          ok(lost <= TOLERANCE, `It lost the plan with the best ${threeObjectives[index].name}.`);
        }
      }
    },

    'holds the one best plan when there is a budget': () => {
      const kept = filled(2, OFFERS);
      equal(kept.length, 1, `It holds ${kept.length} plans.`);
      ok(least(kept, 1) - least(offers(2), 1) <= TOLERANCE, 'It does not hold the best plan.');
    },

    'says whether it kept a plan': () => {
      const archive = open(2);
      for (const scored of offers(2))
        equal(archive.offer(scored), archive.plans().includes(scored));
    },

    'gives the same plans for the same offers': () => deepStrictEqual(filled(3), filled(3)),
  });
}

/** Conflicting values on a coarse grid, with rounding noise, so that ties are common. */
function offers(objectives: number): ScoredPlan[] {
  const random = createRandom(objectives);
  return Array.from({ length: OFFERS }, (_, item) => {
    const cost = random.int(20);
    const gain = cost + random.int(4) + (random.next() * TOLERANCE) / 10;
    return {
      plan: [item],
      values: [cost, gain, random.int(5)].slice(0, objectives),
      stage: 'check',
    };
  });
}
