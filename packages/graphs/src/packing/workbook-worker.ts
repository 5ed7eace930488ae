// read-excel-file blocks the thread that it runs on, so it gets its own, which a stop can end.
import { parentPort, workerData } from 'node:worker_threads';
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';

/** The unpacked XML files of a workbook, by name. */
export type Parts = Record<string, Uint8Array>;

/** Each row is a line of tab-separated cells, so that a line's number is its row's. */
export interface Sheet {
  readonly name: string;
  readonly lines: readonly string[];
}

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

// The library takes only an archive. This one holds exactly the parts that passed the limits.
const archive = zipSync(workerData as Parts, { level: 0 });
const sheets = await readWorkbook(archive.buffer as ArrayBuffer, { parseNumber: numberText });
parentPort!.postMessage(
  // A sheet that is a chart has no data, whatever the library's types say.
  sheets.map(({ sheet, data }): Sheet => ({ name: sheet, lines: data ? linesOf(data) : [] })),
);
