import { createOptimiser, defineSolver, finish, type Plan } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { spectralPlugin } from '@eigenshield/spectral';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { adjacency, denseLambda, smallGraph } from '../../../test/support/small-graphs.js';
import { clique, graphOn, range, solverWith } from './support.js';

async function score(graph: Graph, plans: Plan[]) {
  let values: (readonly number[])[] = [];
  const given = defineSolver({
    name: 'given',
    summary: 'Offers fixed plans.',
    *search() {
      values = (yield plans).map((scored) => scored.values);
    },
  });
  const objectives = ['eigen-drop', 'shield-value'];
  await createOptimiser({ plugins: [spectralPlugin, given] }).solve(
    { size: graph.nodeCount, subject: graph, objectives },
    given(),
  ).result;
  return values;
}

it('scores plans by their definitions', async () => {
  const solver = solverWith();
  await fc.assert(
    fc.asyncProperty(smallGraph(12), fc.nat(4095), async (graph, mask) => {
      const plan = range(graph.nodeCount).filter((node) => (mask >> node) & 1);
      const [empty, [drop, shield]] = await score(graph, [[], plan]);
      const { value, vector: u } = finish(solver.open(graph).pair([]));
      const matrix = adjacency(graph);
      let expected = 0;
      for (const i of plan) {
        expected += 2 * value * u[i] ** 2;
        for (const j of plan) expected -= u[i] * u[j] * matrix.get(i, j);
      }
      expect(empty).toEqual([0, 0]);
      expect(drop).toBeCloseTo(denseLambda(graph) - denseLambda(graph, plan), 9);
      expect(shield).toBeCloseTo(expected, 8);
      expect(drop).toBeLessThanOrEqual(shield + 1e-9);
    }),
  );
});

it('gives exactly no drop while a tied component stands', async () => {
  const graph = graphOn(14, [...clique(7), ...clique(7, 7)]);
  const values = await score(graph, [[0], [7]]);
  expect(values.map(([drop]) => drop)).toEqual([0, 0]);
});
