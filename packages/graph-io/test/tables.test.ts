import type { ReadOptions } from '@eigenshield/graph-io';
import { describe, expect, it } from 'vitest';
import { edgeText, read } from './files.js';

const weighted = { weights: 'weight' };
type Case = [what: string, text: string, edges: string, options?: ReadOptions];
type Refusal = [what: string, text: string, message: RegExp, options?: ReadOptions];

describe('edge lists', () => {
  it.each<Case>([
    ['ids that are not positions', '1 11', '1-11'],
    [
      'sparse numeric ids',
      '5 90000000000000000001\n5 16777216\n16777216 90000000000000000002',
      '16777216-5 16777216-90000000000000000002 5-90000000000000000001',
    ],
    [
      '007, NA and __proto__',
      '007 7\nNA 7\n__proto__ constructor',
      '007-7 7-NA __proto__-constructor',
    ],
    ['odd ids on the first line', 'NA __proto__\n1 2\n2 3', '1-2 2-3 NA-__proto__'],
    [
      'URLs with #',
      'http://x/#a http://x/#b\nhttp://x/#b http://x/?q=1,2',
      'http://x/#a-http://x/#b http://x/#b-http://x/?q=1,2',
    ],
    ['URLs in angle brackets', '<http://a> <http://b>', '<http://a>-<http://b>'],
    ['hashtags', '# tags\n#a #b\n#b #c', '#a-#b #b-#c'],
    ['comments', '# one\n% two\n// three\n1 2 # four, five\n\n#six\n2 3 #seven', '1-2 2-3'],
    ['comments in CSV', 'a,b # first, of two\nb,Room # 5', 'Room # 5-b a-b'],
    [
      'quoted names with spaces',
      `"Ann Lee" Bo\n'Cy Twombly' Bo\nO'Neil Bo`,
      "Ann Lee-Bo Bo-Cy Twombly Bo-O'Neil",
    ],
    ['names with spaces between tabs', 'Ann Lee\tBo Yu\nBo Yu\tCy Po', 'Ann Lee-Bo Yu Bo Yu-Cy Po'],
    [
      'names with spaces between commas',
      'Ward 1,Ward 2\nWard 2,Ward 3',
      'Ward 1-Ward 2 Ward 2-Ward 3',
    ],
    [
      'quotation marks and separators in names',
      '"Lee, ""Ann""",Bo\n"Bud" Abbott,Bo\n"two\nlines",Bo',
      '"Bud" Abbott-Bo Bo-Lee, "Ann" Bo-two\nlines',
    ],
    ['tabs mixed with spaces', '1\t2\n2 3\n  3 \t 4', '1-2 2-3 3-4'],
    ['columns lined up with tabs', 'al\t\tbo\nchristopher\tbo', 'al-bo bo-christopher'],
    ['a Markdown table', '| from | to |\n|---|---|\n| a | b |', 'a-b'],
    ['a row of units', 'source,target,weight\n-,-,(min)\n1,2,3', '1-2=3', weighted],
    ['separators inside quoted names', '"a" "x,y;z" 1\n"x,y;z" "b" 2', 'a-x,y;z b-x,y;z'],
    ['ids with exponents', '1E+00,2\n2E+00,1.1E+01', '1-2 11-2'],
    ['telephone numbers', '+4412 +4413', '+4412-+4413'],
    ['a comment that looks like hashtags', '#Nodes #Edges\n1 2', '1-2'],
    ['names in brackets', 'from,to\n(a),(b)\n(b),(c)', '(a)-(b) (b)-(c)'],
    ['bars', 'a|b\nb|c', 'a-b b-c'],
    ['a header in any case and order', 'Weight,TARGET,Source\n2,a,b', 'a-b=2', weighted],
    [
      'a title above the header',
      'Contacts, ward 5\nExported,2024\n\nfrom;to\na;b\n;\nb;c',
      'a-b b-c',
    ],
    ['a title with a header’s words', 'Flights from here to there\n1 2\n2 3', '1-2 2-3'],
    ['a title above bare edges', 'My network\n\na b\nb c', 'a-b b-c'],
    ['a title with a number', 'Ward 5\n\n1 2\n2 3\n3 1', '1-2 1-3 2-3'],
    ['an unknown header above numbers', 'wer,wen\n1,2\n2,3', '1-2 2-3'],
    [
      'an unknown header above weights',
      'wer,wen,oft\na,b,2\nb,c,3',
      'a-b=2 b-c=3',
      { weights: 'oft' },
    ],
    ['a numbered header', 'node1,node2\nann,bo\nbo,cy', 'ann-bo bo-cy'],
    ['edges that look like a header', 'node1,node2\nnode3,node4', 'node1-node2 node3-node4'],
    ['letters that look like a header', 'u v\nv w', 'u-v v-w'],
    ['a header in a comment', '# time i j\n1 1 2\n2 2 3', '1-2 2-3'],
    ['a repeated header', 'source,target\na,b\nsource,target\nb,c', 'a-b b-c'],
    ['pandas’ index', ',source,target\n0,a,b\n1,b,c', 'a-b b-c'],
    ['pandas’ index and numbered columns', ',0,1\n0,5,6\n1,6,7\n2,7,8', '5-6 6-7 7-8'],
    ['R’s row names', '"from" "to"\n"1" "a" "b"\n"2" "b" "c"', 'a-b b-c'],
    ['numpy’s floats', '1.000000e+00 2.000000e+00\n2.000000e+00 1.100000e+01', '1-2 11-2'],
    ['ids that are decimals', '1.0 1.1\n1.1 1.10', '1.0-1.1 1.1-1.10'],
    ['networkx’s dictionaries', "a b {'weight': 2.5, 'k': 'x'}\nb c {}", 'a-b=2.5 b-c=1', weighted],
    ['KONECT’s two sides', '% bip unweighted\n1 1\n1 2', 'L1-R1 L1-R2'],
    [
      'semicolons and decimal commas',
      'source;target;weight\na;b;1,5\nb;c;1.200,25\nc;d;1,250',
      'a-b=1.5 b-c=1200.25 c-d=1.25',
      weighted,
    ],
    ['decimal commas without a header', 'a;b;1,5\nb;c;2,5', 'a-b=1.5 b-c=2.5', weighted],
    ['decimal commas between spaces', '1 2 0,5\n2 3 1,5', '1-2=0.5 2-3=1.5', weighted],
    ['thousands commas', 'a,b,"1,200"\nb,c,2.5', 'a-b=1200 b-c=2.5', weighted],
    ['a row of totals', 'source,target,weight\na,b,2\nTotal,,2', 'a-b=2', weighted],
    ['weights on some rows, ignored', '1 2\n2 3 0.5\n3 4', '1-2 2-3 3-4'],
    ['whole weights', '1 2 3\n1 3 2\n2 3 1', '1-2=3 1-3=2 2-3=1', weighted],
    [
      'a star with whole weights',
      '0 1 2\n0 2 3\n0 3 1\n0 4 1',
      '0-1=2 0-2=3 0-3=1 0-4=1',
      weighted,
    ],
    ['weights by column number', 'a b x 4\nb c y 5', 'a-b=4 b-c=5', { weights: '4' }],
    ['columns by role', 'a knows b\nb knows c', 'a-b b-c', { columns: 'source,-,target' }],
    ['columns by name', 'Day,Wer,Wen\nMo,a,b', 'a-b', { columns: 'wer,wen' }],
    [
      'columns by role and name',
      'n,Wer,Wen\n4,a,b',
      'a-b=4',
      { columns: 'target=Wen,source=Wer,weight=n', ...weighted },
    ],
    ['repeated edges', 'a b 1\nb a 2\na b 4\na a 9\nb c 0', 'a-b=7', weighted],
    ['every edge in both directions', 'a b 2\nb a 2\nb c 3\nc b 3', 'a-b=2 b-c=3', weighted],
  ])('reads %s', async (_, text, edges, options) => {
    expect(edgeText(await read(text, options))).toBe(edges);
  });

  it.each<Refusal>([
    ['an empty file', ' \n', /file: The file is empty/],
    ['a spreadsheet error', 'a,b\n#REF!,c', /line 2: A spreadsheet error/],
    ['only a header', 'source,target\n', /no edges/],
    ['a row with one node', '1 2\n2 3\n3\n4 5', /line 3: An edge needs two nodes/],
    ['a first row with one node', '1\n1 2\n2 3', /line 1: An edge needs two nodes/],
    ['prose', 'this is not\na graph at all really\nno', /line \d/],
    ['an unquoted name with a space', 'a b\nb c\nAnn Lee c\nc d', /line 3: .*quotation marks/],
    [
      'an unquoted decimal comma',
      'source,target,weight\na,b,1,5\nb,c,2,5',
      /line 2: .*4 cells, not 3/,
    ],
    ['an unclosed quotation', 'a,b\n"c,d\ne,f', /line 2: .*never closed/],
    ['a weight that is no number', 'a b 1\nb c x\nc d 1', /line 2: The weight "x"/, weighted],
    ['a negative weight', 'a b 1\nb c -1', /line 2: .*weight -1/, weighted],
    [
      'a missing weight',
      'source,target,weight\na,b,1\nb,c,',
      /line 3: The weight is missing/,
      weighted,
    ],
    ['an ambiguous number', 'a,b,"1,200"\nb,c,2', /line 1: .*1200 or 1.2/, weighted],
    [
      'an unknown weight',
      'source,target,minutes\na,b,2',
      /Did you mean "minutes"/,
      { weights: 'minuets' },
    ],
    ['weights where there are none', 'a b', /no weights/, weighted],
    ['a time or a node', '1 10 11\n2 11 12\n3 10 12', /--columns time,source,target/],
    [
      'columns without a target',
      'a b',
      /must give a source and a target/,
      { columns: 'source,weight' },
    ],
    [
      'unknown column names',
      'a,b\nc,d',
      /No header has the --columns "x", "y"/,
      { columns: 'x,y' },
    ],
  ])('refuses %s', async (_, text, message, options) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });

  it('keeps the order in which nodes first appear', async () => {
    expect((await read('9 x\n2 9')).ids).toEqual(['9', 'x', '2']);
  });

  it('says in one note what it merged, dropped and ignored', async () => {
    const { notes } = await read('source,target,weight\na,b,2\nb,a,3\nc,c,1\na,c,1');
    expect(notes).toEqual([
      'Merged 1 duplicate edge; dropped 1 loop; ignored the weights (--weights weight uses them).',
    ]);
    expect((await read('a b\nb c')).notes).toEqual([]);
  });

  it.each([
    ['1 2 3\n2 3 1', /--weights weight.*--columns time,source,target/],
    ['wer,wen\nann,bo\nbo,cy\ncy,ann', /line 1 as an edge.*--columns/],
    ['a b\n#c d\nb c', /1 line starting with #/],
    ['a knows b\nb knows c', /--columns/],
  ])('owns up to its guess about %j', async (text, note) => {
    expect((await read(text)).notes[0]).toMatch(note);
  });
});

