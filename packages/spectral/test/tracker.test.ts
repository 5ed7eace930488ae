import { createRandom, finish } from '@eigenshield/core';
import { type Graph, sampleGraph } from '@eigenshield/graphs';
import { type EigenSolver, trackEigenpair } from '@eigenshield/spectral';
import { describe, expect, it, vi } from 'vitest';
import { SparseKernel } from '../src/kernel/sparse-kernel.js';
import { clique, type Edge, graphOn, path, range, solverWith } from './support.js';

const sparse = solverWith();

function community(seed: number, first: number, weighted = false) {
  const random = createRandom(seed);
  return clique(120, first)
    .filter(() => random.next() < 0.1)
    .map(([a, b]): Edge => [a, b, weighted ? 0.1 + 3 * random.next() : 1]);
}

describe('the tracker', () => {
  const scaleFree = sampleGraph('barabasi-albert', { nodes: 1500, links: 4, seed: 2 });

  it.each<[string, Graph]>([
    ['a scale-free graph', scaleFree],
    [
      'components that take turns to lead',
      graphOn(240, [...community(1, 0), ...community(2, 120)]),
    ],
    ['twin components', graphOn(240, [...community(1, 0), ...community(1, 120)])],
    [
      'weighted communities far apart',
      graphOn(280, [...community(3, 0, true), ...path(42, 119), ...community(4, 160, true)]),
    ],
    ['a clique that hides a second one', graphOn(100, [...clique(60), ...clique(40, 60)])],
  ])('chooses as a whole solve would on %s', (_, graph) => {
    const tracker = trackEigenpair(sparse, graph);
    const kernel = sparse.open(graph);
    const removed: number[] = [];
    const isAllowed = (node: number) => node % 31 !== 5;
    for (const step of range(70)) {
      const { vector } = finish(kernel.pair(removed));
      const node = finish(tracker.highest(isAllowed))!;
      expect(isAllowed(node)).toBe(true);
      expect(vector[node]).toBeCloseTo(Math.max(...vector.filter((_, at) => isAllowed(at))), 8);
      removed.push(node);
      tracker.remove(node);
      if (step === 40) tracker.restore(removed.shift()!);
    }
    expect(finish(tracker.pair())).toEqual(finish(kernel.pair(removed)));
  });

  it('needs few whole solves where the gap is wide', () => {
    const kernel = new SparseKernel(sampleGraph('erdos-renyi', { nodes: 1500, edges: 9000 }));
    const pair = vi.spyOn(kernel, 'pair');
    const tracker = trackEigenpair({ open: () => kernel }, kernel.graph);
    for (const _ of range(50)) tracker.remove(finish(tracker.highest(() => true))!);
    expect(pair.mock.calls.length).toBeLessThan(5);
  });

  it('asks a rebound solver at every step, with the last vector as its guess', () => {
    const kernel = sparse.open(scaleFree);
    const pair = vi.fn((removed, _start) => kernel.pair(removed));
    const solver: EigenSolver = { open: () => ({ pair, value: (plan) => kernel.value(plan) }) };
    const tracker = trackEigenpair(solver, scaleFree);
    for (const _ of range(3)) tracker.remove(finish(tracker.highest(() => true))!);
    expect(pair.mock.calls.map(([, start]) => start?.length)).toEqual([undefined, 1500, 1500]);
  });

  it("uses the warm start of an outsider's kernel", () => {
    const kernel = sparse.open(sampleGraph('erdos-renyi', { nodes: 1500, edges: 9000 }));
    const pair = vi.fn((removed, start) => kernel.pair(removed, start));
    const wrapped = { pair, value: (plan) => kernel.value(plan) };
    const warmStart = (known) => kernel.warmStart!(known);
    const tracker = trackEigenpair({ open: () => ({ ...wrapped, warmStart }) }, scaleFree);
    for (const _ of range(50)) tracker.remove(finish(tracker.highest(() => true))!);
    expect(pair.mock.calls.length).toBeLessThan(5);
  });

  it('gives a tie to the cheaper node, then the earlier', () => {
    const tracker = trackEigenpair(sparse, graphOn(4, clique(4)));
    expect(finish(tracker.highest(() => true))).toBe(0);
    expect(finish(tracker.highest(() => true, [3, 2, 1, 1]))).toBe(2);
  });

  it('offers no node outside the leading component', () => {
    const tracker = trackEigenpair(sparse, graphOn(6, [...clique(4), [4, 5]]));
    expect(finish(tracker.highest((node) => node >= 4))).toBeUndefined();
  });
});
