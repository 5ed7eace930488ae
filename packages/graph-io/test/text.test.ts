import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { readGraph } from '@eigenshield/graph-io';
import { describe, expect, it } from 'vitest';
import { edgeText, pathOf, read } from './files.js';

const documents = {
  CSV: 'source,target\nZoë,Šárka\n',
  GML: 'graph [\nnode [ id "Zoë" ]\nnode [ id "Šárka" ]\nedge [ source "Zoë" target "Šárka" ]\n]\n',
  GraphML:
    '<?xml version="1.0" encoding="UTF-8"?>\n<graphml><graph>\n<edge source="Zoë" target="Šárka"/></graph></graphml>',
  JSON: '{"links":\n[{"source":"Zoë","target":"Šárka"}]}',
};
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const savings: Record<string, (text: string) => string | Uint8Array> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) => Buffer.from(text.replaceAll('Š', '\x8a'), 'latin1'),
  'separate accents': (text) => text.normalize('NFD'),
  'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'a code fence': (text) => `\`\`\`text\n${text}\n\`\`\`\n`,
  gzip: (text) => gzipSync(text),
  'gzipped UTF-16': (text) => gzipSync(utf16(`\ufeff${text}`)),
};

describe.each(Object.entries(documents))('%s', (_, text) => {
  it.each(Object.entries(savings))('is the same graph with %s', async (_, save) => {
    expect(edgeText(await read(save(text)))).toBe('Zoë-Šárka');
  });
});

describe('reading text', () => {
  const cyrillic = '\xc0\xed\xff';

  it('notes a guessed code page, and takes a given or declared one', async () => {
    const list = Buffer.from(`${cyrillic} b`, 'latin1');
    expect((await read(list)).notes[0]).toMatch(/--encoding/);
    expect(await read(list, { encoding: 'windows-1251' })).toMatchObject({
      ids: ['Аня', 'b'],
      notes: [],
    });
    const xml = `<?xml version="1.0" encoding="windows-1251"?><graphml><graph><node id="${cyrillic}"/></graph></graphml>`;
    expect((await read(Buffer.from(xml, 'latin1'))).ids).toEqual(['Аня']);
  });

  it('keeps characters and line ends whole across the chunks of a long file', async () => {
    const text = '桨咎😀 é𝒳\r\n'.repeat(40_000);
    expect((await read(text)).ids).toEqual(['桨咎😀', 'é𝒳']);
    await expect(read(`${text}x`)).rejects.toThrow(/line 40001:/);
  });

  it('reads gzipped standard input', () => {
    const index = new URL('../src/index.ts', import.meta.url).href;
    const script = `import('${index}').then(async (m) => console.log((await m.readGraph('-')).ids.join()))`;
    const input = gzipSync('*Vertices 2\n*Edges\n1 2');
    const output = execFileSync(process.execPath, ['--import', 'tsx', '-e', script], { input });
    expect(String(output)).toBe('1,2\n');
  });

  it('reports progress, and stops when it is told to', async () => {
    const text = '1 2\n'.repeat(500_000);
    const controller = new AbortController();
    let last = { done: 0 } as { done: number; total?: number };
    const onProgress = (progress: typeof last) => {
      last = progress;
      if (progress.done > 700_000) controller.abort();
    };
    const reading = read(text, { signal: controller.signal, onProgress });
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
    expect(last.total).toBe(text.length);
    expect(last.done).toBeLessThan(text.length / 2);
  });

  it('names a file that is missing or a folder', async () => {
    await expect(readGraph(pathOf('absent'))).rejects.toThrow(/Cannot read .*absent: no such file/);
    await expect(readGraph(pathOf(''))).rejects.toThrow(/Cannot read .*directory/);
  });

  it.each<[string, () => string | Uint8Array, RegExp]>([
    [
      'gzip cut short',
      () => gzipSync('1 2\n'.repeat(99)).subarray(0, -9),
      /gzipped data is cut short/,
    ],
    ['a workbook', () => 'PK\x03\x04 and so on', /zip archive or a workbook/],
    [
      'binary data',
      () => Buffer.from(Array.from({ length: 999 }, (_, at) => at * 7)),
      /not a text file/,
    ],
    [
      'an endless line',
      () => gzipSync(`a b\n${'c'.repeat(2 ** 24 + 2 ** 18)}`),
      /line 2: More than the limit/,
    ],
    ['deep GML', () => `graph [ ${'a [ '.repeat(999)}`, /200 levels of nesting/],
    ['deep XML', () => `<graphml>${'<a>'.repeat(999)}`, /200 levels of nesting/],
    ['deep JSON', () => '['.repeat(999), /200 levels of nesting/],
    ['too many vertices', () => '*Vertices 99999999999', /line 1: .*16,000,000 nodes/],
    [
      'a gzip bomb',
      () => Buffer.concat(Array(70).fill(gzipSync(`1 2\n#${'-'.repeat(2 ** 20)}\n`))),
      /unpack it first/,
    ],
  ])('refuses %s', async (_, content, message) => {
    await expect(read(content())).rejects.toThrow(message);
  });
});
