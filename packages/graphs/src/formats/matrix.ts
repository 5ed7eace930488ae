import { InputError } from '@eigenshield/core';
import { unnamedWeights } from '../building/weights.js';
import { isBlank, numberParser } from '../tables/cell-numbers.js';
import { assumeMatrixLayout, type MatrixLayout, valuesOf } from '../tables/matrix-layout.js';
import { Table } from '../tables/table.js';
import { counted, quoted } from '../wording.js';
import type { Reading } from './reader.js';

export function readMatrix(reading: Reading): Promise<void> {
  const table = new Table(reading.file, () => false);
  return readMatrixRows(reading, table, assumeMatrixLayout(table));
}

export async function readMatrixRows(
  { builder, weights }: Reading,
  table: Table,
  layout: MatrixLayout,
): Promise<void> {
  const { labels, hasRowNames, size, rows } = layout;
  if (rows.length === 0) throw new InputError('There are no rows.');
  const weightOf = unnamedWeights(builder, weights);
  const sample = rows.slice(0, 50).flatMap((row) => valuesOf(row.cells, layout).slice(0, 200));
  const parse = numberParser('value', sample, table.dialect.delimiter);
  builder.isMatrix = true;
  for (let at = 0; at < size; at++) {
    const name = labels?.[at] ?? (hasRowNames ? rows[at]?.cells[0] : undefined);
    builder.node(name ?? String(at + 1));
  }
  if (builder.ids.length < size) throw new InputError('Two rows of the matrix have the same name.');

  // Empty cells at the end of a row are lost, so only a matrix that has some may have short rows.
  const isSparse = rows.some((row) => valuesOf(row.cells, layout).includes(''));
  const isTriangle = rows.slice(0, 2).every((row) => valuesOf(row.cells, layout).length < size);
  const done = new Set<number>();
  await table.eachRow(rows[0].line, (cells) => {
    if (done.size === size) throw notSquare(size, 'more rows');
    const node = hasRowNames ? builder.node(cells[0]) : done.size;
    if (node >= size || done.has(node)) {
      const fault = node >= size ? 'is not among the columns' : 'comes twice';
      throw new InputError(`The row ${quoted(cells[0])} ${fault} of this adjacency matrix.`);
    }
    done.add(node);
    const values = valuesOf(cells, layout);
    if (values.length > size || (values.length < size && !isSparse && !isTriangle)) {
      throw notSquare(size, `${counted(values.length, 'value')} in this row`);
    }
    values.forEach((cell, other) => {
      if (cell === '0' || cell === '' || (other === node && isBlank(cell))) return;
      const value = parse(cell);
      if (value !== 0) builder.edge(node, other, weightOf(value));
    });
  });
  if (done.size < size) throw notSquare(size, `only ${counted(done.size, 'row')}`);
}

function notSquare(size: number, found: string): InputError {
  return new InputError(`The adjacency matrix has ${counted(size, 'column')} but ${found}.`);
}
