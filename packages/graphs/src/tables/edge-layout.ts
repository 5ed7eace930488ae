import { InputError } from '@eigenshield/core';
import { counted, quoted } from '../wording.js';
import { isBlank, isNumeric } from './cell-numbers.js';
import { splitCells } from './cells.js';
import {
  type ColumnChoice,
  type Columns,
  columnsChosenIn,
  columnsNamedBy,
  otherRoles,
} from './column-names.js';
import { guessColumns } from './guess-columns.js';
import { MAX_PREAMBLE, type Row, rowsBelow, type Table, usualWidth, widest } from './table.js';

/** Where a table's edges begin, and what its columns mean. */
export interface EdgeLayout {
  readonly columns: Columns;
  readonly header?: readonly string[];
  /** The sample's rows of data. */
  readonly rows: readonly Row[];
  /** Whether the columns' roles come from their contents alone. */
  readonly guessed: boolean;
  /** What the user should know of the choices made. */
  readonly remarks: readonly string[];
}

export function headerColumns(
  cells: readonly string[],
  choice?: ColumnChoice,
): Columns | undefined {
  return choice?.names ? columnsChosenIn(cells, choice.names) : columnsNamedBy(cells);
}

export function findEdgeLayout(table: Table, choice?: ColumnChoice): EdgeLayout {
  const named = findNamedHeader(table, choice);
  if (named) {
    const { rows } = named;
    const header = withRowNames(named.header, rows);
    const columns = choice?.positions ?? headerColumns(header, choice)!;
    return { columns, header, rows, guessed: false, remarks: [] };
  }
  if (choice?.names) {
    const wanted = Object.values(choice.names).map(quoted).join(', ');
    const first = table.sample[0]?.cells.slice(0, 10).map(quoted).join(', ') ?? 'nothing';
    throw new InputError(
      `No header has the --columns ${wanted}. The first row holds ${first}; ` +
        'the roles are source, target, weight, time and - to skip.',
    );
  }
  return layoutByContent(table, choice?.positions);
}

