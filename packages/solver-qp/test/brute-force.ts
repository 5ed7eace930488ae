import { finish, roundCost, type Work } from '@eigenshield/core';
import fc from 'fast-check';
import { expect } from 'vitest';
import { allSubsets, smallGraph } from '../../../test/support/small-graphs.js';
import type { QpAnswer, QpBackend, QpProblem } from '../src/index.js';

/** The powers of ten between which costs are drawn. */
const SPREADS = [
  [0, 5],
  [-6, 6],
  [-12, -3],
  [-9, 9],
  [3, 16],
];

const logUniform = (low: number, high: number): fc.Arbitrary<number> =>
  fc.nat(1e9).map((draw) => 10 ** (low + ((high - low) * draw) / 1e9));

/** Every kind of question, with ties, weights over many magnitudes and awkward costs. */
export function qpProblem(maxNodes: number, { onlySpread = false } = {}): fc.Arbitrary<QpProblem> {
  return fc.noBias(smallGraph(maxNodes)).chain(({ nodeCount, offsets, neighbours, weights }) => {
    const each = <T>(value: fc.Arbitrary<T>) =>
      fc.array(fc.noBias(value), { minLength: nodeCount, maxLength: nodeCount });
    const fraction = fc.integer({ min: 1, max: 1000 }).map((n) => Math.sqrt(n / 1000));
    const spread = fc.oneof(...SPREADS.map(([low, high]) => each(logUniform(low, high))));
    return fc
      .record({
        entries: fc.oneof(
          each(fc.constant(1)),
          each(fraction),
          each(fc.constantFrom(0, 1e-12, 1e-7, 1e-3, 0.3, 1)),
        ),
        costs: onlySpread
          ? spread
          : fc.oneof(
              spread,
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

/** From 10¹², `roundCost` rounds fractions to 12 digits but not whole numbers, and so loses order. */
const slackAt = (cost: number): number => (cost >= 1e12 ? 1e-11 : 0);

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
export function shortfall(problem: QpProblem, answers: QpAnswer[]) {
  const { budget = Infinity, count = Infinity, candidates, tolerance } = problem;
  const isFeasible = ({ cost, size }: { cost: number; size: number }) =>
    cost <= budget && size <= count;
  const all = allSubsets(candidates)
    .map((plan) => measure(problem, plan))
    .filter(isFeasible);
  const bestBelow = (below: number) =>
    all.reduce(
      (best, { cost, value }) =>
        cost < below * (1 - slackAt(below)) ? Math.max(best, value) : best,
      0,
    );
  for (const { plans, bounds } of answers) {
    for (const [index, { nodes, value }] of plans.entries()) {
      const measured = measure(problem, nodes);
      expect(isFeasible(measured) && nodes.every((node) => candidates.includes(node))).toBe(true);
      expect(Math.abs(measured.value - value)).toBeLessThanOrEqual(tolerance / 100);
      expect(measured.cost * (1 - slackAt(measured.cost))).toBeLessThan(bounds[index].below);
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

export function answersOf(backend: QpBackend, problem: QpProblem, maxNodes?: number) {
  const { answers, search } = begin(backend, problem, new AbortController().signal, maxNodes);
  answers.push(finish(search as Work<QpAnswer>));
  return answers;
}

/** `answersOf` for a back end that waits for another thread. */
export async function awaitedAnswersOf(
  backend: QpBackend,
  problem: QpProblem,
  signal: AbortSignal,
) {
  const { answers, search } = begin(backend, problem, signal);
  let step = search.next([]);
  for (; !step.done; step = search.next([])) await step.value;
  return [...answers, step.value];
}
