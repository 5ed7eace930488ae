export type Cell = string | number | boolean | null | undefined;

/**
 * Rows as CSV, the header first. Text that a spreadsheet would run as a formula gets a leading
 * apostrophe. A missing value is an empty cell, and infinity is `Inf`, which R and pandas read.
 */
export function toCsv(rows: Iterable<readonly Cell[]>): string {
  return Array.from(rows, (row) => `${row.map(toField).join(',')}\n`).join('');
}

/**
 * CSV as it is saved. Excel reads UTF-8 only after a byte-order mark. Some programs take that mark
 * for part of the first column's name, so ASCII, which Excel shows rightly, goes without.
 */
export function csvFileText(csv: string): string {
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}

/** Text that looks guarded already gets one more apostrophe, so that a reader can always take one off. */
const FORMULA = /^(?:[\s']*[=+\-@＝＋－＠]|'*[\t\r\n])/;
/** A spreadsheet that splits at semicolons or tabs starts a cell there, whatever the quotes. */
const INNER_FORMULA = /[;\t\r\n](?=[\s"']*[=+\-@＝＋－＠])/g;
/** Also what a reader might take for a separator, a comment or padding. */
const NEEDS_QUOTES = /[",;|\p{Cc}\u00a0\u202f\u200b]|^(?:#|%|\/\/)|# |^\s|\s$/u;
const NUMERAL = /^-\d+(?:\.\d+)?$/;

function toField(cell: Cell): string {
  if (cell === null || cell === undefined || Number.isNaN(cell)) return '';
  if (typeof cell !== 'string') return String(cell).replace('Infinity', 'Inf');
  const lead = FORMULA.test(cell) && !NUMERAL.test(cell) ? "'" : '';
  const text = lead + cell.replaceAll(INNER_FORMULA, "$&'");
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
