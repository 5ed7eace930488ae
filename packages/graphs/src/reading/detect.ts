import { InputError, suggest } from '@eigenshield/core';
import { readAnyTable, readContacts, readEdgeList } from '../formats/edge-table.js';
import { readGexf } from '../formats/gexf.js';
import { readGml } from '../formats/gml.js';
import { readGraphMl } from '../formats/graphml.js';
import { MATRIX_MARKET_BANNER, readMatrixMarket } from '../formats/matrix-market.js';
import { readMatrix } from '../formats/matrix.js';
import { readNodeLink } from '../formats/node-link.js';
import { readPajek } from '../formats/pajek.js';
import type { Reader } from '../formats/reader.js';
import { quoted } from '../wording.js';

const READERS = new Map<string, Reader>([
  ['gml', readGml],
  ['graphml', readGraphMl],
  ['gexf', readGexf],
  ['pajek', readPajek],
  ['mtx', readMatrixMarket],
  ['json', readNodeLink],
  ['edgelist', readEdgeList],
  ['csv', readAnyTable],
  ['tsv', readAnyTable],
  ['matrix', readMatrix],
  ['contacts', readContacts],
]);

/** The names that `format` takes. */
export const graphFormats: readonly string[] = [...READERS.keys()];

const SIGNATURES: readonly [RegExp, Reader][] = [
  [MATRIX_MARKET_BANNER, readMatrixMarket],
  [/^\s*<(?:[^]*?<)?(?:\w+:)?graphml[\s>/]/i, readGraphMl],
  [/^\s*<(?:[^]*?<)?(?:\w+:)?gexf[\s>/]/i, readGexf],
  [/^\s*(?:\/\/.*\n\s*)*(?:\{\s*(?:["'}/]|$)|\[\s*[[{\]])/, readNodeLink],
  [/^[ \t]*\* ?(?:vertices|network)\b/im, readPajek],
  [/^[ \t]*(?:(?:Creator|Version)[ \t].{0,300})?graph\s*\[/im, readGml],
  [/^\s*Creator "/, readGml],
];

/** Files that would pass for an edge list of nonsense. */
const IMPOSTORS: readonly [RegExp, string][] = [
  [/^\s*<(?:!doctype html|html)/i, 'a web page. Download the raw file instead'],
  [/^\s*<(?:\?xml|!--|\w+[\s>][^]*<\/)/, 'XML, but neither GraphML nor GEXF'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer. Fetch the file with git lfs pull'],
  [
    /^[ \t]*(?:strict )?(?:di)?graph\b[^\n{]{0,100}\{[ \t]*(?!['"}])/m,
    'Graphviz DOT. Convert it to GML',
  ],
  [/^\s*dl\s+n\s*=/i, 'UCINET DL. Export it as Pajek'],
  [/^\s*nodedef>/i, 'GDF. Export it as GEXF'],
];

export function readerCalled(format: string): Reader {
  const reader = READERS.get(format.toLowerCase());
  if (reader) return reader;
  throw new InputError(`Unknown format ${quoted(format)}. ${suggest(format, graphFormats)}`);
}

export function readsTables(reader: Reader): boolean {
  return [readAnyTable, readEdgeList, readContacts].includes(reader);
}

/** Goes by content. The extension only decides for a file that nothing in its start gives away. */
export function detectReader(path: string, head: string): Reader {
  const start = head.slice(0, 1 << 16);
  const signed = SIGNATURES.find(([signature]) => signature.test(start));
  if (signed) return signed[1];
  const impostor = IMPOSTORS.find(([signature]) => signature.test(start.slice(0, 2000)));
  if (impostor) throw new InputError(`This is ${impostor[1]}.`);
  const extension = /\.(gml|graphml|gexf|json|mtx)(?:\.gz)?$/i.exec(path)?.[1];
  return extension ? readerCalled(extension) : readAnyTable;
}
