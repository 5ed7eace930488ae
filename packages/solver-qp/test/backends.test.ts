import { finish, roundCost, type Work } from '@eigenshield/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allSubsets, smallGraph } from '../../../test/support/small-graphs.js';
import { highs } from '../src/highs/highs-backend.js';
import type { QpAnswer, QpBackend, QpProblem } from '../src/index.js';
import { branchAndBound } from '../src/search/branch-and-bound.js';
import { defaultEffort } from '../src/search/effort.js';
import { costStep } from '../src/search/model.js';

const RUNS = 150;

/** Every kind of question, with ties, weights over many magnitudes and awkward costs. */
function qpProblem(maxNodes: number): fc.Arbitrary<QpProblem> {
  return fc.noBias(smallGraph(maxNodes)).chain(({ nodeCount, offsets, neighbours, weights }) => {
    const each = <T>(value: fc.Arbitrary<T>) =>
      fc.array(fc.noBias(value), { minLength: nodeCount, maxLength: nodeCount });
    const fraction = fc.integer({ min: 1, max: 1000 }).map((n) => Math.sqrt(n / 1000));
    return fc
      .record({
        entries: fc.oneof(
          each(fc.constant(1)),
          each(fraction),
          each(fc.constantFrom(0, 1e-12, 1e-7, 1e-3, 0.3, 1)),
        ),
        costs: fc.oneof(
          each(fc.integer({ min: 1, max: 6 })),
          each(fraction),
          each(fc.constantFrom(0, 0.1, 0.2, 1 / 3, 0.35, 1, 2.5)),
          each(fc.constantFrom(1e-4, 1, Math.PI, 1e4)),
        ),
        excluded: fc.uniqueArray(fc.nat(nodeCount - 1), { maxLength: 2 }),
        share: fc.option(fc.noBias(fc.nat(12)), { nil: undefined, freq: 2 }),
        count: fc.option(fc.noBias(fc.nat(6)), { nil: undefined, freq: 2 }),
      })
      .map(({ entries, costs, excluded, share, count }) => {
        const values = Float64Array.from(neighbours, (other, at) => {
          const node = offsets.findLastIndex((start) => start <= at);
          return entries[node] * entries[other] * (weights?.[at] ?? 1);
        });
        return {
          offsets,
          neighbours,
          weights: values,
          costs: Float64Array.from(costs),
          candidates: [...costs.keys()].filter((node) => !excluded.includes(node)),
          budget: share === undefined ? undefined : roundCost(total(costs.slice(0, share >> 1))),
          count,
          tolerance: (5e-10 * total([...values])) / 2,
        };
      });
  });
}

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

function measure({ offsets, neighbours, weights, costs }: QpProblem, plan: readonly number[]) {
  let value = 0;
  for (const node of plan) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      value += plan.includes(neighbours[at]) ? weights[at] / 2 : weights[at];
    }
  }
  return { value, cost: roundCost(total(plan.map((node) => costs[node]))), size: plan.length };
}

/** Holds answers against every plan. Returns the most by which a plan beats the last answer. */
function shortfall(problem: QpProblem, answers: QpAnswer[]) {
  const { budget = Infinity, count = Infinity, candidates, tolerance } = problem;
  const isFeasible = ({ cost, size }: { cost: number; size: number }) =>
    cost <= budget && size <= count;
  const all = allSubsets(candidates)
    .map((plan) => measure(problem, plan))
    .filter(isFeasible);
  const bestBelow = (below: number) =>
    all.reduce((best, { cost, value }) => (cost < below ? Math.max(best, value) : best), 0);
  for (const { plans, bounds } of answers) {
    for (const [index, { nodes, value }] of plans.entries()) {
      const measured = measure(problem, nodes);
      expect(isFeasible(measured) && nodes.every((node) => candidates.includes(node))).toBe(true);
      expect(Math.abs(measured.value - value)).toBeLessThanOrEqual(tolerance / 100);
      expect(measured.cost).toBeLessThan(bounds[index].below);
      expect(bounds[index].value + tolerance / 100).toBeGreaterThanOrEqual(
        bestBelow(bounds[index].below),
      );
    }
  }
  const { plans, bounds } = answers.at(-1)!;
  expect(bounds.at(-1)!.below).toBe(Infinity);
  return Math.max(...plans.map(({ value }, index) => bounds[index].value - value));
}

