import { InputError } from '@eigenshield/core';
import { counted, quoted, unnamedWeights, weightIn } from '@eigenshield/graphs';
import { isComment } from '../tables/cells.js';
import { NumberedNodes } from './numbered-nodes.js';
import type { Reading } from './reader.js';

export const MATRIX_MARKET_BANNER = /^\s*%%? ?MatrixMarket(.*)/i;

/** Without a banner: a size above the entries, which a first edge with a weight would not be. */
export const SIZE_LINE =
  /^(?:[ \t]*(?:[%#].*)?\n)*[ \t]*(?:(\d+)[ \t]+\1[ \t]+\d+[ \t]*\n|\d+[ \t]+\d+[ \t]+\d+[ \t]*\n\d+[ \t]+\d+[ \t]*\n)/;

export async function readMatrixMarket(reading: Reading): Promise<void> {
  const { file, builder, weights } = reading;
  const banner = MATRIX_MARKET_BANNER.exec(file.head)?.[1].toLowerCase() ?? '';
  if (banner.includes('complex')) throw new InputError('A complex matrix is not a graph.');
  const isDense = banner.includes('array');
  const isTriangle = /symmetric|hermitian/.test(banner);
  const belowDiagonal = banner.includes('skew') ? 1 : 0;
  const hasValues = /real|integer|double/.test(banner);
  const weightOf = unnamedWeights(builder, weights);
  builder.isMatrix = !isTriangle;
  builder.isTwoWay = isTriangle;

  let nodes: NumberedNodes | undefined;
  let promised: number | undefined;
  let entries = 0;
  let lastComment = '';
  // Where a dense matrix has got to. It goes down each column in turn.
  let [row, column] = [belowDiagonal, 0];

  const readSizes = (cells: string[]): void => {
    if (cells.length !== (isDense ? 2 : 3) || !cells.every((cell) => /^\d+$/.test(cell))) {
      throw new InputError(`Expected the matrix's size but found ${quoted(cells.join(' '))}.`);
    }
    const [height, width, count] = cells.map(Number);
    if (height !== width) {
      throw new InputError(`An adjacency matrix is square, but this is ${height} by ${width}.`);
    }
    const size = height;
    promised = count ?? (isTriangle ? (size * (size + 1)) / 2 - belowDiagonal * size : size * size);
    nodes = new NumberedNodes(reading, size, 'a row or column');
  };
  /** Returns whether the line was the size, which some collections put in a comment or leave out. */
  const begin = (cells: string[]): boolean => {
    const commented = /^[%#\s]+((\d+)\s+\2\s+\d+)\s*$/.exec(lastComment)?.[1].split(/\s+/);
    const isSize =
      cells.length === 3 && cells[0] === cells[1] && +cells[0] >= +(commented?.[0] ?? 0);
    if (isDense || isSize || (!commented && cells.length !== 2)) {
      readSizes(cells);
      return true;
    }
    if (commented) readSizes(commented);
    else {
      nodes = new NumberedNodes(reading, 1, 'a row or column');
      builder.remarks.add('found no size line, and took the highest index for the size');
    }
    return false;
  };
  const index = (cell = ''): number => {
    if (promised === undefined && /^\d+$/.test(cell)) nodes!.count = Math.max(nodes!.count, +cell);
    return nodes!.positionOf(cell);
  };
  const add = (source: number, target: number, value: number): void => {
    if (++entries > (promised ?? Infinity)) {
      throw new InputError(`There are more than the ${counted(promised!, 'value')} declared.`);
    }
    if (value !== 0) builder.edge(source, target, weightOf(value));
  };

  await file.eachLine((text) => {
    const cells = text.trim().split(/\s+/);
    if (isComment(text, false)) lastComment = text;
    if (cells[0] === '' || text === lastComment) return;
    if (!nodes && begin(cells)) return;
    if (!isDense) {
      return add(index(cells[0]), index(cells[1]), weightIn(cells[2] ?? (hasValues ? '' : 1)));
    }
    for (const cell of cells) {
      add(row, column, weightIn(cell));
      if (++row < nodes!.count) continue;
      column++;
      row = isTriangle ? column + belowDiagonal : 0;
    }
  });
  if (promised !== undefined && entries < promised) {
    const count = entries.toLocaleString('en');
    throw new InputError(`The file ends after ${count} of its ${counted(promised, 'value')}.`);
  }
  await nodes?.finish();
}
