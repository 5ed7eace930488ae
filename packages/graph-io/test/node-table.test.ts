import { readGraph, readNodeTable, writeGraph } from '@eigenshield/graph-io';
import { costsOf, fingerprint, graphFromEdges } from '@eigenshield/graphs';
import { describe, expect, it } from 'vitest';
import { describeShared, sharedPath } from '../../../test/support/shared.js';
import { pathOf, saved } from './files.js';
import { workbook } from './workbooks.js';

const people = graphFromEdges([
  ['Ann', 'Bo'],
  ['Bo', 'Cy'],
]);
const numbered = graphFromEdges([
  ['0', '1'],
  ['1', '2'],
]);

const join = (text: string | Uint8Array, columns?: string, graph = people) =>
  readNodeTable(saved(text), graph, { columns });

describe('a node table', () => {
  it.each<[what: string, text: string, columns?: string]>([
    ['CSV in another order', 'id,class\nCy,2B\nAnn,1A\nBo,1A'],
    ['ids in the last column', 'class\tName\n1A\tAnn\n1A\tBo\n2B\tCy'],
    ['an unknown header', 'pupil class\nAnn 1A\nBo 1A\nCy 2B'],
    ['a title', 'Pupils of 2024\n\nid;class\nAnn;1A\nBo;1A\nCy;2B'],
    ['pandas’ index', ',id,class\n0,Ann,1A\n1,Bo,1A\n2,Cy,2B'],
    ['ids as pandas’ index', ',class\nAnn,1A\nBo,1A\nCy,2B'],
    ['R’s row numbers', '"id" "class"\n"1" "Ann" "1A"\n"2" "Bo" "1A"\n"3" "Cy" "2B"'],
    ['ids as R’s row names', '"class"\n"Ann" "1A"\n"Bo" "1A"\n"Cy" "2B"'],
    ['no header', 'Ann 1A F\nBo 1A M\nCy 2B M', 'id,class'],
    ['a skipped column', 'F,Ann,1A\nM,Bo,1A\nM,Cy,2B', '-,id,class'],
    ['a header that is renamed', 'node label\nAnn 1A\nBo 1A\nCy 2B', 'id,class'],
  ])('joins %s', async (_, text, columns) => {
    const graph = await join(text, columns);
    expect(Object.fromEntries(graph.attributes)).toEqual({ class: ['1A', '1A', '2B'] });
    expect(graph.notes.join()).not.toMatch(/found no/);
    expect(fingerprint(graph)).toBe(fingerprint(people));
    expect(people.attributes.size).toBe(0);
  });

  it('finds the sheet of nodes in a workbook', async () => {
    const book = workbook({
      Edges: [['Ann', 'Bo']],
      Nodes: [
        ['id', 'age'],
        ['Bo', 7],
      ],
    });
    expect((await join(book)).attributes.get('age')).toEqual([undefined, 7, undefined]);
  });

  it('makes numbers only of columns that lose nothing by it', async () => {
    const graph = await join(
      'id;dose;class;code;tag;land\nAnn;1,5;1;007;1234567890123456789;NA\nBo;NA;1A;8;1;ZA\nCy;2;;9;2;BW',
    );
    expect(Object.fromEntries(graph.attributes)).toEqual({
      dose: [1.5, undefined, 2],
      class: ['1', '1A', undefined],
      code: ['007', '8', '9'],
      tag: ['1234567890123456789', '1', '2'],
      land: ['NA', 'ZA', 'BW'],
    });
    expect(graph.notes.join()).toMatch(/NA for a missing value/);
  });

  it('matches nodes as a cost file does, by label or as whole numbers', async () => {
    const labelled = { ...numbered, labels: ['1', '2', '3'] };
    const byLabel = await join('id,dose\n1,10\n2,20\n3,30', undefined, labelled);
    expect([...costsOf(byLabel, 'attr:dose')]).toEqual([10, 20, 30]);
    const byFloat = await join('id,dose\n2.0,30\n1.0,20\n0.0,10', undefined, numbered);
    expect(byFloat.attributes.get('dose')).toEqual([10, 20, 30]);
  });

  it('takes neither a row number nor another id for the nodes', async () => {
    const indexed = await join(',pid,age\n0,2,30\n1,0,10\n2,1,20', undefined, numbered);
    expect(indexed.attributes.get('age')).toEqual([10, 20, 30]);
    const named = await join('id,name\n7,Cy\n8,Bo\n9,Ann');
    expect(named.attributes.get('id')).toEqual([9, 8, 7]);
  });

  it('notes what does not match, and what it replaces', async () => {
    const first = await join('id,class,age\nAnn,1A,6\nBo,1A,7\nCy,2B,8');
    const graph = await join('id,class\nAnn,3C\nDi,3C\n,4D', undefined, first);
    expect(graph.notes.at(-1)).toMatch(
      /1 row with a blank id; found no node for 1 row \("Di"\); found no row for 2 nodes \("Bo", "Cy"\); replaced the attribute "class"/,
    );
    expect(Object.fromEntries(graph.attributes)).toEqual({
      class: ['3C', undefined, undefined],
      age: [6, 7, 8],
    });
  });

  it.each(['gml', 'graphml', 'gexf'])(
    'leaves a graph that can be written as %s',
    async (format) => {
      const path = pathOf(`joined.${format}`);
      await writeGraph(await join('name,id,label,age\nAnn,7,x,6\nBo,8,x,7\nCy,9,y,8'), path);
      const graph = await readGraph(path);
      expect(fingerprint(graph)).toBe(fingerprint(people));
      expect(graph.attributes.get('age')).toEqual([6, 7, 8]);
    },
  );

  it.each<[text: string, message: RegExp, columns?: string]>([
    ['', /empty/],
    ['id,class', /no rows/],
    ['id\nAnn\nBo', /a named column beside/],
    ['id,class\nAnn,1\nBo,1\nAnn,2', /line 4: Node "Ann" is also in line 2/],
    ['id,class\nX,1\nY,2', /No row matches a node.*"X", "Y".*"Ann", "Bo", "Cy"/],
    ['id,class,class\nAnn,1,2', /Two columns are called "class"/],
    ['id class\nAnn 1\nBo 1\nCy Lee 2', /line 4: This row has 3 cells, not 2/],
    ['Ann,1A\nBo,2B', /line 1: .*no header.*--node-columns/],
    ['Di,1A\nAnn,1A\nBo,2B', /line 1: .*no header/],
    ['Ann,1A', /must call one column id/, 'who,class'],
    ['Ann,1A', /names 3 columns, but the table has 2/, 'id,class,sex'],
  ])('refuses %j', async (text, message, columns) => {
    await expect(join(text, columns)).rejects.toThrow(message);
  });

  it('refuses a node whose number is spelt in two ways', async () => {
    await expect(join('id,a\n1,x\n1.0,y', undefined, numbered)).rejects.toThrow(
      /line 3: .*another row/,
    );
  });
});

describeShared('real node tables', () => {
  it.each<
    [network: string, table: string, columns: string | undefined, name: string, groups: number]
  >([
    [
      'contacts/primaryschool.csv.gz',
      'contacts/primaryschool_metadata.txt',
      'id,class,sex',
      'class',
      11,
    ],
    [
      'contacts/workplace_InVS15_tij.dat.gz',
      'contacts/workplace_InVS15_metadata.txt',
      'id,team',
      'team',
      12,
    ],
    [
      'directed/email-Eu-core.txt',
      'directed/email-Eu-core-department-labels.txt',
      undefined,
      'label',
      42,
    ],
  ])('gives every node of %s its group', async (network, table, columns, name, groups) => {
    const graph = await readNodeTable(sharedPath(table), await readGraph(sharedPath(network)), {
      columns,
    });
    expect(graph.attributes.get(name)).not.toContain(undefined);
    expect(new Set(graph.attributes.get(name)).size).toBe(groups);
  });
});
