// The app starts HiGHS's threads.
import '@eigenshield/app';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { highs } from '../src/highs/highs-backend.js';
import { branchAndBound } from '../src/search/branch-and-bound.js';
import { SEARCH_SETTINGS } from '../src/tuning.js';
import { answersOf, awaitedAnswersOf, qpProblem, shortfall } from './brute-force.js';

const RUNS = 150;

// Starved of room, the search takes on small graphs the paths that it otherwise keeps for large.
const narrow = [
  { beamWidth: 1, iBound: 1, coreSize: 3 },
  { beamWidth: 3, iBound: 2, coreSize: 6 },
];
const starved = { ...SEARCH_SETTINGS, stackBytes: 0, smallModel: 0, localSearchReads: 0 };
const exhaustive = { beamWidth: Infinity, iBound: 1, coreSize: Infinity };

describe('the branch-and-bound', () => {
  it.each([
    ['as shipped', SEARCH_SETTINGS],
    ['with narrow beams first', { ...starved, passes: [...narrow, exhaustive] }],
    ['with one exhaustive pass', { ...starved, smallModel: 99, passes: [exhaustive] }],
  ])('proves the brute-force optimum %s', (_, settings) => {
    fc.assert(
      fc.property(qpProblem(12), (problem) => {
        const answers = answersOf(branchAndBound(settings), problem);
        expect(shortfall(problem, answers)).toBeLessThanOrEqual(problem.tolerance);
      }),
      { numRuns: RUNS },
    );
  });

  it('proves the brute-force optimum when costs span many orders of magnitude', () => {
    fc.assert(
      fc.property(qpProblem(10, { onlySpread: true }), (problem) => {
        const answers = answersOf(branchAndBound(), problem);
        expect(shortfall(problem, answers)).toBeLessThanOrEqual(problem.tolerance);
      }),
      { numRuns: RUNS },
    );
  });

  it.each([
    ['narrow beams', { ...starved, passes: narrow }, Infinity],
    ['a small core', { ...starved, passes: [{ ...exhaustive, coreSize: 2 }] }, Infinity],
    ['the relaxation alone', { ...starved, largestFront: 0 }, 0],
    ['the node limit', { ...starved, passes: [exhaustive] }, 12],
  ])('keeps its bounds valid when left short by %s', (_, settings, maxNodes) => {
    let unproven = 0;
    fc.assert(
      fc.property(qpProblem(11), (problem) => {
        const answers = answersOf(branchAndBound(settings), problem, maxNodes);
        if (shortfall(problem, answers) > problem.tolerance) unproven++;
      }),
      { numRuns: RUNS },
    );
    expect(unproven).toBeGreaterThan(0);
  });
});

describe('HiGHS', () => {
  it.each([
    ['of every kind of question', qpProblem(7)],
    ['when costs span many orders of magnitude', qpProblem(8, { onlySpread: true })],
  ])('proves the brute-force optimum %s', async (_, problems) => {
    const controller = new AbortController();
    await fc
      .assert(
        fc.asyncProperty(problems, async (problem) => {
          const answers = await awaitedAnswersOf(highs, problem, controller.signal);
          expect(shortfall(problem, answers)).toBeLessThanOrEqual(problem.tolerance);
        }),
        { numRuns: 40 },
      )
      .finally(() => controller.abort());
  });
});
