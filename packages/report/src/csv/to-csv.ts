export type Cell = string | number | boolean | null | undefined;

/**
 * Rows as CSV, the header first. Text that a spreadsheet would run as a formula gets a leading
 * apostrophe. A missing value is an empty cell, and infinity is `Inf`, which R and pandas read.
 */
export function toCsv(rows: Iterable<readonly Cell[]>): string {
  return Array.from(rows, (row) => `${row.map(toField).join(',')}\n`).join('');
}

const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const NUMERAL = /^-\d+(?:\.\d+)?$/;

function toField(cell: Cell): string {
  if (cell === null || cell === undefined || Number.isNaN(cell)) return '';
  if (typeof cell !== 'string') return String(cell).replace('Infinity', 'Inf');
  const text = FORMULA.test(cell) && !NUMERAL.test(cell) ? `'${cell}` : cell;
  // Some spreadsheets also split at semicolons and tabs.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
