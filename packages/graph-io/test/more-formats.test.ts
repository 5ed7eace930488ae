import { readGraph, type ReadOptions } from '@eigenshield/graph-io';
import type { Graph } from '@eigenshield/graphs';
import { describe, expect, it } from 'vitest';
import { edgeText, read, saved } from './files.js';

const weighted = { weights: 'weight' };
const byLabel = (graph: Graph) =>
  edgeText({ ...graph, ids: graph.ids.map((id, node) => graph.labels?.[node] ?? id) });

describe('DOT, DL, DIMACS and their like', () => {
  it.each<[what: string, text: string, edges: string, options?: ReadOptions]>([
    ['a chain on one line', 'graph{a--b--c;d}', 'a-b b-c'],
    [
      'subgraphs as ends',
      'digraph { a -> {b c}; subgraph s { d -> e } -> a:n }',
      'a-b a-c a-d a-e d-e',
    ],
    ['lists of nodes', 'graph G {\ngraph [rankdir=LR]; size = "1,2"\na, b -- c\n}', 'a-c b-c'],
    [
      'DOT’s texts and comments',
      '/* one\ntwo */\ngraph "x y" {\n# three\n"a \\"b\\" \\\nc" -- "x" + "y" // four\n<p<b>q</b>> -- -1.5 }',
      '-1.5-p<b>q</b> a "b" c-xy',
    ],
    ['DOT’s labels', 'graph { node [label="\\N"]; 0 [label="Ann"]; 0 -- 1 }', '1-Ann'],
    [
      'defaults within their scope',
      'graph { edge [weight=2]; a -- b; { edge [weight=3]; b -- c } c -- d; d -- e [weight=.5] }',
      'a-b=2 b-c=3 c-d=2 d-e=0.5',
      weighted,
    ],
    ['a strict graph', 'strict graph { a -- b [weight=2]; b -- a [weight=3] }', 'a-b=3', weighted],
    ['an edge list with a node called graph', "graph x {'weight': 1}\nx y {}", 'graph-x x-y'],
    ['DL’s full matrix', 'DL N = 3\nData:\n0 2 1 2\n0 0\n1 0 0', '1-2=2 1-3=1', weighted],
    [
      'DL as UCINET exports it',
      'DL\nN=2\nFORMAT = FULLMATRIX DIAGONAL PRESENT\nROW LABELS:\n"A a"\n"B"\nCOLUMN LABELS:\n"A a"\n"B"\nLEVEL LABELS:\n"x"\nDATA:\n0 1\n1E+38 0',
      'A a-B',
    ],
    [
      'DL’s lower half',
      'dl n 3 format lowerhalf diagonal absent\nlabels:\na,b,c\ndata:\n1\n0 1',
      'a-b b-c',
    ],
    ['DL’s upper half', 'dl n=3 format=uh\ndata:\n0 1 1\n0 0\n0', '1-2 1-3'],
    [
      'DL’s embedded labels',
      'dl n=3\nlabels embedded\ndata:\na b c\nb 1 0 1\na 0 1 0\nc 0 1 0',
      'a-b b-c',
    ],
    [
      'DL’s edges',
      'dl n=4 format=edgelist1\nlabels embedded:\ndata:\nann bo\nBO cy 2',
      'ann-bo=1 bo-cy=2',
      weighted,
    ],
    ['DL’s lists', 'dl n=3, format=nodelist1\ndata:\n1 2 3\n2', '1-2 1-3'],
    ['two-mode DL', 'dl nr=2, nc=2 format=edgelist2\ndata:\n1 1\n2 1\n2 2', '1-3 2-3 2-4'],
    ['a two-mode matrix', 'dl nr=1 nc=2\nrow labels:\na\ncol labels:\nx y\ndata:\n1 1', 'a-x a-y'],
    [
      'shortest paths',
      'c roads\np sp 3 4\na 1 2 7\na 2 1 7\na 2 3 4\na 3 2 4',
      '1-2=7 2-3=4',
      weighted,
    ],
    ['PACE’s pairs', 'p tw 3 2\n1 2\nc more\n2 3', '1-2 2-3'],
    ['JSON lists of neighbours', '{"1": [2, 3], "2": [3], "3": [], "4": []}', '1-2 1-3 2-3'],
    [
      'networkx’s dictionaries',
      '{"a": {"b": {"weight": 2}}, "b": {"a": {"weight": 2}}}',
      'a-b=2',
      weighted,
    ],
    [
      'pandas’ JSON',
      '{"source":{"0":"a","1":"b"},"target":{"0":"b","1":"c"},"weight":{"0":2,"1":3}}',
      'a-b=2 b-c=3',
      weighted,
    ],
    ['JSON by columns', '{"from": [1, 2], "to": [2, 3]}', '1-2 2-3'],
    ['a matrix in JSON', '[[0,2,0],[2,0,1],[0,1,0]]', '0-1=2 1-2=1', weighted],
    ['three weighted edges in JSON', '[[0,1,5],[1,2,6],[2,0,7]]', '0-1=5 0-2=7 1-2=6', weighted],
    ['edges counted twice', 'p edge 3 4\ne 1 2\ne 2 3', '1-2 2-3'],
    [
      'XGMML’s attributes',
      '<graph xmlns="http://www.cs.rpi.edu/XGMML"><node id="1" label="a"/><node id="2" label="b"/><edge source="1" target="2"><att name="weight" type="real" value="2.5"/></edge></graph>',
      'a-b=2.5',
      weighted,
    ],
    [
      'Cytoscape’s bare list',
      '[{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b"}}]',
      'a-b',
    ],
    [
      'Matrix Market without a size',
      '%%MatrixMarket matrix coordinate pattern symmetric\n2 1\n3 1',
      '1-2 1-3',
    ],
    [
      'a size in a comment',
      '%%MatrixMarket matrix coordinate real general\n% 3 3 2\n1 1 5\n3 1 2',
      '1-3=2',
      weighted,
    ],
    [
      'Pajek’s escapes',
      '*Vertices 2\n1 "5\\" disk" 0.1 0.2\n2 "C:\\\\"\n*Edges\n1 2',
      '5" disk-C:\\',
    ],
    [
      'networkx’s Pajek',
      '*vertices 2\n1 "Al "Bo" Li" 0.0 0.0 ellipse\n2 x 0.0 0.0 ellipse\n*edges\n1 2',
      'Al "Bo" Li-x',
    ],
  ])('reads %s', async (_, text, edges, options) => {
    expect(byLabel(await read(text, options))).toBe(edges);
  });

  it.each<[what: string, text: string, message: RegExp, options?: ReadOptions]>([
    ['DOT cut short', 'graph {\na -- b', /line 2: Not valid DOT: .*the file ends/],
    ['DOT with an open text', 'graph {\n"a -- b }', /before a closing "/],
    ['two graphs in DOT', 'graph { a }\ngraph { b }', /line 2: A second graph/],
    ['DL cut short', 'dl n=3\ndata:\n0 1 1\n1 0', /line 4: The file ends before the matrix/],
    ['DL with too many values', 'dl n=2\ndata:\n0 1\n1 0\n1 1', /line 5: .*more values/],
    ['DL with too many names', 'dl n=2 format=el1 labels embedded data:\na b\nb c', /line 3: "c"/],
    ['several matrices', 'dl n=2 nm=2\ndata:\n0 1 1 0\n0 0 0 0', /several matrices/],
    ['DIMACS cut short', 'p edge 4 3\ne 1 2\ne 2 3', /after 2 of its 3 edges/],
    ['a node out of range', 'p edge 2 1\ne 1 3', /line 2: .*from 1 to 2/],
    ['a formula', 'p cnf 2 1\n1 -2 0', /formula, not a graph/],
    ['text for weights', '*Vertices 2\n*Edges\n1 2 Y', /line 3: The weight "Y"/, weighted],
    [
      'an interaction with no partner',
      'a pp b\nc pp',
      /line 2: This interaction/,
      { format: 'sif' },
    ],
    ['JSON that is no graph', '{"fruit": ["fig"], "nuts": ["pecan"]}', /not node-link JSON/],
    ['unnamed lists in JSON', '[[1,2,3,4],[0,2],[0,1],[0,4],[0,3]]', /These lists are not edges/],
    ['JSON Lines', '{"source":1,"target":2}\n{"source":2,"target":3}', /This is JSON Lines/],
    [
      'Cytoscape’s edge table',
      'SUID,name,shared interaction,shared name\n7,a (pp) b,pp,a (pp) b',
      /Cytoscape's edge table/,
    ],
    ['igraph’s printout', 'IGRAPH 5c1d UN-- 2 1 --\n+ edges:\na -- b', /igraph's printout/],
    ['Turtle', '@prefix ex: <urn:ex:> .\nex:a ex:knows ex:b .', /This is RDF in Turtle/],
    ['TNTP', '<NUMBER OF ZONES> 2\n<END OF METADATA>', /This is a TNTP road network/],
    ['METIS', '4 4\n2 3\n1 3\n1 2 4\n3\n', /This is a METIS graph\. Convert/],
    ['TGF', '1 Ann\n2 Bo\n#\n1 2\n', /This is TGF\. Open it in yEd/],
    ['LEDA', 'LEDA.GRAPH\nvoid\nvoid\n-2', /This is a LEDA graph/],
    ['LGL', '# a\nb\nc\n# b\nc\n', /This is LGL/],
    ['Mermaid', 'graph TD\nA --> B', /This is a Mermaid diagram/],
    ['a multi-line list', '#-\n# GMT Tue\n# \na 1\nb {}\nb 0\n', /multi-line adjacency list/],
    ['RDS', 'X\n\0\0\0\x03', /This is R's RDS\. Write/],
  ])('refuses %s', async (_, text, message, options) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });

  it.each(['graph { Ann -- Bo -- ann }', '[["Ann", "Bo"], ["Bo", "ann"]]'])(
    'notes the names in %j that differ only in case',
    async (text) => expect((await read(text)).notes.join()).toMatch(/"Ann" and "ann"/),
  );

  it('notes digits of another width, and refuses a header with nothing below it', async () => {
    expect((await read('1,２\n2,3\n3,1')).notes.join()).toMatch(/"２" and "2"/);
    await expect(read('id,friend1,friend2\n')).rejects.toThrow(/no edges/);
  });

  it('refuses by extension a format that has no signature', async () => {
    await expect(readGraph(saved('DQc\n', 'a.g6'))).rejects.toThrow(/This is graph6/);
  });

  it.each(['digraph { a -> b }', 'p sp 2 1\na 1 2 1', 'dl n=2 format=edgelist1 data:\n1 2'])(
    'knows that %j holds arcs',
    async (text) =>
      expect((await read(text)).notes).toEqual([
        'Symmetrised 1 arc (--directed keeps their direction).',
      ]),
  );

  it.each([
    'graph [ node [ id 1 code 9007199254740993 ] ]',
    'graph { a [code=9007199254740993] }',
    '<gexf><graph><attributes class="node"><attribute id="0" title="code" type="long"/></attributes><node id="a"><attvalue for="0" value="9007199254740993"/></node></graph></gexf>',
  ])('keeps all 64 bits in %j', async (text) => {
    expect((await read(text)).attributes.get('code')).toEqual(['9007199254740993']);
  });
});
