import { dominatedVolume } from '@eigenshield/common';
import { finish } from '@eigenshield/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Contributions } from '../src/population/contributions.js';
import { crowdingDistances } from '../src/population/crowding.js';
import { Population } from '../src/population/population.js';
import { Ranking } from '../src/population/ranking.js';

type Point = readonly number[];

const scored = (values: Point, id = 0) => ({ plan: [id], values, stage: '' });

const pointsOf = (dimensions: number, top = 6) =>
  fc.array(fc.array(fc.nat(top), { minLength: dimensions, maxLength: dimensions }), {
    minLength: 1,
    maxLength: 30,
    size: 'max',
  });

/** Ranks by peeling off the non-dominated points, again and again. */
function bruteRanks(points: Point[]) {
  const beats = (a: Point, b: Point) => a.every((x, i) => x <= b[i]) && a.some((x, i) => x < b[i]);
  const ranks: number[] = [];
  for (let rank = 0, left = [...points.keys()]; left.length > 0; rank++) {
    for (const at of left) ranks[at] = rank;
    left = left.filter((at) => left.some((other) => beats(points[other], points[at])));
  }
  return ranks;
}

function rankingOf(points: Point[]) {
  const ranking = new Ranking();
  for (const point of points) ranking.add(scored(point), point);
  return ranking;
}

describe.each([1, 2, 3, 4])('with %i objectives', (dimensions) => {
  it('ranks as a full sort does, while members come and go', () => {
    fc.assert(
      fc.property(pointsOf(dimensions), fc.integer({ min: 1, max: 20 }), (points, size) => {
        const ranking = new Ranking();
        for (const point of points) {
          ranking.add(scored(point), point);
          if (ranking.members.length > size) ranking.removeFromWorst(0);
          const { members, fronts } = ranking;
          const ranks = bruteRanks(members.map((member) => member.point));
          expect(members.map(({ rank }) => rank)).toEqual(ranks);
          expect(fronts.flatMap((front, rank) => front.map(() => rank)).join()).toBe(
            ranks.toSorted((a, b) => a - b).join(),
          );
        }
      }),
      { numRuns: 50 },
    );
  });

  it('measures crowding as the gaps between the nearest values on each side', () => {
    const untied = pointsOf(dimensions, 1000).map((points) =>
      points.map((point, at) => point.map((x) => x + at / 100)),
    );
    fc.assert(
      fc.property(untied, (points) => {
        const [front] = rankingOf(points).fronts;
        const expected = front.map(({ point }) =>
          point.reduce((sum, x, axis) => {
            const all = front.map((member) => member.point[axis]);
            const above = Math.min(...all.filter((other) => other > x));
            const below = Math.max(...all.filter((other) => other < x));
            return sum + (above - below) / (Math.max(...all) - Math.min(...all));
          }, 0),
        );
        expect(crowdingDistances(front)).toEqual(expected.map((x) => expect.closeTo(x, 9)));
      }),
    );
  });

  it('gives each member the volume that would be lost with it, as the front changes', () => {
    const reference = Array(dimensions).fill(7);
    fc.assert(
      fc.property(pointsOf(dimensions), (points) => {
        const ranking = new Ranking();
        const contributions = new Contributions(Array(dimensions).fill(6));
        for (const point of points) {
          ranking.add(scored(point), point);
          if (ranking.members.length > 8) ranking.removeFromWorst(0);
          const front = ranking.fronts[0].map((member) => member.point);
          const whole = dominatedVolume(front, reference);
          expect(finish(contributions.of(ranking.fronts[0]))).toEqual(
            front.map((_, at) => whole - dominatedVolume(front.toSpliced(at, 1), reference)),
          );
        }
      }),
      { numRuns: 50 },
    );
  });
});

describe('survival', () => {
  const objectives = [
    { name: 'cost', sense: 'min', tolerance: 0, range: [0, 20] },
    { name: 'gain', sense: 'max', tolerance: 1e-9, range: [0, 20] },
  ] as const;

  function survivors(points: Point[], size: number, rules = {}) {
    const defaults = { size, survival: 'crowding', axes: [0, 1], duplicates: true } as const;
    const population = new Population(objectives, { ...defaults, ...rules });
    finish(population.admit(points.map(scored)));
    return population.members.map(({ plan }) => plan[0]);
  }

  // prettier-ignore
  const front = [[0, 0], [1, 8], [2, 10], [10, 11], [20, 20]];

  it('drops the most crowded member, or the one that adds the least volume', () => {
    expect(survivors(front, 4)).toEqual([0, 2, 3, 4]);
    expect(survivors(front, 4, { survival: 'hypervolume' })).toEqual([1, 2, 3, 4]);
  });

  it('keeps the ends of the front when an objective has no range', () => {
    const unbounded = objectives.map((objective) => ({ ...objective, range: undefined }));
    const rules = { size: 4, survival: 'hypervolume', axes: [0, 1], duplicates: true } as const;
    const population = new Population(unbounded, rules);
    finish(population.admit(front.map(scored)));
    expect(population.members.map(({ plan }) => plan[0])).toEqual([0, 2, 3, 4]);
  });

  it('drops from the worst rank first, also when noise hides the dominance', () => {
    expect(survivors([...front, [15, 11 + 1e-12]], 5)).toEqual([0, 1, 2, 3, 4]);
  });

  it('lets a newcomer take the place of its equal', () => {
    expect(survivors([...front, [2, 10]], 9, { duplicates: false })).toEqual([0, 1, 5, 3, 4]);
  });
});
