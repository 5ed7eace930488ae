import { readFile } from 'node:fs/promises';
import { strongComponents } from '@eigenshield/common';
import { finish } from '@eigenshield/core';
import { readEdgeCosts, readEdgeList, readGraph, writeGraph } from '@eigenshield/graph-io';
import {
  costsOf,
  edgeCalled,
  edgesOf,
  fingerprint,
  fromGraphology,
  graphFromEdges,
  largestComponent,
  toGraphology,
  withImmune,
} from '@eigenshield/graphs';
import Graphology from 'graphology';
import { describe, expect, it } from 'vitest';
import { pathOf, read, saved } from './files.js';

const arcText = (graph, values = graph.weights) =>
  Array.from(
    edgesOf(graph),
    ([from, to, , arc]) => `${graph.ids[from]}>${graph.ids[to]}${values ? `=${values[arc]}` : ''}`,
  )
    .sort()
    .join(' ');

const graphMl = (byDefault, edges) =>
  `<graphml><graph edgedefault="${byDefault}"><node id="1"/><node id="2"/><node id="3"/>${edges}</graph></graphml>`;
const gexf = (byDefault, edges) =>
  `<gexf><graph ${byDefault}><nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges>${edges}</edges></graph></gexf>`;
const gml = (head) =>
  `graph [ ${head} node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 2 target 1 ] edge [ source 2 target 3 ] ]`;
const edge = (from, to, more = '') => `<edge source="${from}" target="${to}" ${more}/>`;
const json = (rest) =>
  JSON.stringify({
    ...rest,
    nodes: [1, 2, 3].map((id) => ({ id })),
    links: [1, 3].map((target) => ({ source: 2, target })),
  });
const [ARCS, BOTH, MIXED] = ['2>1 2>3', '1>2 2>1 2>3 3>2', '2>1 2>3 3>2'];

describe('with directed', () => {
  it.each([
    ['an edge list', 'source,target\n2,1\n2,3\n', ARCS],
    ['columns in another order', 'to,from\n1,2\n3,2\n', ARCS],
    ['an edge list that says it has none', '# Undirected graph: x\n2 1\n2 3\n', BOTH],
    ['a matrix, by rows', ',1,2,3\n1,0,0,0\n2,1,0,1\n3,0,0,0\n', ARCS],
    ['GML', gml('directed 1'), ARCS],
    ['GML, by default', gml(''), BOTH],
    ['GraphML', graphMl('directed', edge(2, 1) + edge(2, 3)), ARCS],
    ['mixed GraphML', graphMl('undirected', edge(2, 1, 'directed="true"') + edge(2, 3)), MIXED],
    ['GEXF', gexf('defaultedgetype="directed"', edge(2, 1) + edge(2, 3)), ARCS],
    ['mixed GEXF', gexf('', edge(2, 1, 'type="directed"') + edge(2, 3, 'type="mutual"')), MIXED],
    [
      'XGMML',
      `<graph xmlns="http://www.cs.rpi.edu/XGMML" directed="1"><node id="1"/><node id="2"/><node id="3"/>${edge(2, 1)}${edge(2, 3)}</graph>`,
      ARCS,
    ],
    ['node-link JSON', json({ directed: true }), ARCS],
    ['JSON that does not say', json({}), ARCS],
    ['undirected JSON', json({ directed: false }), BOTH],
    ['mixed Pajek', '*Vertices 3\n*Arcs\n2 1\n*Edges\n2 3\n', MIXED],
    ['Pajek lists', '*Vertices 3\n*Arcslist\n2 1 3\n', ARCS],
    ['Matrix Market', '%%MatrixMarket matrix coordinate pattern general\n3 3 2\n2 1\n2 3\n', ARCS],
    [
      'symmetric Matrix Market',
      '%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n',
      BOTH,
    ],
    [
      'dense Matrix Market, by columns',
      '%%MatrixMarket matrix array integer general\n3 3\n0\n1\n0\n0\n0\n0\n0\n1\n0\n',
      ARCS,
    ],
    ['DOT', 'digraph { 2 -> 1; 2 -> 3 }', ARCS],
    ['undirected DOT', 'graph { 1 -- 2 -- 3 }', BOTH],
    ['DIMACS', 'p sp 3 2\na 2 1 1\na 2 3 1\n', ARCS],
    ['undirected DIMACS', 'p edge 3 2\ne 2 1\ne 2 3\n', BOTH],
    ['DL', 'dl n=3 format=edgelist1 data:\n2 1\n2 3\n', ARCS],
    ['half a DL matrix', 'dl n=3 format=lowerhalf data:\n0\n1 0\n0 1 0\n', BOTH],
  ])('reads %s', async (_name, content, arcs) => {
    const graph = await read(content, { directed: true });
    expect([graph.directed, arcText(graph), graph.edgeCount]).toEqual([
      true,
      arcs,
      arcs.split(' ').length,
    ]);
    expect(graph.notes.join().includes('an arc each way')).toBe(arcs !== ARCS);
    expect((await read(content)).directed).toBeUndefined();
  });

  it('adds up the weights of arcs that go the same way, and no others', async () => {
    const graph = await read('source,target,w\na,b,1\nb,a,2\na,b,4\na,a,9\n', {
      directed: true,
      weights: 'w',
    });
    expect(arcText(graph)).toBe('a>b=5 b>a=2');
    expect(graph.notes).toEqual([
      'Merged 1 duplicate arc, adding up their weights; dropped 1 loop.',
    ]);
  });

  it('has a fingerprint of its own', async () => {
    const [plain, directed] = [await read(gml('')), await read(gml(''), { directed: true })];
    expect(fingerprint(directed)).not.toBe(fingerprint(plain));
  });

  it('counts neighbours either way for degree, and for what is connected', () => {
    const graph = graphFromEdges(
      [
        ['x', 'y'],
        ['b', 'a'],
        ['a', 'b'],
        ['c', 'a'],
      ],
      { directed: true },
    );
    expect([...costsOf(graph, 'degree')]).toEqual([1, 1, 1, 2, 1]);
    expect(arcText(largestComponent(graph))).toBe('a>b b>a c>a');
    expect(finish(strongComponents(graph)).sizes.toSorted((a, b) => a - b)).toEqual([1, 1, 1, 2]);
  });

  it('goes to graphology and back', () => {
    const mixed = new Graphology();
    mixed.mergeDirectedEdge(2, 1);
    mixed.mergeUndirectedEdge(2, 3);
    const graph = fromGraphology(mixed, { directed: true });
    expect(arcText(graph)).toBe(MIXED);
    expect(arcText(fromGraphology(toGraphology(graph), { directed: true }))).toBe(MIXED);
  });
});