function begin(backend: QpBackend, problem: QpProblem, signal: AbortSignal, maxNodes = Infinity) {
  const answers: QpAnswer[] = [];
  const search = backend.solve(problem, {
    signal,
    maxNodes,
    *improved(answer) {
      answers.push(answer);
    },
    searched() {},
  });
  return { answers, search };
}

function answersOf(backend: QpBackend, problem: QpProblem, maxNodes?: number) {
  const { answers, search } = begin(backend, problem, new AbortController().signal, maxNodes);
  answers.push(finish(search as Work<QpAnswer>));
  return answers;
}

// Starved of room, the search takes on small graphs the paths that it otherwise keeps for large.
const narrow = [
  { beam: 1, width: 1, core: 3 },
  { beam: 3, width: 2, core: 6 },
];
const starved = { ...defaultEffort, waitingBytes: 0, smallModel: 0, polish: 0 };
const exhaustive = { beam: Infinity, width: 1, core: Infinity };

describe('the branch-and-bound', () => {
  it.each([
    ['as shipped', defaultEffort],
    ['with narrow beams first', { ...starved, passes: [...narrow, exhaustive] }],
    ['with one exhaustive pass', { ...starved, smallModel: 99, passes: [exhaustive] }],
  ])('proves the brute-force optimum %s', (_, effort) => {
    fc.assert(
      fc.property(qpProblem(12), (problem) => {
        const answers = answersOf(branchAndBound(effort), problem);
        expect(shortfall(problem, answers)).toBeLessThanOrEqual(problem.tolerance);
      }),
      { numRuns: RUNS },
    );
  });

  it.each([
    ['narrow beams', { ...starved, passes: narrow }, Infinity],
    ['a small core', { ...starved, passes: [{ ...exhaustive, core: 2 }] }, Infinity],
    ['the relaxation alone', { ...starved, largestFront: 0 }, 0],
    ['the node limit', { ...starved, passes: [exhaustive] }, 12],
  ])('keeps its bounds valid when left short by %s', (_, effort, maxNodes) => {
    let unproven = 0;
    fc.assert(
      fc.property(qpProblem(11), (problem) => {
        const answers = answersOf(branchAndBound(effort), problem, maxNodes);
        if (shortfall(problem, answers) > problem.tolerance) unproven++;
      }),
      { numRuns: RUNS },
    );
    expect(unproven).toBeGreaterThan(0);
  });
});

describe('HiGHS', () => {
  it('proves the brute-force optimum', async () => {
    const controller = new AbortController();
    await fc
      .assert(
        fc.asyncProperty(qpProblem(7), async (problem) => {
          const { answers, search } = begin(highs, problem, controller.signal);
          let step = search.next([]);
          for (; !step.done; step = search.next([])) await step.value;
          answers.push(step.value);
          expect(shortfall(problem, answers)).toBeLessThanOrEqual(problem.tolerance);
        }),
        { numRuns: 40 },
      )
      .finally(() => controller.abort());
  });
});

describe('costStep', () => {
  it.each([
    [[6, 4, 0, 10], 2],
    [[0.1, 0.35, 2.5], 0.05],
    [[1 / 3, 5 / 3, 2], 1 / 3],
    [[1, Math.PI], 0],
    [[0, 0], 0],
  ])('of %j is %d', (costs, step) => {
    expect(costStep(Float64Array.from(costs))).toBeCloseTo(step, 14);
  });
});
