import { counted, type GraphBuilder } from '@eigenshield/graphs';
import { type Dialect, splitCells } from './cells.js';
import { targetsOf } from './column-names.js';
import type { EdgeLayout } from './layout.js';

/** The sampled rows, and which of their columns hold names. */
type NameColumns = Pick<EdgeLayout, 'rows' | 'columns'>;

/** What R, pandas, databases and people write for "no value". */
const MARKERS = new Set(['NA', 'NaN', 'nan', '<NA>', 'N/A', 'n/a', 'NULL', 'None']);

export function mayBeMissing(cell: string | undefined): boolean {
  return !cell || (cell.length <= 4 && MARKERS.has(cell));
}

/** The cells that `--missing` lists. */
export function markersIn(choice: string): string[] {
  return choice.split(',').map((cell) => cell.trim());
}

/** Tells a missing value from a node that is called NA, and counts the contacts that are missing. */
export class MissingValues {
  private readonly chosen?: ReadonlySet<string>;
  /** The markers that are not like the table's names. */
  private readonly alien: ReadonlySet<string>;
  private readonly taken = new Set<string>();
  private readonly kept = new Set<string>();
  private count = 0;

  /** `choice` is the user's list of markers. */
  constructor(
    private readonly dialect: Dialect,
    layout: NameColumns,
    choice?: string,
  ) {
    if (choice !== undefined) this.chosen = new Set(markersIn(choice));
    this.alien = alienMarkers(layout);
  }

  /** `text` is the row as it was written: in quotation marks, NA is a name. */
  has(cell: string | undefined, column: number, text: string): boolean {
    if (!cell) return true;
    if (this.chosen ? !this.chosen.has(cell) : !mayBeMissing(cell)) return false;
    const isMissing =
      this.chosen !== undefined || (this.alien.has(cell) && !this.isQuoted(cell, column, text));
    (isMissing ? this.taken : this.kept).add(cell);
    return isMissing;
  }

  /** Call for each row with a missing value in place of a node. */
  countRow(): void {
    this.count++;
  }

  report({ remarks }: GraphBuilder): void {
    const { count, taken, kept, chosen } = this;
    if (count > 0) {
      const what = taken.size > 0 ? [...taken].join(' or ') : 'an empty cell';
      const undo = taken.size > 0 && !chosen ? ' (if it is a node, use --missing "")' : '';
      remarks.add(`took ${what} for no contact in ${counted(count, 'row')}${undo}`);
    }
    for (const name of kept) {
      if (taken.has(name)) continue;
      remarks.add(`took ${name} for a node (if it means no contact, use --missing "${name}")`);
    }
  }

  private isQuoted(cell: string, column: number, text: string): boolean {
    const altered = text.replaceAll(`"${cell}"`, `"${cell}?"`);
    return altered !== text && splitCells(altered, this.dialect)?.[column] !== cell;
  }
}

function alienMarkers({ rows, columns }: NameColumns): ReadonlySet<string> {
  const isQuoted = new Map<string, boolean>();
  for (const { cells, text } of rows) {
    for (const column of [columns.source, ...targetsOf(columns, cells).slice(0, 10)]) {
      const cell = cells[column];
      if (!mayBeMissing(cell)) isQuoted.set(cell, text.includes(`"${cell}"`));
    }
  }
  const names = [...isQuoted.keys()];
  const share = (test: (name: string) => boolean | undefined): number =>
    names.filter(test).length / names.length;
  const shareLike = (pattern: RegExp): number => share((name) => pattern.test(name));

  // R quotes every name, and never a missing value.
  if (share((name) => isQuoted.get(name)) > 0.5) return MARKERS;
  // Among names that follow no pattern, nothing stands out.
  if (shareLike(/\d/) < 0.9 && shareLike(/^\p{L}/u) < 0.9) return new Set();
  const alien = new Set(MARKERS);
  if (shareLike(/^[A-Z]{2}$/) >= 0.25) alien.delete('NA');
  return alien;
}
