import { graphFromEdges, sampleGraph } from '@eigenshield/graphs';
import { sketchNetwork } from '@eigenshield/report';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { smallGraph } from '../../../test/support/small-graphs.js';

const edgesOf = ({ ids, offsets, neighbours }) =>
  ids.flatMap((id, node) =>
    Array.from(
      neighbours.subarray(offsets[node], offsets[node + 1]),
      (other: number) => `${id} ${ids[other]}`,
    ),
  );
const drawnEdges = ({ nodes, edges }) =>
  edges.flatMap(([a, b]) => [`${nodes[a].id} ${nodes[b].id}`, `${nodes[b].id} ${nodes[a].id}`]);

describe('sketchNetwork', () => {
  it('keeps the whole of a small graph', () => {
    fc.assert(
      fc.property(smallGraph(), (graph) => {
        const sketch = sketchNetwork(graph, []);
        expect(sketch.nodes.map(({ id }) => id)).toEqual(graph.ids);
        expect(drawnEdges(sketch).sort()).toEqual(edgesOf(graph).sort());
      }),
    );
  });

  it('keeps the planned nodes of a large graph, its hubs, and real edges to all', () => {
    const graph = sampleGraph('barabasi-albert', { nodes: 20_000 });
    const planned = graph.ids.slice(-10);
    const sketch = sketchNetwork(graph, [{ nodes: [] }, { nodes: planned }]);
    const degrees = graph.ids.map((_, node) => graph.offsets[node + 1] - graph.offsets[node]);
    const hub = graph.ids[degrees.indexOf(Math.max(...degrees))];
    const real = new Set(edgesOf(graph));

    expect(sketch.nodes.length).toBeLessThanOrEqual(320);
    expect(sketch.nodes.map(({ id }) => id)).toEqual(expect.arrayContaining([...planned, hub]));
    expect(drawnEdges(sketch).filter((edge) => !real.has(edge))).toEqual([]);
    expect(new Set(sketch.edges.flat()).size).toBe(sketch.nodes.length);
  });

  it('thins a dense graph, keeping its heaviest edges and every node', () => {
    const nodes = [...Array(150).keys()];
    const edges = nodes.flatMap((a) => nodes.slice(a + 1).map((b) => [a, b, b === a + 1 ? 9 : 1]));
    const sketch = sketchNetwork(graphFromEdges(edges), []);
    expect(sketch.nodes).toHaveLength(150);
    expect(sketch.edges).toHaveLength(4000);
    expect(sketch.edges.filter(([a, b]) => b === a + 1)).toHaveLength(149);
  });

  it('copes with a large graph that has no edges', () => {
    const sketch = sketchNetwork(graphFromEdges([], { nodes: Array(900).keys() }), []);
    expect([sketch.nodes.length, sketch.edges.length]).toEqual([80, 0]);
  });
});
