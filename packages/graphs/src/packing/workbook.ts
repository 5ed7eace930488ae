import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { InputError, perform, type Work } from '@eigenshield/core';
import { checkImplied, checkInflation, checkLimit, LIMITS } from '../limits.js';
import { listed, printable, quoted } from '../wording.js';
import type { Parts, Sheet } from './workbook-worker.js';
import type { Member } from './zip.js';

/** How to find the sheet that a caller needs. */
export interface SheetHints {
  /** The flag that names it. */
  readonly flag: string;
  /** What such a sheet is usually called. */
  readonly usualName: RegExp;
}

export function isWorkbook(members: readonly Member[]): boolean {
  return members.some(({ name }) => name === 'xl/workbook.xml');
}

/** The sheets of an .xlsx file that is `packedBytes` long. */
export async function readSheets(
  members: readonly Member[],
  packedBytes: number,
  signal?: AbortSignal,
): Promise<Sheet[]> {
  const needed = members.filter(({ name }) =>
    /^xl\/(?:worksheets\/|_rels\/)?[^/]+\.xml(?:\.rels)?$/.test(name),
  );
  const size = needed.reduce((sum, member) => sum + member.size, 0);
  checkLimit(size, LIMITS.workbookBytes, 'byte', ' in a workbook. Save the sheet as CSV');
  checkInflation(size, packedBytes);

  const parts: Parts = {};
  let cells = 0;
  for (const member of needed) {
    signal?.throwIfAborted();
    // Latin-1 gives every byte back as it was.
    const xml = (await buffer(member.bytes())).toString('latin1');
    cells += await perform(cellsSpanned(xml), signal);
    checkImplied(cells, 'cell', size, 'Delete the stray cells far from the table.');
    parts[member.name] = Buffer.from(withErrorsAsText(xml), 'latin1');
  }
  return parseInThread(parts, signal);
}

/** The library fills the whole rectangle up to the furthest value, however empty it is. */
function* cellsSpanned(xml: string): Work<number> {
  let [rows, columns, seen] = [0, 1, 0];
  const addressed = /<(?:\w+:)?(?:c|row)\s[^<>]*?(?<=\s)r\s*=\s*["']([A-Z]*)(\d+)[^<>]*>/g;
  for (const [tag, letters, row] of xml.matchAll(addressed)) {
    rows = Math.max(rows, Number(row));
    if (!tag.endsWith('/>')) columns = Math.max(columns, columnNumber(letters));
    if (++seen % 4096 === 0) yield;
  }
  return rows * columns;
}

/** A is 1, and AA is 27. */
function columnNumber(letters: string): number {
  return letters.split('').reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}

/** The library reads `#REF!` as an empty cell, which would pass for "no contact". */
function withErrorsAsText(xml: string): string {
  return xml.replaceAll(/ t="e"(?=[^<>]{0,200}>)/g, ' t="str"');
}

async function parseInThread(parts: Parts, signal?: AbortSignal): Promise<Sheet[]> {
  const entry = import.meta.url.endsWith('.ts') ? 'from-source.mjs' : 'workbook-worker.js';
  const worker = new Worker(new URL(entry, import.meta.url), { workerData: parts, execArgv: [] });
  try {
    return (await once(worker, 'message', { signal }))[0] as Sheet[];
  } catch (error) {
    signal?.throwIfAborted();
    const cause = printable((error as Error).message.slice(0, 150));
    throw new InputError(`Cannot read this workbook (${cause}). Save the sheet as CSV.`);
  } finally {
    await worker.terminate();
  }
}

const DESCRIPTION = /^(?:read.?me|notes?|about|info|instructions|codebook)$/i;

/** By name, else by number from 1. Unless one is `wanted`, only one sheet may fit. */
export function chooseSheet(
  sheets: readonly Sheet[],
  wanted: string | number | undefined,
  { flag, usualName }: SheetHints,
): Sheet {
  const filled = sheets.filter(({ lines }) => lines.length > 0);
  if (filled.length === 0) throw new InputError('The workbook is empty.');
  const names = listed(filled.map(({ name }) => name));
  if (wanted === undefined) {
    const data = filled.filter(({ name }) => filled.length === 1 || !DESCRIPTION.test(name));
    const fitting = data.length > 1 ? data.filter(({ name }) => usualName.test(name)) : data;
    if (fitting.length === 1) return fitting[0];
    throw new InputError(`The workbook has several sheets: ${names}. Choose one with ${flag}.`);
  }
  const plain = (name: string): string => name.normalize().trim().toLowerCase();
  const named = sheets.find(
    ({ name }) => typeof wanted === 'string' && plain(name) === plain(wanted),
  );
  const sheet = named ?? (sheets[Number(wanted) - 1] as Sheet | undefined);
  if (sheet) return sheet;
  throw new InputError(`There is no sheet ${quoted(wanted)} for ${flag}. Choose from: ${names}.`);
}
