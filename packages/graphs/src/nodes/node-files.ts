import { InputError } from '@eigenshield/core';
import { isNumeric, numberParser } from '../tables/cell-numbers.js';
import { commonest, MAX_PREAMBLE, plainName, type Row, Table } from '../tables/table.js';
import { TextFile, type TextOptions } from '../text/text-file.js';
import { quoted } from '../wording.js';

/** Headers for a column of nodes, most telling first. */
const NODE_NAMES = [
  /^(?:node|vertex)?ids?$/,
  /^(?:nodes?|vertex|vertices|exclude[ds]?|exclusions?)$/,
  /^(?:node)?(?:names?|labels?)$/,
];
const COST_NAMES = [/^(?:costs?|price)$/, /costs?$|^cost|^(?:value|weight)$/];

/** Reads a table of nodes and their costs, for the `cost` option. */
export function readCosts(path: string, options: TextOptions = {}): Promise<Map<string, number>> {
  return TextFile.read(path, options, async (file) => {
    const isHeader = (cells: readonly string[]): boolean =>
      cells.length > 1 && !cells.some(isNumeric) && findColumn(cells, COST_NAMES) >= 0;
    const table = new Table(file, isHeader);
    const start = firstCostRow(table.sample, isHeader);
    const rows = table.sample.slice(start);
    if (rows.length === 0) throw new InputError('There are no costs.');
    file.line = rows[0].line;
    const entryOf = costEntries(table, rows, table.sample[start - 1]?.cells);
    const sample = rows.map(({ cells }) => entryOf(cells, true)[1] ?? '');
    const parse = numberParser('cost', sample, table.dialect.delimiter);

    const costs = new Map<string, number>();
    await table.eachRow(rows[0].line, (cells) => {
      const [id, cell] = entryOf(cells, false);
      if (!id) throw new InputError('This row names no node.');
      const cost = parse(cell);
      if (cost < 0) throw new InputError(`The cost of node ${quoted(id)} is negative: ${cost}.`);
      if ((costs.get(id) ?? cost) !== cost) {
        throw new InputError(`Node ${quoted(id)} already has a different cost.`);
      }
      costs.set(id, cost);
    });
    return costs;
  });
}

/** The row below the header or, without one, the first with a number after its first cell. */
function firstCostRow(
  sample: readonly Row[],
  isHeader: (cells: readonly string[]) => boolean,
): number {
  const top = sample.slice(0, MAX_PREAMBLE);
  const width = commonest(sample.map(({ cells }) => cells.length));
  const isComplete = ({ cells }: Row): boolean =>
    isHeader(cells) && findColumn(cells, NODE_NAMES) >= 0;
  const header = top.findLastIndex(isComplete);
  if (header >= 0) return header + 1;
  const isData = ({ cells }: Row): boolean =>
    isNumeric(cells[0]) ||
    (cells[0] !== '' && cells.length >= width && cells.slice(1).some(isNumeric));
  const loose = top.findIndex(({ cells }) => cells.length === width && isHeader(cells));
  if (loose >= 0) return loose + 1;
  const first = Math.max(0, top.findIndex(isData));
  // Names with spaces make rows of many widths.
  return top.slice(0, first).every(({ cells }) => isNumeric(cells.at(-1))) && top[0]?.cells[0]
    ? 0
    : first;
}

type Entry = [id: string | undefined, cost: string | undefined];

/** How to take the node and its cost from a row. */
function costEntries(
  { dialect }: Table,
  rows: readonly Row[],
  above: readonly string[] = [],
): (cells: readonly string[], lenient: boolean) => Entry {
  const usual = commonest(rows.map(({ cells }) => cells.length));
  const named = findColumn(above, COST_NAMES);
  const hasSplitNames = rows.some(({ cells }) => cells.length > 2 && !isNumeric(cells[0]));
  if (
    dialect.delimiter === ' ' &&
    hasSplitNames &&
    (above.length < 3 || named < 0) &&
    named !== 0
  ) {
    return (cells) =>
      cells.length > 1 ? [cells.slice(0, -1).join(' '), cells.at(-1)] : [cells[0], ''];
  }

  const header = above.length >= usual || findColumn(above, NODE_NAMES) >= 0 ? above : [];
  const width = header.length || Math.max(2, usual);
  let cost = findColumn(header, COST_NAMES);
  let node = findColumn(header, NODE_NAMES);
  if (node < 0) node = cost === 0 || (header[0] === '' && width > 2) ? 1 : 0;
  if (cost < 0) {
    const others = [...Array(width).keys()].filter((at) => at !== node);
    const numeric = others.filter((at) => rows.some(({ cells }) => isNumeric(cells[at])));
    if (numeric.length > 1) {
      throw new InputError('Several columns could be the cost. Put the header "cost" above one.');
    }
    cost = numeric[0] ?? others[0];
  }
  return (cells, lenient) => {
    if (lenient || cells.length <= width) return [cells[node], cells[cost]];
    throw new InputError(
      `This row has ${cells.length} cells, not ${width}. ` +
        'Put quotation marks round any name or number with a separator in it.',
    );
  };
}

/** Reads a file of ids: one a line, several a line, or a table with a column called `id`. */
export function readNodeList(path: string, options: TextOptions = {}): Promise<string[]> {
  return TextFile.read(path, options, async (file) => {
    const isHeader = (cells: readonly string[]): boolean => findColumn(cells, NODE_NAMES) >= 0;
    // Spaces are part of a name, so they do not separate cells here.
    const table = new Table(file, isHeader, '\t');
    const { sample } = table;
    const header = sample.slice(0, MAX_PREAMBLE).findLast(({ cells }) => isHeader(cells));
    const column = header && findColumn(header.cells, NODE_NAMES);
    const width = sample[0]?.cells.length;
    if (
      !header &&
      sample.length > 1 &&
      width > 1 &&
      sample.every(({ cells }) => cells.length === width)
    ) {
      file.line = sample[0].line;
      throw new InputError(
        'Any of these columns could be the nodes. Put the header "id" above one.',
      );
    }

    const ids = new Set<string>();
    await table.eachRow(header ? header.line + 1 : (sample[0]?.line ?? 1), (cells) => {
      for (const cell of column === undefined ? cells : [cells[column] ?? '']) {
        const id = cell.replace(/\s# \D.*/, '').trim();
        if (id !== '') ids.add(id);
      }
    });
    return [...ids];
  });
}

function findColumn(cells: readonly string[], patterns: readonly RegExp[]): number {
  const names = cells.map(plainName);
  const found = patterns.map((pattern) => names.findIndex((name) => pattern.test(name)));
  return found.find((at) => at >= 0) ?? -1;
}
