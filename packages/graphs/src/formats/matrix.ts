import { InputError } from '@eigenshield/core';
import { unnamedWeights } from '../building/weights.js';
import { isBlank, isNumeric, numberParser } from '../tables/cell-numbers.js';
import { columnsNamedBy } from '../tables/column-names.js';
import { widest } from '../tables/edge-layout.js';
import { MAX_PREAMBLE, type Row, Table } from '../tables/table.js';
import { counted, quoted } from '../wording.js';
import type { Reading } from './reader.js';

interface MatrixLayout {
  /** The names above the columns, if it has them. */
  readonly labels?: readonly string[];
  readonly hasRowNames: boolean;
  readonly size: number;
  /** The sample's rows of values. */
  readonly rows: readonly Row[];
}

export function readMatrix(reading: Reading): Promise<void> {
  const table = new Table(reading.file, () => false);
  const layouts = [...possibleLayouts(table)];
  const layout =
    findMatrixLayout(table) ??
    layouts.find(({ rows, size }) => rows.length === size) ??
    layouts.find(({ labels }) => !labels?.every(isNumeric));
  if (layout) return readMatrixRows(reading, table, layout);
  // Reading it as bare numbers finds the line that is at fault.
  const rows = table.sample;
  return readMatrixRows(reading, table, { rows, hasRowNames: false, size: widest(rows) });
}

/** The layout of a table that is an adjacency matrix rather than a list of edges. */
export function findMatrixLayout(table: Table): MatrixLayout | undefined {
  if (table.sample.slice(0, MAX_PREAMBLE).some(({ cells }) => isEdgeHeader(cells)))
    return undefined;
  for (const layout of possibleLayouts(table)) if (isConvincing(layout, table)) return layout;
  return undefined;
}

/** Nodes may well be called i and j, so only a short row or long names make an edge header. */
function isEdgeHeader(cells: readonly string[]): boolean {
  const columns = columnsNamedBy(cells);
  return (
    columns !== undefined &&
    /^\D{2,}[^\dAa]$|^to$/i.test(cells[columns.target]) &&
    !/[ _]b$|[a-z]B$/.test(cells[columns.target])
  );
}

function* possibleLayouts({ sample }: Table): Generator<MatrixLayout> {
  const width = widest(sample.slice(sample.length >> 1));
  const isFull = ({ cells }: Row): boolean => cells.length >= width - 1 && cells.length > 1;
  for (const [at, row] of sample.slice(0, MAX_PREAMBLE).entries()) {
    if (!isFull(row)) continue;
    const { cells } = row;
    const below = sample.slice(at + 1);
    const candidates: MatrixLayout[] = [
      { labels: cells.slice(1), hasRowNames: true, size: cells.length - 1, rows: below },
      { labels: cells, hasRowNames: true, size: cells.length, rows: below },
      { labels: cells, hasRowNames: false, size: cells.length, rows: below },
      { hasRowNames: false, size: cells.length, rows: [row, ...below] },
      { hasRowNames: true, size: cells.length - 1, rows: [row, ...below] },
    ];
    yield* candidates.filter(fits);
    // Only titles may stand above a matrix.
    if (cells.slice(1).every(isNumeric)) return;
  }
}

function fits(layout: MatrixLayout): boolean {
  const { labels = [], rows, size } = layout;
  const first = rows.length > 0 ? valuesOf(rows[0], layout) : undefined;
  if (!first || size < 2 || new Set(labels).size < labels.length || labels.includes(''))
    return false;
  const isValue = (cell: string): boolean => isNumeric(cell) || isBlank(cell);
  const mayBeShort = layout.labels && layout.hasRowNames;
  return (mayBeShort ? first.length <= size : first.length === size) && first.every(isValue);
}

function isConvincing(layout: MatrixLayout, { isShort, sample }: Table): boolean {
  const { labels, hasRowNames, rows, size } = layout;
  const top = rows.slice(0, Math.min(size, 50));
  const values = top.map((row) => valuesOf(row, layout));
  const isZero = (cell?: string): boolean =>
    isBlank(cell) || /^0(?:[.,]0*)?(?:e\+0+)?$/i.test(cell!);
  const hollow = values.every((cells, at) => isZero(cells[at]));
  const binary = values.every((cells) => cells.every((cell) => isZero(cell) || Number(cell) === 1));
  const square = isShort ? rows.length === size : rows.length <= size;

  if (labels && hasRowNames) {
    const names = new Set(labels);
    const corner = sample[sample.indexOf(rows[0]) - 1].cells.at(-size - 1);
    const matching = top.every(({ cells }) => names.has(cells[0]));
    const distinct = new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
    if (corner === '')
      return (matching && distinct && (square || size > 3)) || (binary && size > 2);
    const cornerIsName = corner !== undefined && !isNumeric(corner) && size > 2;
    const isEven = values.every((cells) => cells.length === size);
    return (
      matching &&
      distinct &&
      (hollow ? (square && (isEven || size > 3)) || size > 3 : square && cornerIsName)
    );
  }
  if (size < 3) return false;
  if (labels?.some(isNumeric)) return square && hollow;
  if (square) return hollow || (binary && !hasRowNames) || size > 5;
  // One that is cut short or damaged should be refused as a matrix, not read as edges.
  return size > 3 && top.length > 1 && (hollow || (binary && !hasRowNames));
}

function valuesOf({ cells }: Pick<Row, 'cells'>, { hasRowNames }: MatrixLayout): readonly string[] {
  return hasRowNames ? cells.slice(1) : cells;
}

export async function readMatrixRows(
  { builder, file, weights }: Reading,
  table: Table,
  layout: MatrixLayout,
): Promise<void> {
  const { labels, hasRowNames, size, rows } = layout;
  if (rows.length === 0) throw new InputError('There are no rows.');
  const weightOf = unnamedWeights(builder, weights);
  const sample = rows.slice(0, 50).flatMap((row) => valuesOf(row, layout).slice(0, 200));
  const parse = numberParser('value', sample, table.dialect.delimiter);
  builder.isMatrix = true;
  for (let at = 0; at < size; at++) {
    const name = labels?.[at] ?? (hasRowNames ? rows[at]?.cells[0] : undefined);
    builder.node(name ?? String(at + 1));
  }
  if (builder.ids.length < size) throw new InputError('Two rows of the matrix have the same name.');

  // Empty cells at the end of a row are lost, so only a matrix that has some may have short rows.
  const isSparse = rows.some((row) => valuesOf(row, layout).includes(''));
  const isTriangle = rows.slice(0, 2).every((row) => valuesOf(row, layout).length < size);
  const done = new Set<number>();
  await table.eachRow(rows[0].line, (cells) => {
    if (done.size === size) throw notSquare(size, 'more rows');
    const node = hasRowNames ? builder.node(cells[0]) : done.size;
    if (node >= size || done.has(node)) {
      const fault = node >= size ? 'is not among the columns' : 'comes twice';
      throw new InputError(`The row ${quoted(cells[0])} ${fault} of this adjacency matrix.`);
    }
    done.add(node);
    const values = valuesOf({ cells }, layout);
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
  file.line = 0;
}

function notSquare(size: number, found: string): InputError {
  return new InputError(`The adjacency matrix has ${counted(size, 'column')} but ${found}.`);
}
