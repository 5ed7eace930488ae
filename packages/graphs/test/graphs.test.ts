import { readGraph } from '@eigenshield/graph-io';
import {
  components,
  costsOf,
  fingerprint,
  fromGraphology,
  graphFromEdges,
  largestComponent,
  sampleGraph,
  toGraphology,
} from '@eigenshield/graphs';
import fc from 'fast-check';
import { MultiDirectedGraph } from 'graphology';
import { describe, expect, it } from 'vitest';
import { edgeText } from '../../graph-io/test/files.js';

describe('graphFromEdges', () => {
  it('gives the ascending rows of the simple graph, whatever is repeated', () => {
    const edges = fc.array(fc.tuple(fc.nat(7), fc.nat(7)), { maxLength: 400, size: 'max' });
    const nodes = [...Array(8).keys()];
    fc.assert(
      fc.property(edges, (given) => {
        const { offsets, neighbours, edgeCount } = graphFromEdges(given, { nodes });
        const joined = (a: number, b: number) =>
          a !== b && given.some(([s, t]) => s === a && t === b);
        const rows = nodes.map((a) => nodes.filter((b) => joined(a, b) || joined(b, a)));
        expect(nodes.map((a) => [...neighbours.subarray(offsets[a], offsets[a + 1])])).toEqual(
          rows,
        );
        expect(edgeCount).toBe(rows.flat().length / 2);
      }),
    );
  });

  it('sorts and merges the edges of thousands of nodes', () => {
    const nodes = [...Array(5000).keys()];
    const ring = nodes.map((node) => [node, (node + 2049) % 5000, node + 1]);
    const { neighbours, weights } = graphFromEdges([...ring, ...ring.toReversed()], { nodes });
    const rows = nodes.flatMap((node) => {
      const before = (node + 5000 - 2049) % 5000;
      return [
        [(node + 2049) % 5000, 2 * node + 2],
        [before, 2 * before + 2],
      ].sort((a, b) => a[0] - b[0]);
    });
    expect(Array.from(neighbours, (node, at) => [node, weights![at]])).toEqual(rows);
  });

  it('is weighted if any edge is', () => {
    expect(
      edgeText(
        graphFromEdges([
          ['a', 'b'],
          ['b', 'c', 2],
        ]),
      ),
    ).toBe('a-b=1 b-c=2');
    expect(() => graphFromEdges([['a', 'b', NaN]])).toThrow(/"a" to "b" has weight NaN/);
  });
});

describe('components', () => {
  const graph = graphFromEdges(
    [
      ['a', 'b', 1],
      ['c', 'e', 2],
      ['e', 'd', 3],
    ],
    { nodes: ['z', 'd'] },
  );

  it('come largest first', () => {
    expect(components(graph)).toEqual([[1, 4, 5], [2, 3], [0]]);
  });

  it('keep their weights, labels and attributes when the largest is taken', () => {
    const names = graph.ids.map((id) => id.toUpperCase());
    const largest = largestComponent({
      ...graph,
      labels: names,
      attributes: new Map([['n', names]]),
    });
    expect(edgeText(largest)).toBe('c-e=2 d-e=3');
    expect(largest.labels).toEqual(['D', 'C', 'E']);
    expect(largest.attributes.get('n')).toEqual(['D', 'C', 'E']);
    expect(largest.notes).toEqual(['Kept the largest of 3 components: 3 of 6 nodes.']);
  });
});

it('fingerprints ids, edges and weights', () => {
  const edges = [
    ['a', 'b'],
    ['a', 'c'],
    ['a', 'b', 2],
    ['a', 'a'],
  ];
  const prints = edges.map((edge) => fingerprint(graphFromEdges([edge], { nodes: ['a', 'b'] })));
  expect(new Set(prints).size).toBe(4);
  expect(
    fingerprint(
      graphFromEdges([
        ['a', 'b'],
        ['b', 'a'],
      ]),
    ),
  ).toBe(prints[0]);
});

it('converts any graphology graph, and back', () => {
  const source = new MultiDirectedGraph();
  source.addNode('a', { label: 'Ann', cost: 2 });
  source.mergeEdge('a', 'b', { hours: 2 });
  source.mergeEdge('b', 'a', { hours: 3 });
  source.mergeEdge('b', 'b', { hours: 1 });
  const graph = fromGraphology(source, { weights: 'hours' });
  expect(graph.notes).toEqual([
    'Symmetrised 2 arcs (--directed keeps their direction); merged 1 duplicate edge, adding up their weights; dropped 1 loop.',
  ]);
  const back = toGraphology(graph);
  expect(back.getNodeAttributes('a')).toEqual({ label: 'Ann', cost: 2 });
  expect(back.getEdgeAttributes('b', 'a')).toEqual({ weight: 5 });
});

describe('samples', () => {
  it.each([
    ['karate', 34, 78],
    ['barbell', 13, 32],
    ['barbell,clique=3', 7, 8],
    ['erdos-renyi', 100, 294],
    ['erdos-renyi,nodes=10,edges=45', 10, 45],
    ['erdos-renyi,nodes=11,edges=55', 11, 55],
    ['erdos-renyi,nodes=2', 2, 1],
    ['barabasi-albert', 100, 294],
    ['barabasi-albert,nodes=50,links=1,seed=7', 50, 49],
  ])('%s has %i nodes and %i edges', async (name, nodeCount, edgeCount) => {
    expect(await readGraph(`sample:${name}`)).toMatchObject({ nodeCount, edgeCount, notes: [] });
  });

  it('joins the barbell through its last node', () => {
    expect(edgeText(sampleGraph('barbell', { clique: 2 }))).toBe('1-2 2-5 3-4 3-5');
  });

  it.each(['erdos-renyi', 'barabasi-albert'])('%s depends on its seed alone', (name) => {
    const [first, again, other] = [1, 1, 2].map((seed) => fingerprint(sampleGraph(name, { seed })));
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  it('gives Erdős–Rényi Poisson degrees, and Barabási–Albert its 2 / (m + 2) of least degree', () => {
    const nodes = 20_000;
    const share = (name: string, parameters: object, degree: number) =>
      costsOf(sampleGraph(name, { nodes, ...parameters }), 'degree').filter((d) => d === degree)
        .length / nodes;
    expect(share('erdos-renyi', { edges: nodes }, 0)).toBeCloseTo(Math.exp(-2), 2);
    expect(share('barabasi-albert', { links: 3 }, 3)).toBeCloseTo(0.4, 1.7);
  });

  it.each([
    ['karat', /Did you mean "karate"/],
    ['barbell,cliqe=3', /Did you mean "clique"/],
    ['barbell,6', /NAME=VALUE/],
    ['erdos-renyi,nodes=many', /"nodes" is "many"/],
    ['erdos-renyi,nodes=4,edges=7', /at most 6 edges/],
  ])('refuses %s', async (name, message) => {
    await expect(readGraph(`sample:${name}`)).rejects.toThrow(message);
  });
});
