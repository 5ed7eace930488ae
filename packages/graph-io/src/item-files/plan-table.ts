// Reads back the CSV files in which we save a plan, with every name as it was.
import { InputError } from '@eigenshield/core';
import { checkLimit, counted, unguarded } from '@eigenshield/graphs';
import { LIMITS } from '../limits.js';
import { ExactTable } from '../tables/exact-table.js';
import type { Row } from '../tables/table.js';
import type { TextFile } from '../text/text-file.js';

const PLAN_HEADER = /^(?:id,label|group|source,target,source label,target label)\n/;
const FRONT_HEADER = /^cost,(?:.*,)?lambda,threshold,bound,proven,stage,nodes[,\n]/;

/** A field and what ends it. */
const FIELD = /(?:"([^"]*(?:""[^"]*)*)"|([^",\n]*))(,|\n|$)/y;
/** We write these in quotation marks. Where they have none, someone has edited the file. */
const NEEDS_QUOTES = /[;|\p{Cc}\u00a0\u202f\u200b]|^(?:#|%|\/\/)|# |^ | $/u;
const REMARK_OR_GAP = /(?:#(?: .*)?)?\n/y;

/** Undefined for any other file, whose text is left to be read. */
export async function planTable(file: TextFile): Promise<ExactTable | undefined> {
  const isFront = FRONT_HEADER.test(file.head);
  if (!isFront && !PLAN_HEADER.test(file.head)) return undefined;
  let text = '';
  for await (const block of file.blocks) {
    checkLimit((text += block).length, LIMITS.jsonCharacters, 'character');
  }
  const rows = strictRows(text);
  if (rows) return new ExactTable(file, isFront ? itemsOfFront(rows) : rows);
  file.blocks = (async function* () {
    yield text;
  })();
  return undefined;
}

/** Undefined unless every row is as we write it. */
function strictRows(text: string): Row[] | undefined {
  const rows: Row[] = [];
  for (let [at, line] = [0, 1]; at < text.length;) {
    const start = at;
    REMARK_OR_GAP.lastIndex = at;
    if (REMARK_OR_GAP.test(text)) {
      [at, line] = [REMARK_OR_GAP.lastIndex, line + 1];
      continue;
    }
    const cells: string[] = [];
    for (let goesOn = true; goesOn; at = FIELD.lastIndex) {
      FIELD.lastIndex = at;
      const [, inQuotes, bare = '', end] = FIELD.exec(text) ?? [];
      if (end === undefined || NEEDS_QUOTES.test(bare)) return undefined;
      cells.push(unguarded(inQuotes?.replaceAll('""', '"') ?? bare));
      goesOn = end === ',';
    }
    if (rows.length > 0 && cells.length !== rows[0].cells.length) return undefined;
    const written = text.slice(start, at);
    rows.push({ line, cells, text: written.trimEnd() });
    line += written.split('\n').length - 1;
  }
  return rows;
}

/** `solve` saves a row for each plan. Its names are bare words or JSON strings, and `>` joins an edge's. */
function itemsOfFront([{ cells: header }, ...plans]: readonly Row[]): Row[] {
  if (plans.length !== 1) {
    throw new InputError(
      `This is a front of ${counted(plans.length, 'plan')}. Save one of them with pick.`,
    );
  }
  const [{ cells, line }] = plans;
  const hasEdges = header.includes('edges');
  const words = cells[header.indexOf(hasEdges ? 'edges' : 'nodes')];
  const names = Array.from(words.matchAll(/"(?:[^"\\]|\\.)*"|[^ >]+/gs), ([word]) => nameIn(word));
  const titles = hasEdges ? ['source', 'target'] : ['id'];
  const rows: Row[] = [{ line: 1, cells: titles, text: '' }];
  for (let at = 0; at < names.length; at += titles.length) {
    rows.push({ line, cells: names.slice(at, at + titles.length), text: '' });
  }
  return rows;
}

function nameIn(word: string): string {
  try {
    return word.startsWith('"') ? (JSON.parse(word) as string) : word;
  } catch {
    return word;
  }
}
