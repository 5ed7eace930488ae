import { InputError } from '@eigenshield/core';
import { unnamedWeights, weightIn } from '../building/weights.js';
import { isComment } from '../tables/cells.js';
import { counted, quoted } from '../wording.js';
import { NumberedNodes } from './numbered-nodes.js';
import type { Reading } from './reader.js';

export const MATRIX_MARKET_BANNER = /^\s*%%? ?MatrixMarket(.*)/i;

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

  let nodes: NumberedNodes | undefined;
  let [promised, entries] = [0, 0];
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
  const add = (source: number, target: number, value: number): void => {
    if (++entries > promised) {
      throw new InputError(`There are more than the ${counted(promised, 'value')} declared.`);
    }
    if (value !== 0) builder.edge(source, target, weightOf(value));
  };

  await file.eachLine((text) => {
    const cells = text.trim().split(/\s+/);
    if (cells[0] === '' || isComment(text, false)) return;
    if (!nodes) return readSizes(cells);
    if (!isDense) {
      return add(
        nodes.positionOf(cells[0]),
        nodes.positionOf(cells[1]),
        weightIn(cells[2] ?? (hasValues ? '' : 1)),
      );
    }
    for (const cell of cells) {
      add(row, column, weightIn(cell));
      if (++row < nodes.count) continue;
      column++;
      row = isTriangle ? column + belowDiagonal : 0;
    }
  });
  if (entries < promised) {
    const count = entries.toLocaleString('en');
    throw new InputError(`The file ends after ${count} of its ${counted(promised, 'value')}.`);
  }
  await nodes?.finish();
}
