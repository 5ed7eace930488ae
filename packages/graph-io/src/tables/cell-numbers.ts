import { InputError } from '@eigenshield/core';
import { quoted, toNumber } from '@eigenshield/graphs';

const WITH_POINT = /^[+-]?[1-9]\d{0,2}(?:[, '’]\d{3})+(?:\.\d*)?$/;
const WITH_COMMA = /^[+-]?(?:\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?(?:[eE][+-]?\d+)?$/;

/** What spreadsheets and R call a row or a column of sums. */
export const TOTAL = /^(?:(?:grand )?totals?|sum):?$/i;

/** How people tick a cell. */
export const MARK = /^[xX×✓✔]$/;

/** As 1,234.5 is written. */
function readWithPoint(cell: string): number {
  return toNumber(WITH_POINT.test(cell) ? cell.replaceAll(/[, '’]/g, '') : cell);
}

/** As 1.234,5 is written. */
function readWithComma(cell: string): number {
  return WITH_COMMA.test(cell) ? toNumber(cell.replaceAll(/[. '’]/g, '').replace(',', '.')) : NaN;
}

/** Whether a cell is a number in any country's spelling. */
export function isNumeric(cell: string | undefined): boolean {
  return (
    cell !== undefined && !(Number.isNaN(readWithPoint(cell)) && Number.isNaN(readWithComma(cell)))
  );
}

/** Whether a cell holds one of the ways of saying "no value". */
export function isBlank(cell: string | undefined): boolean {
  return /^(?:|-|na|n\/a|nan|null|none|#n\/a)$/i.test(cell ?? '');
}

/** Whether a tie exists, as R and pandas write it, or as people mark it. */
export function truthValue(cell = ''): 0 | 1 | undefined {
  if (cell.charCodeAt(0) < 65) return undefined;
  return /^(?:true|yes)$/i.test(cell) ? 1 : /^(?:false|no)$/i.test(cell) ? 0 : undefined;
}

/**
 * A parser for a column's numbers. `1,234` and `1.234` can each be read in two ways, which the
 * other cells of `sample` or the delimiter settle. Where they do not, it refuses to guess.
 */
export function numberParser(
  what: string,
  sample: readonly string[],
  delimiter: string,
): (cell: string | undefined) => number {
  const only = (read: typeof readWithPoint, other: typeof readWithPoint): boolean =>
    sample.some((cell) => !Number.isNaN(read(cell)) && Number.isNaN(other(cell)));
  const points = only(readWithPoint, readWithComma);
  const commas = only(readWithComma, readWithPoint);
  // Numbers with three decimals all have a mark, but only large numbers have a thousands mark.
  const allMarked = sample.every((cell) => /[.,]|^0?$/.test(cell));

  return (cell = '') => {
    const [point, comma] = [readWithPoint(cell), readWithComma(cell)];
    if (Number.isNaN(point) && Number.isNaN(comma)) {
      const fault = cell === '' ? 'is missing' : `${quoted(cell)} is not a number`;
      throw new InputError(`The ${what} ${fault}.`);
    }
    if (Number.isNaN(comma) || point === comma) return point;
    if (Number.isNaN(point)) return comma;
    if (points !== commas) return points ? point : comma;
    if (cell.includes('.') && !commas && (delimiter !== ';' || allMarked)) return point;
    if (cell.includes(',') && !points && delimiter === ';') return comma;
    throw new InputError(
      `The ${what} ${quoted(cell)} could be ${point} or ${comma}. ` +
        'Write it without a thousands mark, or with one more decimal.',
    );
  };
}
