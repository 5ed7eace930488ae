import { createEigenshield } from '@eigenshield/app';
import { finish, type Problem } from '@eigenshield/core';
import { type Graph, graphFromEdges } from '@eigenshield/graphs';
import { SpectralRadius } from '@eigenshield/spectral';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createSearchSpace } from '../../core/src/problem/search-space.js';
import { allSubsets, denseLambda, smallGraph } from '../../../test/support/small-graphs.js';
import { preprocess } from '../src/base/instance.js';
import { memoryFor } from '../src/exact/nodes/relaxation-memory.js';
import { Relaxation } from '../src/exact/nodes/relaxation.js';
import { KEPT, OPEN, REMOVED } from '../src/exact/status.js';

const radius = createEigenshield().service(SpectralRadius);
const upTo = (count: number) => [...Array(count).keys()];

/** The relaxation at a level, after some rounds of cuts. */
function fitted(graph: Graph, costs: number[], level: number, rounds: number) {
  const problem: Problem = {
    ...createSearchSpace({ size: graph.nodeCount, subject: graph, costs, objectives: [] }),
    objectives: [{ name: 'eigen-drop', sense: 'max', tolerance: 0 }],
  };
  const relaxation = new Relaxation(finish(preprocess(problem, radius)), finish(memoryFor(graph)));
  relaxation.reset(level);
  finish(relaxation.optimise(level, 100));
  for (let round = 0; round < rounds; round++) {
    finish(relaxation.separate());
    finish(relaxation.optimise(level, 50));
  }
  return relaxation;
}

describe('the relaxation', () => {
  it('never exceeds the least cost, with cuts, at lower levels, and once nodes are decided', () => {
    let tight = 0;
    const forEach = { minLength: 8, maxLength: 8 };
    const draws = fc.record({
      costs: fc.array(fc.integer({ min: 1, max: 6 }), forEach),
      decided: fc.array(fc.constantFrom(OPEN, OPEN, OPEN, KEPT, REMOVED), forEach),
      tenths: fc.integer({ min: 2, max: 9 }),
    });
    fc.assert(
      fc.property(smallGraph(8), draws, (graph, { costs, decided, tenths }) => {
        fc.pre(graph.edgeCount > 0);
        const nodes = upTo(graph.nodeCount);
        const plans = allSubsets(nodes).map((plan) => ({ plan, lambda: denseLambda(graph, plan) }));
        const ceiling = (tenths / 10) * denseLambda(graph);
        const relaxation = fitted(graph, costs.slice(0, nodes.length), ceiling, 3);
        for (const status of [nodes.map(() => OPEN), decided.slice(0, nodes.length)]) {
          relaxation.status.set(status);
          relaxation.refresh(ceiling);
          const fits = (plan: number[]) =>
            nodes.every((node) => status[node] !== (plan.includes(node) ? KEPT : REMOVED));
          const toPay = (plan: number[]) =>
            plan.reduce((sum, node) => sum + (status[node] === OPEN ? costs[node] : 0), 0);
          for (const level of [ceiling, 0.8 * ceiling]) {
            finish(relaxation.optimise(level, 20));
            const meeting = plans.filter(({ plan, lambda }) => lambda <= level && fits(plan));
            const least = Math.min(...meeting.map(({ plan }) => toPay(plan)));
            expect(relaxation.boundAt(level)).toBeLessThanOrEqual(least);
            if (least > 0 && relaxation.boundAt(level) > 0.9 * least) tight++;
          }
        }
      }),
      { numRuns: 150 },
    );
    expect(tight).toBeGreaterThan(100);
  });

  it('claims nothing above its ceiling', () => {
    const star = graphFromEdges(upTo(16).map((leaf) => [16, leaf]));
    expect(fitted(star, Array(17).fill(1), 2, 1).boundAt(2.5)).toBe(-Infinity);
  });

  it('knows that a clique keeps at most t + 1 nodes, where edges alone allow half', () => {
    const clique = graphFromEdges(upTo(30).flatMap((a) => upTo(a).map((b) => [a, b] as const)));
    const costs = Array(30).fill(1);
    expect(fitted(clique, costs, 9, 0).boundAt(9)).toBeLessThan(15);
    expect(fitted(clique, costs, 9, 6).boundAt(9)).toBeGreaterThan(19);
    expect(fitted(clique, costs, 9, 6).boundAt(9)).toBeLessThanOrEqual(20);
  });
});