describe.each(['gml', 'graphml', 'gexf'])('a written .%s file', (ending) => {
  it.each([true, false])('keeps direction (%s) and marks the cut edges', async (directed) => {
    const graph = graphFromEdges(
      [
        ['b', 'a', 2],
        ['a', 'c', 3],
        ['c', 'b', 0.5],
      ],
      { directed },
    );
    const path = pathOf(`cut.${ending}`);
    await writeGraph(graph, path, { edges: [['c', 'b']] });
    expect(arcText(await readGraph(path, { directed, weights: 'weight' }))).toBe(arcText(graph));
    const marks = (await readFile(path, 'utf8')).match(/cut 1|"cut">true|"cut" value="true"/g);
    expect(marks).toHaveLength(1);
    expect((await readGraph(path)).notes.join().includes('--directed')).toBe(directed);
  });
});

describe('edge attributes', () => {
  const table = 'source,target,seats,price\na,b,7,0\nb,c,8,2.5\nc,a,9,4\nx,y,1,1\n';

  it('are kept beside the weights, 0 included, and follow their edges', async () => {
    const graph = await read(table, {
      weights: 'seats',
      edgeAttributes: ['price'],
      largestComponent: true,
    });
    expect(arcText(graph)).toBe('a>b=7 a>c=9 b>c=8');
    expect(arcText(graph, graph.edgeAttributes.get('price'))).toBe('a>b=0 a>c=4 b>c=2.5');
    const left = withImmune(graph, [0]);
    expect(arcText(left, left.edgeAttributes.get('price'))).toBe('b>c=2.5');
  });

  it('are refused where one is missing, by the flag that asked for them', async () => {
    await expect(read(table, { edgeAttributes: ['prize'] })).rejects.toThrow(
      /"prize" for --cost.*"price"/,
    );
    const partial = gml('').replace('target 1', 'target 1 price 3');
    await expect(read(partial, { edgeAttributes: ['price'] })).rejects.toThrow(
      '"price" is missing on 1 edge',
    );
  });
});

describe('tables of edges', () => {
  it.each([
    'a,b,2\nb,c,0.5\n',
    'a b 2\nb c 0.5\n',
    'cost;to;from\n2;b;a\n0,5;c;b\n',
    ',source,target,price\n0,a,b,$2\n1,b,c,$0.50\n',
    'one,other,fare\na,b,2\nb,c,0.5\n',
  ])('give costs from %j', async (content) => {
    expect(await readEdgeCosts(saved(content))).toEqual([
      ['a', 'b', 2],
      ['b', 'c', 0.5],
    ]);
  });

  it.each([
    ['a,2\nb,3\n', /three columns/],
    ['a,b,1,2\nb,c,3,4\n', /Several columns/],
    ['a,b,1\nb,c,-1\n', /line 2: The cost is negative/],
  ])('refuse the costs %j', async (content, message) => {
    await expect(readEdgeCosts(saved(content))).rejects.toThrow(message);
  });

  it('give a list, unless they are a list of nodes', async () => {
    expect(await readEdgeList(saved('source,target\na,b\n'))).toEqual([['a', 'b']]);
    expect(await readEdgeList(saved('a b\nc d\n'))).toHaveLength(2);
    expect(await readEdgeList(saved('a\nb\n'))).toBeUndefined();
    expect(await readEdgeList(saved('id,name\na,Ann\nb,Bo\n'))).toBeUndefined();
  });
});

it('reads the name of an edge where ids hold separators too', () => {
  const graph = graphFromEdges([
    ['a-1', 'b:2'],
    ['x', 'y-z'],
    ['x-y', 'z'],
  ]);
  for (const text of ['a-1:b:2', 'a-1 -> b:2', 'a-1-b:2', 'a-1 – b:2']) {
    expect(edgeCalled(graph, text)).toEqual(['a-1', 'b:2']);
  }
  expect(() => edgeCalled(graph, 'x-y-z')).toThrow('could be the edge');
  expect(() => edgeCalled(graph, 'x:q')).toThrow('no node "q"');
});
