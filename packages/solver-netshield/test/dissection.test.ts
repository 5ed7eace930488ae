import { createEigenshield } from '@eigenshield/app';
import { finish } from '@eigenshield/core';
import { graphFromEdges, interventionOf } from '@eigenshield/graphs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allSubsets, smallProblem } from '../../../test/support/small-graphs.js';
import { betweennessFrom } from '../src/betweenness.js';
import { FlowNetwork } from '../src/vertex-cut.js';

const app = createEigenshield({ workers: 1 });
const upTo = (count, from = 0) => Array.from({ length: count }, (_, at) => from + at);
const clique = (nodes) => nodes.flatMap((a) => nodes.filter((b) => b > a).map((b) => [a, b]));

describe('a vertex cut', () => {
  it('is the cheapest set that parts the sources from the sinks', () => {
    const property = fc.property(smallProblem(8), ({ subject: graph, size, costs }) => {
      const [sources, sinks] = [upTo(size >> 2 || 1), [size - 1]];
      const separates = (cut) => {
        const reached = new Set(sources.filter((node) => !cut.includes(node)));
        for (const node of reached) {
          const around = graph.neighbours.subarray(graph.offsets[node], graph.offsets[node + 1]);
          for (const other of around) if (!cut.includes(other)) reached.add(other);
        }
        return !reached.has(size - 1);
      };
      const costOf = (cut) => cut.reduce((sum, node) => sum + costs[node], 0);
      const network = new FlowNetwork(graph, upTo(size), (node) => costs[node]);
      const cut = finish(network.cut(sources, sinks, { mostCost: Infinity, mostWork: Infinity }));
      const least = Math.min(...allSubsets(upTo(size)).filter(separates).map(costOf));
      expect([separates(cut), costOf(cut)]).toEqual([true, expect.closeTo(least, 9)]);
    });
    fc.assert(property, { numRuns: 100 });
  });
});

describe('the structural orders', () => {
  // Two cliques, joined only through node 20, which has the least degree of all.
  const edges = [
    ...clique(upTo(10)),
    ...clique(upTo(10, 10)),
    [0, 20],
    [1, 20],
    [10, 20],
    [11, 20],
  ];
  const dumbbell = graphFromEdges(edges);

  it.each(['dissection', 'betweenness'])('%s takes the bottleneck first', async (solver) => {
    const { front } = await app.solve(dumbbell, solver, { k: 1, cost: 'unit' }).result;
    expect(front[0].nodes).toEqual(['20']);
  });

  it('counts the ordered pairs that a node of a path lies between', () => {
    const path = graphFromEdges(upTo(4).map((node) => [node, node + 1]));
    const scores = finish(
      betweennessFrom(interventionOf({ subject: path }), upTo(5), new Uint8Array(5)),
    );
    expect([...scores]).toEqual([0, 6, 8, 6, 0]);
  });
});
