import type { ReadOptions } from '@eigenshield/graph-io';
import { describe, expect, it } from 'vitest';
import { edgeText, read, saved } from './files.js';

const weighted = { weights: 'weight' };
const gml = (body: string) => `graph [\nnode [ id 1 ]\nnode [ id 2 ]\n${body}\n]`;
const graphml = (body: string, keys = '') =>
  `<graphml>${keys}\n<graph>\n<node id="a"/><node id="b"/>\n${body}\n</graph></graphml>`;
const gexf = (graph: string, edges: string) =>
  `<gexf><graph ${graph}><nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges>${edges}</edges></graph></gexf>`;
const mtx = (kind: string, body: string) => `%%MatrixMarket matrix ${kind}\n% comment\n${body}\n`;

describe('graph formats', () => {
  it.each<[what: string, text: string, edges: string, options?: ReadOptions]>([
    ['GML without labels', gml('edge [ source 1 target 2 ]'), '1-2'],
    [
      'GML with duplicate edges',
      gml('edge [ source 1 target 2 weight 2 ] edge [ source 1 target 2 weight 3 ]'),
      '1-2=5',
      weighted,
    ],
    [
      'GML on one line, with text ids',
      'Creator "x" graph[node[id "a b"]node[id c]edge[source "a b" target c]]',
      'a b-c',
    ],
    [
      'GML with edges first, and comments',
      '# hi\ngraph [ edge [ source 1 target 2 ] # ]\n node [ id 1 ] node [ id 2 ] ]',
      '1-2',
    ],
    [
      'GML weights by another name',
      gml('edge [ source 1 target 2 value 1.5E1 ]'),
      '1-2=15',
      { weights: 'value' },
    ],
    ['GraphML without a namespace', graphml('<edge source="a" target="b"/>'), 'a-b'],
    [
      'GraphML with a prefix, below empty lines',
      '\n\n<?xml version="1.0"?><g:graphml xmlns:g="x"><g:graph><g:edge source="a" target="b"/></g:graph></g:graphml>',
      'a-b',
    ],
    [
      'GraphML defaults',
      graphml(
        '<edge source="a" target="b"/>',
        '<key id="d0" for="edge" attr.name="weight" attr.type="double"><default>2.5</default></key>',
      ),
      'a-b=2.5',
      weighted,
    ],
    [
      'GraphML with nested graphs',
      graphml('<node id="g"><graph><node id="c"/></graph></node><edge source="a" target="c"/>'),
      'a-c',
    ],
    [
      'GraphML with a bare ampersand',
      graphml('<node id="R&D"/><edge source="a" target="R&amp;D"/>'),
      'R&D-a',
    ],
    [
      'GEXF declared directed',
      gexf(
        'defaultedgetype="directed"',
        '<edge source="a" target="b" weight="2"/><edge source="b" target="a"/><edge source="c" target="a"/>',
      ),
      'a-b=3 a-c=1',
      weighted,
    ],
    ['Pajek with *Edges straight after *Vertices', '*Vertices 5\n*Edges\n1 2\n4 5', '1-2 4-5'],
    [
      'Pajek with *Arcs',
      '*vertices 3\n*arcs :1 "likes"\n1 2 2 c Blue\n2 3',
      '1-2=2 2-3=1',
      weighted,
    ],
    ['Pajek with lists', '*Vertices 4\n*Arcslist\n1 2 3\n*Edgeslist\n4 1', '1-2 1-3 1-4'],
    ['Pajek with a matrix', '*Vertices 3\n*Matrix\n0 2 0\n2 0 1\n0 1 0', '1-2=2 2-3=1', weighted],
    ['two-mode Pajek', '*Vertices 3 1\n*Edges\n1 2\n1 3', '1-2 1-3'],
    ['two-mode Pajek with a matrix', '*Vertices 5 2\n*Matrix\n1 0 1\n0 1 0', '1-3 1-5 2-4'],
    [
      'Pajek with a description and a partition',
      '% c\n*Network n\n*Description "d"\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n2',
      '1-2',
    ],
    [
      'symmetric Matrix Market',
      mtx('coordinate real symmetric', '3 3 3\n2 1 .5\n3 2 2\n3 1 0'),
      '1-2=0.5 2-3=2',
      weighted,
    ],
    [
      'general Matrix Market',
      mtx('coordinate integer general', '2 2 2\n1 2 3\n2 1 3'),
      '1-2=3',
      weighted,
    ],
    [
      'dense Matrix Market',
      mtx('array real symmetric', '3 3\n0\n1\n0\n0\n2\n0'),
      '1-2=1 2-3=2',
      weighted,
    ],
    [
      'networkx’s JSON',
      '{"directed":false,"graph":{},"nodes":[{"id":"a","x":NaN},{"id":2,"x":-Infinity}],"links":[{"source":"a","target":2,"weight":3}]}',
      '2-a=3',
      weighted,
    ],
    [
      'networkx’s tuples',
      '{"nodes":[{"id":[0,0]},{"id":[0,1]}],"edges":[{"source":[0,0],"target":[0,1]}]}',
      '(0, 0)-(0, 1)',
    ],
    [
      'graphology’s JSON',
      '{"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"source":"a","target":"b","attributes":{"weight":2}}]}',
      'a-b=2',
      weighted,
    ],
    [
      'd3’s links by position',
      '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}',
      '0-1',
    ],
    [
      'd3’s links by position, beside ids',
      '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]}',
      'a-b',
    ],
    [
      'd3’s links by name',
      '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b"}]}',
      'a-b',
    ],
    [
      'd3’s links after a simulation',
      '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a"},"target":{"id":"b"}}]}',
      'a-b',
    ],
    [
      'Cytoscape’s JSON',
      '{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}',
      'a-b',
    ],
    [
      'JSON ids too long for a number',
      '// pairs\n[[9007199254740992,9007199254740993],]',
      '9007199254740992-9007199254740993',
    ],
  ])('reads %s', async (_, text, edges, options) => {
    expect(edgeText(await read(text, options))).toBe(edges);
  });

  it.each<[what: string, text: string, message: RegExp, options?: ReadOptions]>([
    [
      'GML cut short',
      'graph [\nnode [ id 1 ]\nnode [\nid 2',
      /line 4: The file ends inside the "node" of line 3/,
    ],
    [
      'GML without a bracket',
      gml('edge [ source 1 target 2\nedge [ source 2 target 1 ]'),
      /line 5: This edge begins before line 4/,
    ],
    [
      'GML without a quotation mark',
      gml('node [ id 3 label "a ]\nnode [ id 4 label "b" ]'),
      /line 4: .*never closed/,
    ],
    ['GML with an unknown node', gml('edge [ source 1 target 3 ]'), /line 4: An edge names "3"/],
    ['GML with an id twice', gml('node [ id 2 ]'), /line 4: Two nodes have the id "2"/],
    ['GML with half an edge', gml('edge [ source 1 ]'), /line 4: An edge has no target/],
    ['two graphs', `${gml('')}\n${gml('')}`, /line 6: A second graph/],
    [
      'misspelt weights',
      gml('edge [ source 1 target 2 weight 2 ]'),
      /Did you mean "weight"/,
      { weights: 'wieght' },
    ],
    [
      'GraphML cut short',
      graphml('<edge source="a" target="b"/>').slice(0, -12),
      /line 5: Not valid XML/,
    ],
    ['hyperedges', graphml('<hyperedge/>'), /line 4: Hyperedges/],
    ['a Pajek vertex out of range', '*Vertices 2\n*Edges\n1 3', /line 3: .*from 1 to 2/],
    ['Pajek cut short', '*Vertices 3\n1 "a"\n2 "b"', /line 3: The file ends/],
    [
      'Matrix Market cut short',
      mtx('coordinate pattern symmetric', '3 3 2\n2 1'),
      /line 4: .*1 of its 2/,
    ],
    ['a matrix that is not square', mtx('coordinate pattern general', '3 2 0'), /line 3: .*3 by 2/],
    ['JSON cut short', '{"nodes": [\n{"id": 1},\n{"id"', /line 3: Not valid JSON/],
    [
      'JSON with an unknown node',
      '{"nodes":[{"id":"a"}],"links":[\n{"source":"a","target":"b"}]}',
      /line 2: An edge names "b"/,
    ],
    ['other JSON', '{"name": "x"}', /not node-link JSON/],
    ['a web page', '<!DOCTYPE html>\n<html lang="en">', /web page/],
    ['GDF', 'nodedef>name VARCHAR\na', /GDF/],
    ['a misspelt format', 'a b', /Did you mean "graphml"/, { format: 'grapml' }],
    ['columns for GML', gml(''), /--columns is for edge lists/, { columns: 'source,target' }],
  ])('refuses %s', async (_, text, message, options) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });

  it('reads GML labels that repeat or hold entities, and passes over graphics', async () => {
    const graph = await read(`graph [
      node [ id 7 label "R&amp;D [&#233;]" cost 2.5 graphics [ id 9 label "no" Line [ point [ x 1 ] ] ] ]
      node [ id 3 label "R&amp;D [&eacute;]" ]
      node [ id 5 label "say \\"hi\\" & go" ]
      edge [ source 7 target 3 graphics [ source 5 ] ] ]`);
    expect(graph.ids).toEqual(['7', '3', '5']);
    expect(graph.labels).toEqual(['R&D [é]', 'R&D [é]', 'say "hi" & go']);
    expect([...graph.attributes]).toEqual([['cost', [2.5, undefined, undefined]]]);
    expect(edgeText(graph)).toBe('3-7');
  });

  it('takes labels from yEd’s drawing, igraph’s names and Pajek’s vertices', async () => {
    const nodes =
      '<node id="c"><data key="g"><y:Shape><y:NodeLabel>Cy</y:NodeLabel></y:Shape></data></node>' +
      '<node id="d"><data key="v"><![CDATA[Di & Co]]></data></node>';
    const { labels } = await read(graphml(nodes, '<key id="v" for="node" attr.name="name"/>'));
    expect(labels?.slice(2)).toEqual(['Cy', 'Di & Co']);
    const pajek = await read('*Vertices 3\n1 "Ann Lee" 0.1 0.2\n2 Bo\n*Edges');
    expect(pajek).toMatchObject({ ids: ['1', '2', '3'], labels: ['Ann Lee', 'Bo', undefined] });
  });

  it('notes that it symmetrised arcs', async () => {
    const { notes } = await read(
      gexf('defaultedgetype="directed"', '<edge source="a" target="b"/>'),
    );
    expect(notes).toEqual(['Symmetrised 1 arc (--directed keeps their direction).']);
  });

  it('neither fetches nor expands the entities that XML declares', async () => {
    for (const entity of [`SYSTEM "file://${saved('secret', 'secret')}"`, '"inner"']) {
      const text = `<!DOCTYPE graphml [<!ENTITY e ${entity}>]>${graphml('<node id="&e;"/>')}`;
      await expect(read(text)).rejects.toThrow(/line 4: Not valid XML: undefined entity/);
    }
  });
});