describe('contact lists', () => {
  it.each<Case>([
    ['20-second ticks', '20 1 2\n40 2 1\n40 2 3\n100 1 2', '1-2=3 2-3=1', weighted],
    ['contacts in both directions', '20 1 2\n40 2 1', '1-2=2', weighted],
    [
      'Unix times and classes',
      '1385982020\t454\t640\tMP\tMP\n1385982021\t1\t939\tA\tB',
      '1-939 454-640',
    ],
    ['dates and times', '2024-01-05 10:00:00 a b\n2024-01-05 10:05:00 a b', 'a-b=2', weighted],
    ['ticks among strangers', '31220 2 40\n31240 20 34\n31280 25 54', '2-40 20-34 25-54'],
    ['ticks and one person’s contacts', '20 a b\n40 a c\n80 a b', 'a-b a-c'],
    ['names', '3 ann bo\n7 bo cy', 'ann-bo bo-cy'],
    ['a header', 't,i,j\n1,1,2\n2,1,2', '1-2=2', weighted],
    [
      'a header and durations',
      'time,id1,id2,duration\n1,1,2,20\n2,2,1,20',
      '1-2=40',
      { weights: 'duration' },
    ],
    ['a time in the last column', '1 2 1082040961\n2 1 1082155839', '1-2=2', weighted],
    ['a stated format', '1 1 2\n2 1 2', '1-2=2', { format: 'contacts', ...weighted }],
    ['stated columns', '1 1 2\n2 1 2', '1-2=2', { columns: 'time,source,target', ...weighted }],
  ])('reads %s', async (_, text, edges, options) => {
    expect(edgeText(await read(text, options))).toBe(edges);
  });

  it('names --columns when it weighs by what may be a node', async () => {
    const { notes } = await read('0 2 4\n1 1 3\n2 1 3', weighted);
    expect(notes[0]).toMatch(/--columns time,source,target/);
  });

  it('refuses one that stops in the middle of a row', async () => {
    const text = '20 11 12 A B\n40 11 12 A B\n60 12 13 B A\n80 11 1';
    await expect(read(text)).rejects.toThrow(/line 4: .*middle of a row/);
  });
});

