// The process that parses a workbook. It answers one request, under the watchdog's caps.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { entryOf } from './entry.js';
import type { Caps } from './watchdog-worker.js';

/** The unpacked XML files of a workbook, by name. */
export type Parts = Record<string, Uint8Array>;

/** Each row is a line of tab-separated cells, so that a line's number is its row's. */
export interface Sheet {
  readonly name: string;
  readonly lines: readonly string[];
}

export interface Request {
  readonly parts: Parts;
  readonly caps: Caps;
}

export type Reply = { readonly sheets: readonly Sheet[] } | { readonly error: string };

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toISOString().replace(/(?:T00:00:00)?\.\d+Z$/, '');
  const text = String((value ?? '') as string).replaceAll(/[\t\r\n]+/g, ' ');
  return /^[#%/]|[" ]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Whole numbers keep every digit. Others lose the noise of 0.10000000000000001. */
function numberText(stored: string): string {
  return /^-?\d+$/.test(stored) ? stored : String(Number(stored));
}

function linesOf(rows: readonly (readonly unknown[])[]): string[] {
  const margin = rows.reduce((least, row) => {
    const first = row.findIndex((value) => value !== null);
    return first < 0 ? least : Math.min(least, first);
  }, Infinity);
  return margin === Infinity ? [] : rows.map((row) => row.slice(margin).map(cellText).join('\t'));
}

async function sheetsOf({ parts, caps }: Request): Promise<Sheet[]> {
  const { url, argv } = entryOf('watchdog-worker');
  const watchdog = new Worker(url, { argv, workerData: caps, execArgv: [] });
  await once(watchdog, 'message');
  // So that this process ends if its parent does.
  watchdog.unref();

  // The library takes only an archive. This one holds exactly the parts that passed the limits.
  const archive = zipSync(parts, { level: 0 });
  const sheets = await readWorkbook(archive.buffer as ArrayBuffer, { parseNumber: numberText });
  // Several sheets may name one table. A chart has none, whatever the library's types say.
  const tables = new Set(sheets.map(({ data }) => data));
  const lines = new Map([...tables].map((rows) => [rows, rows ? linesOf(rows) : []]));
  return sheets.map(({ sheet, data }) => ({ name: sheet, lines: lines.get(data)! }));
}

// To keep a browser lively, the library halves its chunk of XML whenever one takes over 7 ms, and it
// recurses and copies all rows for each. On a busy machine or a long sheet the chunks dwindle until
// the stack overflows. With the clock stopped they double instead. Nothing here needs it to run.
const started = Date.now();
Date.now = (): number => started;

const reply = (message: Reply): boolean => process.send!(message);

process.on('message', (request: Request) => {
  sheetsOf(request).then(
    (sheets) => reply({ sheets }),
    (error: Error) => reply({ error: error.message }),
  );
});
