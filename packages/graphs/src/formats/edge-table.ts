import { InputError } from '@eigenshield/core';
import { isNumber, toNumber, withoutPoint } from '../numbers.js';
import { isNumeric } from '../tables/cell-numbers.js';
import { isComment, isSpreadsheetError, splitCells } from '../tables/cells.js';
import { type ColumnChoice, parseColumns } from '../tables/column-names.js';
import { type EdgeLayout, findEdgeLayout, headerColumns } from '../tables/edge-layout.js';
import { CONTACT_COLUMNS } from '../tables/guess-columns.js';
import { findMatrixLayout } from '../tables/matrix-layout.js';
import { raggedRow, type Row, Table, usualWidth } from '../tables/table.js';
import { counted } from '../wording.js';
import { readMatrixRows } from './matrix.js';
import { addNumberPair } from './number-pairs.js';
import type { Reading } from './reader.js';
import { tableWeights } from './table-weights.js';

/** Reads whichever kind of table the file holds. */
export async function readAnyTable(reading: Reading): Promise<void> {
  if (reading.columns !== undefined) return readEdgeList(reading);
  const table = openTable(reading);
  const matrix = findMatrixLayout(table);
  if (!matrix) return readEdges(reading, table);
  if (!matrix.labels) {
    reading.builder.remarks.add('read it as an adjacency matrix (or use --format edgelist)');
  }
  return readMatrixRows(reading, table, matrix);
}

export function readEdgeList(reading: Reading): Promise<void> {
  const choice = reading.columns === undefined ? undefined : parseColumns(reading.columns);
  return readEdges(reading, openTable(reading, choice), choice);
}

export function readContacts(reading: Reading): Promise<void> {
  reading.builder.additive = true;
  if (reading.columns !== undefined) return readEdgeList(reading);
  const table = openTable(reading);
  const isNamed = table.sample.length > 0 && headerColumns(table.sample[0].cells);
  return readEdges(reading, table, isNamed ? undefined : { positions: CONTACT_COLUMNS });
}

function openTable({ file }: Reading, choice?: ColumnChoice): Table {
  return new Table(file, (cells) => headerColumns(cells, choice) !== undefined);
}

async function readEdges(reading: Reading, table: Table, choice?: ColumnChoice): Promise<void> {
  const { builder, file } = reading;
  const layout = findEdgeLayout(table, choice);
  const { columns, header, rows } = layout;
  if (rows.length === 0) throw new InputError('There are no edges.');
  for (const remark of layout.remarks) builder.remarks.add(remark);
  builder.additive ||= columns.time !== undefined;
  builder.directed = table.comments.some((text) => /^# directed graph|^% asym\b/i.test(text));

  const weights = tableWeights(reading, table, layout);
  const checkWidth = widthCheck(table, layout, choice);
  const [sourceId, targetId] = idReaders(reading, table, layout);
  const addRow = (cells: readonly string[]): void => {
    const source = cells[columns.source];
    const target = cells[columns.target];
    if (!source || !target) {
      if (/^(?:grand )?(?:totals?|sum):?$/i.test(cells[0])) return;
      const empty = (source ? columns.target : columns.source) + 1;
      throw new InputError(`An edge needs two nodes, and column ${empty} is empty.`);
    }
    if (isSpreadsheetError(source) || isSpreadsheetError(target)) {
      throw new InputError('A spreadsheet error stands in place of a node.');
    }
    // Files joined end to end repeat their header.
    if (source === header?.[columns.source] && target === header[columns.target]) return;
    checkWidth(cells);
    builder.edge(builder.node(sourceId(source)), builder.node(targetId(target)), weights.of(cells));
  };

  const width = usualWidth(rows);
  const hasPlainPairs =
    width === 2 &&
    columns.source === 0 &&
    columns.target === 1 &&
    !isTwoSided(table) &&
    reading.weights === undefined;
  let hidden = 0;
  await table.eachRow(rows[0].line, addRow, (text) => {
    if (hasPlainPairs && addNumberPair(builder, text, table.dialect.delimiter)) return true;
    const mayBeEdge = /^#\p{L}/u.test(text) && isComment(text, table.dialect.hashtags);
    if (mayBeEdge && splitCells(text, table.dialect)?.length === width) hidden++;
    return false;
  });
  file.line = 0;
  weights.report();
  if (hidden > 0) builder.remarks.add(`skipped ${counted(hidden, 'line')} starting with #`);
}

/** Catches rows that would be misread: names split at a space or comma, and a last line cut off. */
function widthCheck(
  { file, dialect }: Table,
  { header, rows, columns }: EdgeLayout,
  choice?: ColumnChoice,
): (cells: readonly string[]) => void {
  const usual = header?.length ?? Math.max(2, usualWidth(rows));
  const isSpaced = dialect.delimiter === ' ';
  const hasExtra = ({ cells }: Pick<Row, 'cells'>): boolean =>
    !header && cells.length === 3 && (isNumeric(cells[2]) || cells[2].startsWith('{'));
  const mayBeWider = choice?.positions || (!header && !isSpaced && dialect.delimiter !== ',');
  const mayBeNarrower = choice || header || !isSpaced || columns.weight || rows.some(hasExtra);
  const isEven = rows.length > 3 && rows.slice(0, -1).every(({ cells }) => cells.length === usual);

  return (cells) => {
    if (cells.length === usual) return;
    if (cells.length < usual && file.endsAbruptly && isEven && isSpaced) {
      throw new InputError('The file ends in the middle of a row.');
    }
    if (cells.length > usual ? mayBeWider || hasExtra({ cells }) : mayBeNarrower) return;
    throw raggedRow(cells, usual, dialect, ', or choose with --columns');
  };
}

function isTwoSided({ comments }: Table): boolean {
  return /^% bip\b/.test(comments[0] ?? '');
}

/** How to make an id of each end's cell. */
function idReaders(
  { builder }: Reading,
  table: Table,
  { rows, columns }: EdgeLayout,
): ((cell: string) => string)[] {
  if (isTwoSided(table)) {
    builder.remarks.add(
      'named the two sides L1, L2, … and R1, R2, …, as KONECT numbers each from 1',
    );
    return [(cell) => `L${cell}`, (cell) => `R${cell}`];
  }
  const ids = rows.flatMap(({ cells }) => [cells[columns.source], cells[columns.target]]);
  const areWhole = ids.every((id) => !isNumber(id) || Number.isInteger(toNumber(id)));
  const idOf = (cell: string): string => {
    const id = areWhole ? withoutPoint(cell) : cell;
    if (id !== cell) builder.remarks.add('read ids such as 1.0 as whole numbers');
    return id;
  };
  return [idOf, idOf];
}