describe('adjacency matrices', () => {
  it.each<Case>([
    ['names on both sides', ',a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0', 'a-b b-c'],
    ['two nodes', ',a,b\na,0,1\nb,1,0', 'a-b'],
    ['a word in the corner', 'id;a;b;c\na;0;1,5;0\nb;1,5;0;2\nc;0;2;0', 'a-b=1.5 b-c=2', weighted],
    ['no corner, as R writes', '"a" "b" "c"\n"a" 0 1 0\n"b" 1 0 1\n"c" 0 1 0', 'a-b b-c'],
    ['numbers for names', ',0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0', '0-1 1-2'],
    ['names like a header’s', ',i,j,k\ni,0,1,0\nj,1,0,1\nk,0,1,0', 'i-j j-k'],
    ['rows in another order', ',a,b,c\nc,0,1,0\na,0,1,0\nb,1,0,1', 'a-b b-c'],
    ['names above only', 'a,b,c\n0,1,0\n1,0,1\n0,1,0', 'a-b b-c'],
    ['names beside only', 'a,0,1,0\nb,1,0,1\nc,0,1,0', 'a-b b-c'],
    ['no names', '0 1 0\n1 0 1\n0 1 0', '1-2 2-3'],
    ['a title', 'Who met whom\n\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0', 'a-b b-c'],
    ['empty cells', ',a,b,c\na,,2,\nb,2,,3\nc,,3,', 'a-b=2 b-c=3', weighted],
    ['one triangle', ',a,b,c\na,-\nb,2,-\nc,0,3,-', 'a-b=2 b-c=3', weighted],
    ['a stated format', '1 2\n2 1', '1-2=2', { format: 'matrix', ...weighted }],
  ])('reads %s', async (_, text, edges, options) => {
    expect(edgeText(await read(text, options))).toBe(edges);
  });

  it.each<Refusal>([
    ['a missing row', ',a,b,c\na,0,1,0\nb,1,0,1', /line 3: .*3 columns but only 2 rows/],
    ['a missing row of bare numbers', '0 1 0 1\n1 0 1 0\n0 1 0 1', /line 3: .*only 3 rows/],
    ['a word in the first row', ',a,b,c\na,x,1,0\nb,1,0,1\nc,0,1,0', /line 2: .*"x"/],
    ['a row too many', ',a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\nd,2,3,1', /line 5: .*more rows/],
    ['a short row', ',a,b,c\na,0,1,0\nb,1,0\nc,0,1,0', /line 3: .*2 values/],
    ['an incidence matrix', ',x,y,z\na,0,1,0\nb,1,0,1\nc,0,1,0', /line 2: .*not among the columns/],
    ['a word among the values', ',a,b,c\na,0,1,0\nb,1,0,yes\nc,0,1,0', /line 3: .*"yes"/],
  ])('refuses %s', async (_, text, message, options) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });

  it('has nothing to note about a symmetric one, and keeps its isolated nodes', async () => {
    const graph = await read(',a,b,c\na,0,1,0\nb,1,0,0\nc,0,0,0');
    expect(graph).toMatchObject({ ids: ['a', 'b', 'c'], notes: [] });
  });
});
