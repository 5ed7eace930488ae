import { denseEigenSolver } from '@eigenshield/app';
import { finish } from '@eigenshield/core';
import { readGraph } from '@eigenshield/graph-io';
import { sampleGraph } from '@eigenshield/graphs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeShared, sharedPath } from '../../../test/support/shared.js';
import { denseLambda, smallGraph } from '../../../test/support/small-graphs.js';
import { findCeiling } from '../src/kernel/ceiling.js';
import { SparseKernel } from '../src/kernel/sparse-kernel.js';
import { clique, type Edge, graphOn, path, range, residual, solverWith } from './support.js';

const sparse = solverWith();

describe.each([
  ['sparse', sparse],
  ['dense', solverWith(denseEigenSolver)],
])('the %s kernel', (_, solver) => {
  it('gives a non-negative unit eigenvector of the largest eigenvalue', () => {
    fc.assert(
      fc.property(smallGraph(24), fc.uniqueArray(fc.nat(23), { maxLength: 12 }), (graph, nodes) => {
        const removed = nodes.filter((node) => node < graph.nodeCount);
        const kernel = solver.open(graph);
        const pair = finish(kernel.pair(removed));
        expect(pair.value).toBeCloseTo(denseLambda(graph, removed), 10);
        expect(finish(kernel.value(removed))).toBe(pair.value);
        expect(residual(graph, pair, removed)).toBeLessThan(1e-8);
        expect(Math.hypot(...pair.vector)).toBeCloseTo(+(removed.length < graph.nodeCount), 12);
        expect(Math.min(...pair.vector)).toBeGreaterThanOrEqual(0);
        expect(removed.filter((node) => pair.vector[node] !== 0)).toEqual([]);
      }),
      { numRuns: 400 },
    );
  });
});

describe('the sparse kernel', () => {
  const ofPath = (nodes: number) => 2 * Math.cos(Math.PI / (nodes + 1));
  const grid = (side: number) =>
    range(side).flatMap((line) => [
      ...path(side, line * side),
      ...range(side - 1).map((at): Edge => [at * side + line, (at + 1) * side + line]),
    ]);
  const star = (leaves: number) => range(leaves).map((leaf): Edge => [leaves, leaf]);

  it.each<[string, number, Edge[], number]>([
    ['a long path', 6000, path(6000), ofPath(6000)],
    ['a grid', 10_000, grid(100), 2 * ofPath(100)],
    ['an even cycle', 500, [...path(500), [0, 499]], 2],
    ['a star', 50_001, star(50_000), Math.sqrt(50_000)],
    ['two equal cliques', 20, [...clique(10), ...clique(10, 10)], 9],
    ['two paths a node apart', 2001, [...path(1000), ...path(1001, 1000)], ofPath(1001)],
    ['a clique beside a wider star', 66, [...star(55), ...clique(10, 56)], 9],
    ['a graph with huge weights', 5, clique(5, 0, 1e150), 4e150],
    ['a graph with tiny weights', 5, clique(5, 0, 1e-150), 4e-150],
  ])('matches the closed form for %s', (_, nodeCount, edges, expected) => {
    const graph = graphOn(nodeCount, edges);
    const pair = finish(sparse.open(graph).pair([]));
    expect(Math.abs(pair.value / expected - 1)).toBeLessThan(2e-11);
    expect(residual(graph, pair) / expected).toBeLessThan(1e-9);
  });

  it.each([1e-3, 1e-6, 1e-8, 1e-9, 1e-10, 0])('separates joined cliques %d apart', (difference) => {
    const edges = [...clique(30), ...path(12, 29), ...clique(30, 40, 1 + difference)];
    const graph = graphOn(70, edges);
    const value = finish(sparse.open(graph).value([]));
    expect(Math.abs(value / denseLambda(graph) - 1)).toBeLessThan(2e-11);
  });

  it('finds a small leader at the far end of a long tail', () => {
    // The uniform start is almost an eigenvector of the cycle, whose eigenvalue is 2.
    const graph = graphOn(20_001, [...path(20_000), [0, 19_999], [0, 20_000]]);
    expect(finish(sparse.open(graph).value([]))).toBeCloseTo(Math.sqrt(2 + Math.sqrt(5)), 10);
  });

  it('gives zero without edges, and without nodes', () => {
    const kernel = sparse.open(graphOn(4, []));
    expect(finish(kernel.pair([]))).toEqual({ value: 0, vector: new Float64Array(4).fill(0.5) });
    expect(finish(kernel.value(range(4)))).toBe(0);
  });

  it('answers the same after other work, finished or abandoned', () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 5000, links: 2, seed: 1 });
    const fresh = finish(sparse.open(graph).pair([3, 7]));
    const kernel = sparse.open(graph);
    finish(kernel.pair(range(400)));
    const abandoned = kernel.pair([1]);
    for (const _ of range(5)) expect(abandoned.next().done).toBe(false);
    expect(finish(kernel.pair([7, 3]))).toEqual(fresh);
  });

  it('does not take a run that was cut short for a converged one', () => {
    const { subgraph, lanczos } = new SparseKernel(graphOn(500, path(500)));
    finish(subgraph.keepAllBut([]));
    finish(subgraph.layOut(0, 1));
    lanczos.begin({});
    const goal = { floor: 0, levelAbove: (x: number) => x + 1e-10, leastOverlap: () => 1 / 500 };
    expect(finish(findCeiling(lanczos, { ...goal, mostSteps: 200 }))).toBeUndefined();
  });
});

describeShared('λ of the reference graphs', () => {
  it.each([
    ['karate.gml', 6.725697728],
    ['usa.gml', 17.031770033],
    ['pandemic.gml', 4.34302722],
    ['dolphins.gml', 7.193614015],
    ['erdos-renyi.gml', 6.859192985],
    ['barabasi-albert.gml', 10.954309798],
    ['day3.gml', 12.728918144],
    ['day1.gml', 14.799590695],
    ['power.gml', 7.483051329],
    ['ca-GrQc.txt', 45.616648436],
    ['wiki-Vote.txt', 138.150225387],
    ['as-oregon1.txt', 58.721074025],
    ['email-enron.txt', 118.417714889],
  ])('%s', async (file, lambda) => {
    const graph = await readGraph(sharedPath('graphs', file));
    expect(finish(sparse.open(graph).value([])).toFixed(9)).toBe(lambda.toFixed(9));
  });
});
