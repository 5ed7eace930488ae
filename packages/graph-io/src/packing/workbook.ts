import { buffer } from 'node:stream/consumers';
import { InputError } from '@eigenshield/core';
import { checkLimit, listed, normalised, quoted } from '@eigenshield/graphs';
import { checkInflation, LIMITS } from '../limits.js';
import type { Caps } from './watchdog-worker.js';
import { parseWithin } from './workbook-process.js';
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
): Promise<readonly Sheet[]> {
  const needed = members.filter(({ name }) =>
    /^xl\/(?:worksheets\/|_rels\/)?[^/]+\.xml(?:\.rels)?$/.test(name),
  );
  const size = needed.reduce((sum, member) => sum + member.size, 0);
  checkLimit(size, LIMITS.workbookBytes, 'byte', ' in a workbook. Save the sheet as CSV');
  checkInflation(size, packedBytes);

  const parts: Parts = {};
  for (const member of needed) {
    signal?.throwIfAborted();
    // Latin-1 gives every byte back as it was.
    const xml = (await buffer(member.bytes())).toString('latin1');
    parts[member.name] = Buffer.from(withErrorsAsText(xml), 'latin1');
  }
  return parseWithin(capsFor(size, packedBytes), parts, signal);
}

/** In proportion to the XML, and so to the file: XML that packs unusually well earns no more. */
function capsFor(xmlBytes: number, packedBytes: number): Caps {
  const { bytes, seconds, usualInflation } = LIMITS.workbookReader;
  const size = Math.min(xmlBytes, usualInflation * packedBytes);
  return {
    bytes: bytes.allowance + bytes.perByte * size,
    seconds: seconds.allowance + seconds.perByte * size,
  };
}

/** The library reads `#REF!` as an empty cell, which would pass for "no contact". */
function withErrorsAsText(xml: string): string {
  return xml.replaceAll(/ t="e"(?=[^<>]{0,200}>)/g, ' t="str"');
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
  const plain = (name: string): string => normalised(name).trim().toLowerCase();
  const named = sheets.find(
    ({ name }) => typeof wanted === 'string' && plain(name) === plain(wanted),
  );
  const sheet = named ?? (sheets[Number(wanted) - 1] as Sheet | undefined);
  if (sheet) return sheet;
  throw new InputError(`There is no sheet ${quoted(wanted)} for ${flag}. Choose from: ${names}.`);
}
