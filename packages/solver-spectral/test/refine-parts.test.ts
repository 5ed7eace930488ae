import { createRandom, finish, type Problem } from '@eigenshield/core';
import { type Graph, sampleGraph } from '@eigenshield/graphs';
import { SpectralRadius } from '@eigenshield/spectral';
import { createEigenshield } from '@eigenshield/app';
import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { createSearchSpace } from '../../core/src/problem/search-space.js';
import { adjacency, denseLambda, smallGraph } from '../../../test/support/small-graphs.js';
import { Front } from '../src/base/front.js';
import { preprocess } from '../src/base/instance.js';
import { WorkCounter } from '../src/base/work-counter.js';
import { createContext } from '../src/refine/context.js';
import { inverseIteration } from '../src/refine/nodes/inverse-iteration.js';
import { methodsFor } from '../src/refine/methods.js';
import { nodePowerHeuristic } from '../src/refine/nodes/power-heuristic.js';
import { recombine } from '../src/refine/nodes/recombine.js';
import { schurSubproblem, wholeGraph } from '../src/refine/nodes/subproblem.js';
import { NodeTableau } from '../src/refine/nodes/tableau.js';
import { MOST_LOAD } from '../src/refine/tableau.js';

const radius = createEigenshield().service(SpectralRadius);

function contextOf(graph: Graph) {
  const problem: Problem = {
    ...createSearchSpace({ size: graph.nodeCount, subject: graph, objectives: [] }),
    objectives: [{ name: 'eigen-drop', sense: 'max', tolerance: 0 }],
  };
  const instance = finish(preprocess(problem, radius));
  return createContext(instance, createRandom(1), 1, methodsFor(instance));
}

function tableauOf(graph: Graph, threshold: number) {
  const matrix = Float64Array.from(adjacency(graph).to1DArray());
  const tableau = new NodeTableau(matrix, graph.nodeCount, new WorkCounter());
  tableau.reset(threshold);
  return tableau;
}

const removedIn = ({ isTaken }: NodeTableau) => [...isTaken.keys()].filter((node) => isTaken[node]);

describe('the tableau', () => {
  it('says which nodes can be dropped, and estimates λ, through commits and roll-backs', () => {
    const moves = fc.array(fc.tuple(fc.nat(), fc.nat(3)), { minLength: 20, maxLength: 40 });
    fc.assert(
      fc.property(smallGraph(9), fc.constantFrom(0.93, 1.71, 2.57), moves, (graph, t, steps) => {
        const tableau = tableauOf(graph, t);
        const estimateRatio = inverseIteration(tableau);
        for (const [draw, action] of steps) {
          const node = draw % graph.nodeCount;
          const others = removedIn(tableau).filter((other) => other !== node);
          const fits = !tableau.isTaken[node] || tableau.load(node) < MOST_LOAD;
          expect(fits).toBe(denseLambda(graph, others) < t);
          if (!fits) continue;
          tableau.toggle(node);
          const lambda = denseLambda(graph, removedIn(tableau));
          const estimate = t * estimateRatio(1);
          expect(estimate).toBeLessThan(lambda + 1e-8);
          expect(estimate).toBeGreaterThan(lambda - 0.05 * t);
          if (action === 0) tableau.rollBack();
          else if (action === 1 || tableau.togglesLeft === 0) tableau.commit();
        }
      }),
      { numRuns: 60 },
    );
  });

  it('has not drifted when it asks to be reset', () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 30, links: 2, seed: 1 });
    const [used, fresh] = [tableauOf(graph, 3.1), tableauOf(graph, 3.1)];
    const random = createRandom(1);
    for (let move = 0; move < 100_000 && !used.needsReset; move++) {
      const node = random.int(30);
      if (!used.isTaken[node] || used.load(node) < MOST_LOAD) used.toggle(node);
      used.commit();
    }
    for (const node of used.isTaken.keys()) {
      if (!used.isTaken[node]) fresh.toggle(node);
      fresh.commit();
    }
    for (const node of removedIn(used)) {
      expect(used.diagonal[node]).toBeCloseTo(fresh.diagonal[node], 6);
    }
  });
});

describe('a Schur-complement subproblem', () => {
  it("has the graph's λ when that is the threshold", () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 60, links: 3, seed: 2 });
    const lambda = denseLambda(graph, [1, 4, 30]);
    const nodes = [0, 1, 2, 3, 4, 5, 6, 7];
    const subproblem = finish(schurSubproblem(contextOf(graph), [0, 2, 30], nodes, lambda));
    const kept = [0, 2, 3, 5, 6, 7];
    const block = Matrix.from1DArray(8, 8, subproblem.matrix).selection(kept, kept);
    const { realEigenvalues } = new EigenvalueDecomposition(block, { assumeSymmetric: true });
    expect(Math.max(...realEigenvalues)).toBeCloseTo(lambda, 5);
    expect(subproblem.planOf(subproblem.takenBy([1, 4]))).toEqual([30, 1, 4]);
  });
});

describe('recombining', () => {
  it('costs no more than the cheaper plan, and leaves no more λ than the worse', () => {
    const plans = fc.tuple(fc.uniqueArray(fc.nat(8)), fc.uniqueArray(fc.nat(8)));
    fc.assert(
      fc.property(smallGraph(9), plans, (graph, [first, second]) => {
        const subproblem = wholeGraph(contextOf(graph));
        const [child, other] = [subproblem.takenBy(first), subproblem.takenBy(second)];
        const cheaper = Math.min(subproblem.costOf(child), subproblem.costOf(other));
        recombine(subproblem, child, other);
        const worse = Math.max(denseLambda(graph, first), denseLambda(graph, second));
        expect(subproblem.costOf(child)).toBeLessThanOrEqual(cheaper);
        expect(denseLambda(graph, subproblem.planOf(child))).toBeLessThan(worse + 1e-9);
      }),
    );
  });
});

describe('the power heuristic', () => {
  it('brings λ close to the threshold of each of its lanes', () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 120, links: 3, seed: 3 });
    const thresholds = [2.5, 4, 6, 5];
    const heuristic = finish(nodePowerHeuristic(contextOf(graph)));
    const ramps = thresholds.map((to) => ({ from: 10, to }));
    const plans = finish(heuristic.run(ramps, 200));
    for (const [lane, threshold] of thresholds.entries()) {
      expect(denseLambda(graph, plans[lane]) / threshold).toBeGreaterThan(0.85);
      expect(denseLambda(graph, plans[lane]) / threshold).toBeLessThan(1.03);
    }
  });
});

describe('a front', () => {
  it('keeps just the points that nothing dominates', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(8), fc.nat(8))), (points) => {
        const offered = points.map(([cost, loss]) => ({ plan: [], cost, loss }));
        const lowest = (cost: number) =>
          Math.min(...offered.filter((point) => point.cost <= cost).map(({ loss }) => loss));
        const nonDominated = [...Array(9).keys()].filter((cost) => lowest(cost) < lowest(cost - 1));
        expect(new Front(0, offered).points).toEqual(
          nonDominated.map((cost) => ({ plan: [], cost, loss: lowest(cost) })),
        );
      }),
    );
  });
});
