import { gzipSync } from 'node:zlib';
import { readCosts, readNodeList, type ReadOptions } from '@eigenshield/graph-io';
import { describe, expect, it } from 'vitest';
import { edgeText, read, saved } from './files.js';
import { workbook, zip } from './workbooks.js';

describe('zip archives', () => {
  const gml = 'graph [ edge [ source 1 target 2 ] ]';

  it.each<[what: string, files: Parameters<typeof zip>[0], edges: string]>([
    [
      'a graph and its description',
      { 'k.gml': gml, 'k.txt': 'A club', '__MACOSX/._k.gml': '' },
      '1-2',
    ],
    ['a table and a readme', { 'data/e.csv': 'a,b', 'data/README.txt': 'Hello' }, 'a-b'],
    ['a file whose extension tells', { 'g.adjlist': '1 2 3' }, '1-2 1-3'],
    ['a gzipped file', { 'e.txt.gz': gzipSync('a b') }, 'a-b'],
    ['a workbook', { 'e.xlsx': workbook({ One: [['a', 'b']] }) }, 'a-b'],
  ])('reads %s', async (_, files, edges) => {
    expect(edgeText(await read(zip(files)))).toBe(edges);
  });

  const altered = () => {
    const archive = Buffer.from(zip({ 'e.txt': 'a b' }));
    // The checksum, as the archive's directory has it.
    archive[archive.indexOf('PK\x01\x02') + 16] ^= 1;
    return archive;
  };

  it.each<[what: string, content: () => Uint8Array, message: RegExp]>([
    [
      'several graphs',
      () => zip({ 'a.gml': gml, 'b.gml': gml }),
      /several files: "a.gml", "b.gml"/,
    ],
    ['no graph', () => zip({ 'README.md': '' }), /no data file/],
    ['a fault, by its place', () => zip({ 'e.txt': 'a b\nc' }), /file, e.txt, line 2: /],
    ['one cut short', () => zip({ 'a.gml': gml }).subarray(0, -9), /cut short or damaged/],
    ['a wrong checksum', altered, /damaged \(wrong checksum\)/],
    ['an archive in an archive', () => zip({ 'a.zip': zip({ 'a.gml': gml }) }), /holds another/],
    ['OpenDocument', () => zip({ 'content.xml': '' }), /OpenDocument file\. Save/],
    [
      'great growth',
      () => zip({ 'e.txt': new Uint8Array(2 ** 26 + 1) }),
      /grows more than 200 times/,
    ],
  ])('refuses %s', async (_, content, message) => {
    await expect(read(content())).rejects.toThrow(message);
  });
});

describe('workbooks', () => {
  const book = workbook({
    Notes: [['Ward 5'], ['March']],
    Edges: [
      [],
      [null, 'From', 'To', 'Hours'],
      [null, 'Lee, "Ann"', '007', 1.234],
      [null, '#7', 7, 2],
      [null, 'Bo', null],
    ],
    Costs: [
      ['id', 'cost'],
      ['Bo', 1.5],
    ],
    Away: [['id'], ['Ann Lee'], [7]],
  });

  it('finds the sheet of edges, and keeps text and numbers as they are', async () => {
    const graph = await read(book, { weights: 'hours' });
    expect(edgeText(graph)).toBe('#7-7=2 007-Lee, "Ann"=1.234');
    expect(graph.ids).toContain('Bo');
    expect(graph.notes.join()).toMatch(/read the sheet "Edges"/);
  });

  it('reads costs and exclusions, from a sheet that is found, named or numbered', async () => {
    const notes: string[] = [];
    const costs = await readCosts(saved(book), { onNote: (note) => notes.push(note) });
    expect([...costs]).toEqual([['Bo', 1.5]]);
    expect(notes.join()).toMatch(/"Costs" \(--cost-sheet picks another\)/);
    for (const sheet of ['away', 4]) {
      expect(await readNodeList(saved(book), { sheet })).toEqual(['Ann Lee', '7']);
    }
  });

  it.each<[what: string, content: string | Uint8Array, message: RegExp, options?: ReadOptions]>([
    [
      'a choice of sheets',
      workbook({ A: [[1, 2]], B: [[3, 4]], C: [] }),
      /"A", "B"\. Choose one with --sheet/,
    ],
    [
      'an unknown sheet',
      book,
      /no sheet "Ties" for --sheet\. Choose from: "Notes"/,
      { sheet: 'Ties' },
    ],
    ['a sheet of a text file', 'a b', /--sheet is for an Excel workbook/, { sheet: 1 }],
    [
      'an error in a cell',
      workbook({
        A: [
          ['a', 'b'],
          ['b', '#REF!'],
        ],
      }),
      /sheet "A", row 2: A spreadsheet error/,
    ],
    ['broken XML', workbook({ A: '<row><c' }), /Cannot read this workbook/],
  ])('refuses %s', async (_, content, message, options) => {
    await expect(read(content, options)).rejects.toThrow(message);
  });

  it('stops when it is told to', async () => {
    const controller = new AbortController();
    const onProgress = () => setTimeout(() => controller.abort());
    await expect(read(book, { signal: controller.signal, onProgress })).rejects.toMatchObject({
      name: 'AbortError',
    });
  });
});