function findNamedHeader(
  { sample, comments, dialect }: Table,
  choice?: ColumnChoice,
): { header: readonly string[]; rows: readonly Row[] } | undefined {
  for (const [at, { cells }] of sample.slice(0, MAX_PREAMBLE).entries()) {
    const columns = headerColumns(cells, choice);
    if (!columns) continue;
    const rows = rowsBelow(sample, at);
    const others = [...sample.slice(0, at), ...rows].filter(
      (row) => row.cells.join() !== cells.join(),
    );
    // A title such as "Flights from A to B" has the right words, but not the table's width.
    const isTitle =
      cells.length > 2 && dialect.delimiter === ' ' && cells.length > widest(rows) + 1;
    if (choice?.names || !(isTitle || namesNodes(cells, columns, others))) {
      return { header: cells, rows };
    }
  }
  // SNAP and numpy put the header in a comment.
  const commented = splitCells(comments.at(-1)?.replace(/^[\s#%/]+/, '') ?? '', dialect) ?? [];
  const fits = commented.length === widest(sample) && headerColumns(commented, choice);
  return fits ? { header: commented, rows: sample } : undefined;
}

/** Whether what looks like a header is an edge, as `node1,node2` is above `node3,node4`. */
function namesNodes(cells: readonly string[], columns: Columns, others: readonly Row[]): boolean {
  const ends = [columns.source, columns.target];
  const shape = (name = ''): string =>
    /^\D$/.test(name)
      ? 'letter'
      : name.slice(0, 100).replace(/\d+$|(?<=[ _a-z])[A-Z]$|(?<=[ _])[a-z]$/, '#');
  const shapes = ends.map((at) => shape(cells[at]));
  const weightIsNamed = columns.weight !== undefined && cells[columns.weight].length > 1;
  return (
    !weightIsNamed && others.some((row) => ends.some((at) => shapes.includes(shape(row.cells[at]))))
  );
}

/** R leaves the column of row numbers out of the header. */
function withRowNames(header: readonly string[], rows: readonly Row[]): readonly string[] {
  const numbered = rows.every(
    ({ cells }, at) =>
      cells.length === header.length + 1 &&
      /^\d+$/.test(cells[0]) &&
      (at === 0 ? cells[0] === '1' : Number(cells[0]) > Number(rows[at - 1].cells[0])),
  );
  return numbered && rows.length > 1 ? ['', ...header] : header;
}

function layoutByContent({ sample }: Table, positions?: Columns): EdgeLayout {
  const start = firstDataRow(sample);
  const rows = sample.slice(start);
  const width = usualWidth(rows);
  const above = sample[start - 1] as Row | undefined;
  const header = above?.cells.length === width ? above.cells : undefined;
  const remarks: string[] = [];
  if (header) remarks.push(`took line ${above!.line} for a header`);
  const titles = start - (header ? 1 : 0);
  if (titles > 0) remarks.push(`skipped ${counted(titles, 'line')} above the table`);
  if (start === 0 && standsApart(rows)) {
    remarks.push(`read line ${rows[0].line} as an edge (if it is a header, name its --columns)`);
  }
  const columns = positions ?? columnsByContent(rows, header);
  return { columns, header, rows, guessed: !positions, remarks };
}

function columnsByContent(rows: readonly Row[], header: readonly string[] = []): Columns {
  const { time, weight } = otherRoles(header);
  // pandas gives its index column no name.
  const free = [...header.keys()].filter((at) => header[at] !== '' && at !== time && at !== weight);
  if (free.length < 2 || free.length === header.length) {
    return guessColumns(rows.map(({ cells }) => cells));
  }
  return { source: free[0], target: free[1], time, weight };
}

/** Passes over titles and unknown headers: rows that share no node or shape with those below. */
function firstDataRow(sample: readonly Row[]): number {
  const body = sample.slice(Math.min(MAX_PREAMBLE, sample.length >> 1));
  const width = usualWidth(body);
  const numeric = [...Array(Math.min(width, 10)).keys()].filter((at) =>
    body.every(({ cells }) => cells.length < width || isNumeric(cells[at])),
  );
  const isData = ({ cells }: Row, at: number): boolean => {
    if (cells[0] === '') return at > 0 || cells.length < width;
    if (recurs(sample, at) || cells.every(isNumeric)) return true;
    if (cells.length !== width) return false;
    if (isSetOff(sample, at) && (numeric.includes(0) || /^\p{Lu}/u.test(cells[0]))) return false;
    const hasOddEnd = cells
      .slice(0, 2)
      .some((cell) => !/^\p{L}[^/]*$/u.test(cell) || isBlank(cell));
    return (
      hasOddEnd || numeric.every((column) => isNumeric(cells[column]) || isBlank(cells[column]))
    );
  };
  return Math.max(0, sample.slice(0, MAX_PREAMBLE).findIndex(isData));
}

/** Whether an empty line follows a row, and none comes among the rows below. */
function isSetOff(rows: readonly Row[], at: number): boolean {
  const below = rows.slice(at + 1);
  const isBlock =
    below.length > 1 && below.every(({ line }, next) => line === below[0].line + next);
  return isBlock && below[0].line > rows[at].line + 1 && !rows[at].cells.slice(2).some(isNumeric);
}

/** Whether one of a row's first two cells is also among those of another row. */
function recurs(rows: readonly Row[], at: number): boolean {
  const ends = rows[at].cells.slice(0, 2);
  // A sentence may begin with a node's name.
  if (rows[at].cells.length > widest(rows.slice(at + 1)) + 1) return ends.every(isNumeric);
  return rows.some(
    ({ cells }, other) => other !== at && ends.some((end) => end === cells[0] || end === cells[1]),
  );
}

/** Whether the first row would be an edge on its own, with a name seen nowhere else. */
function standsApart(rows: readonly Row[]): boolean {
  const { cells } = rows[0] ?? { cells: [] };
  const isWordy = !isNumeric(cells[0]) && !cells.slice(2).some(isNumeric);
  return rows.length > 2 && isWordy && !recurs(rows, 0) && recurs(rows, 1);
}
