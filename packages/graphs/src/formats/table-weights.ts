import { InputError, suggest } from '@eigenshield/core';
import { EdgeWeights, ignoredWeights, WEIGHT_NAME } from '../building/weights.js';
import { isNumeric, numberParser } from '../tables/cell-numbers.js';
import { columnCalled } from '../tables/column-names.js';
import type { EdgeLayout } from '../tables/edge-layout.js';
import { isSorted } from '../tables/guess-columns.js';
import { type Table, widest } from '../tables/table.js';
import { printable, quoted } from '../wording.js';
import type { Reading } from './reader.js';

interface RowWeights {
  of(cells: readonly string[]): number | undefined;
  /** Call after the last row. */
  report(): void;
}

/** Where a table's weights come from: a column, a count of contacts, or networkx's dictionaries. */
export function tableWeights(reading: Reading, table: Table, layout: EdgeLayout): RowWeights {
  const { builder, weights: name } = reading;
  const { columns, rows } = layout;
  if (rows.some(({ cells }) => /^\{(?:\}|['"])/.test(cells[2] ?? '')) && !layout.header) {
    const weights = new EdgeWeights(name);
    return {
      of: (cells) => weights.of(dictionary(cells[2])),
      report: () => weights.report(builder),
    };
  }

  const column = name === undefined ? undefined : weightColumn(name, layout);
  const report = (): void => {
    for (const remark of remarksOn(layout, name !== undefined, column)) builder.remarks.add(remark);
  };
  if (name === undefined) return { of: () => undefined, report };
  if (column === undefined) return { of: () => 1, report };
  if (column === columns.source || column === columns.target) {
    throw new InputError(`--weights ${quoted(name)} is a column of nodes.`);
  }
  const sample = rows.map(({ cells }) => cells[column] ?? '');
  const parse = numberParser('weight', sample, table.dialect.delimiter);
  return { of: (cells) => parse(cells[column]), report };
}

/** Undefined where each row is a contact that counts 1. */
function weightColumn(name: string, { columns, header, guessed }: EdgeLayout): number | undefined {
  const named = header ? columnCalled(name.normalize(), header) : -1;
  if (named >= 0) return named;
  if (/^[1-9]\d*$/.test(name)) return Number(name) - 1;
  if (name === 'contacts' && columns.time !== undefined) return undefined;
  const isGeneral = header && !guessed ? name.toLowerCase() === 'weight' : WEIGHT_NAME.test(name);
  if (isGeneral && (columns.weight ?? columns.time) !== undefined) return columns.weight;

  const others = header?.filter(
    (cell, at) => cell && at !== columns.source && at !== columns.target,
  );
  const hint = others?.length
    ? printable(suggest(name, others))
    : columns.weight === undefined
      ? 'The file seems to have no weights.'
      : 'Use --weights weight, or a column number.';
  throw new InputError(`There is no column ${quoted(name)} for --weights. ${hint}`);
}

function* remarksOn(layout: EdgeLayout, weighted: boolean, column?: number): Generator<string> {
  const { columns, header, rows, guessed } = layout;
  const { source, target, weight, time } = columns;
  if (guessed && time !== undefined) {
    yield `took column ${time + 1} for a time (--columns says otherwise)`;
  }
  const isAll = (at: number, test: (cell: string) => boolean): boolean =>
    rows.every(({ cells }) => test(cells[at] ?? ''));
  const isUnnamed = guessed && !header && weight !== undefined;
  const mayBeTime =
    isUnnamed &&
    isSorted(rows.map(({ cells }) => cells[0])) &&
    isAll(weight, (cell) => /^\d+$/.test(cell));
  const ifTime = 'if column 1 is a time, use --columns time,source,target';
  if (weighted) {
    if (column === undefined) yield 'weighted each edge by its number of contacts';
    else if (mayBeTime) yield `took columns 1 and 2 for the nodes (${ifTime})`;
    return;
  }

  const spare = [...Array(widest(rows)).keys()].filter(
    (at) => ![source, target, time].includes(at),
  );
  const likely = weight ?? spare.find((at) => header?.[at] && isAll(at, isNumeric));
  if (isUnnamed) {
    yield `ignored column 3 (--weights weight uses it as weights${mayBeTime ? `; ${ifTime}` : ''})`;
  } else if (likely !== undefined) {
    if (!isAll(likely, (cell) => Number(cell) === 1)) {
      yield ignoredWeights(header?.[likely] || 'weight');
    }
  } else if (time !== undefined) {
    yield 'ignored how often each pair met (--weights weight counts the contacts)';
  } else if (guessed && spare.length > 0) {
    yield `read columns ${source + 1} and ${target + 1} as the nodes (--columns picks others)`;
  }
}

/** The entries of `{'weight': 2.5, 'day': np.int64(3)}`. */
function dictionary(text = ''): Map<string, string> {
  const entries = text.matchAll(/['"]([^'"]{1,200})['"]: ?(?:np\.\w+\()?['"]?([^,)}'"]*)/g);
  return new Map(Array.from(entries, ([, key, value]) => [key, value]));
}
