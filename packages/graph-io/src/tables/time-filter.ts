import { InputError } from '@eigenshield/core';
import { counted, quoted, toNumber, windowInWords } from '@eigenshield/graphs';
import { isBlank, numberParser } from './cell-numbers.js';
import { targetsOf } from './column-names.js';
import type { EdgeLayout } from './layout.js';
import {
  clockInSeconds,
  dateInSeconds,
  type DateOrder,
  hasTwoReadings,
  kindOfTime,
  orderShownBy,
  type TimeKind,
  timeText,
} from './times.js';

/** The times with from ≤ time < to. Each end is a number or a date, as the file's times are. */
export interface TimeWindow {
  readonly from?: number | string | undefined;
  readonly to?: number | string | undefined;
}

export function windowText({ from = '', to = '' }: TimeWindow): string {
  return `${from}..${to}`;
}

const NO_TIMES =
  '--during and --hold-out need a table of contacts with a column of times, and none was found. ' +
  'If there is one, name it: --columns time,source,target or --columns source=NAME,target=NAME,time=NAME.';

/** Decides which rows of a table lie in a window, and notes the times that it meets. */
export class TimeFilter {
  kind: TimeKind = 'number';
  /** Whether it met a date that it could not read for want of the `order`. */
  isAmbiguous = false;
  /** Of the rows in the window, and of all rows. */
  readonly kept = { count: 0, first: Infinity, last: -Infinity };
  readonly all = { count: 0, first: Infinity, last: -Infinity };
  /** Told the time of each row that is kept, or NaN where it needs none. */
  onKept?: (time: number) => void;
  /** One of the file's times as it is written, for errors. */
  private example = '';

  /** Without a `window` it keeps no row, and only looks for a date that shows the order. */
  constructor(
    private readonly window: TimeWindow | undefined,
    public order?: DateOrder,
  ) {}

  /** A test of each row of a table with this layout. */
  testFor(layout: EdgeLayout, delimiter: string): (cells: readonly string[]) => boolean {
    const cellIn = timeCell(layout);
    const sample = layout.rows.map(({ cells }) => cellIn(cells)).filter((cell) => !isBlank(cell));
    if (!this.window) {
      return (cells) => {
        this.order ??= orderShownBy(cellIn(cells));
        return false;
      };
    }
    this.kind = kindOfTime(sample[0] ?? '');
    this.order ??= sample.map(orderShownBy).find(Boolean);
    const parseNumber = numberParser('time', sample, delimiter);
    this.example = sample[0] ?? '';
    const [from, to] = this.endsOf(this.window);
    if (from >= to)
      throw new InputError(`--during ${windowText(this.window)} must begin before it ends.`);
    const { source, target } = layout.columns;
    return (cells) => {
      const cell = cellIn(cells);
      if (isBlank(cell)) {
        // A node alone has no contact, and so needs no time.
        if (cells[source] && cells[target]) throw new InputError('The time is missing.');
        this.onKept?.(NaN);
        return true;
      }
      const time = this.kind === 'number' ? parseNumber(cell) : this.inSeconds(cell);
      if (Number.isNaN(time))
        throw new InputError(`The time ${quoted(cell)} is not a ${this.kind}.`);
      extend(this.all, time);
      if (time < from || time >= to) return false;
      extend(this.kept, time);
      this.onKept?.(time);
      return true;
    };
  }

  /** A window's ends on the scale of the file's times. */
  endsOf({ from, to }: TimeWindow): [from: number, to: number] {
    return [this.endOf(from) ?? -Infinity, this.endOf(to) ?? Infinity];
  }

  /** A clause for the note of a graph with so many rows from a window. It throws if there are none. */
  remark(ends = this.window ?? {}, count = this.kept.count): string {
    const { all, kind } = this;
    const window = windowInWords(windowText(ends));
    if (all.count === 0) throw new InputError(NO_TIMES);
    if (count > 0) {
      return `kept the ${count.toLocaleString('en')} of ${counted(all.count, 'row')} ${window}`;
    }
    const span = `${timeText(all.first, kind)} to ${timeText(all.last, kind)}`;
    throw new InputError(`There are no contacts ${window}. The times run from ${span}.`);
  }

  private inSeconds(text: string): number {
    if (this.kind !== 'date') return clockInSeconds(text);
    this.order ??= orderShownBy(text);
    this.isAmbiguous = !this.order && hasTwoReadings(text);
    if (!this.isAmbiguous) return dateInSeconds(text, this.order);
    throw new InputError(
      `The date ${quoted(text)} could have the day or the month first, and no other date shows which. ` +
        'Write dates as 2020-03-31.',
    );
  }

  private endOf(end: TimeWindow['from']): number | undefined {
    if (end === undefined) return undefined;
    const time = this.kind === 'number' ? toNumber(end) : this.inSeconds(String(end));
    if (!Number.isNaN(time)) return time;
    throw new InputError(
      `--during needs a ${this.kind}, as the file's times are (${quoted(this.example)}), not ${quoted(String(end))}.`,
    );
  }
}

function extend(span: TimeFilter['kept'], time: number): void {
  span.count++;
  span.first = Math.min(span.first, time);
  span.last = Math.max(span.last, time);
}

/** Where spaces part the cells, a date and its time of day take two. */
function timeCell({ columns, rows }: EdgeLayout): (cells: readonly string[]) => string {
  const { time } = columns;
  if (time === undefined) throw new InputError(NO_TIMES);
  const isFree = ![columns.source, columns.weight, ...targetsOf(columns, [])].includes(time + 1);
  const [date = '', clock = ''] = rows[0].cells.slice(time);
  const hasClock =
    isFree &&
    kindOfTime(date) === 'date' &&
    !date.includes(':') &&
    kindOfTime(clock) === 'time of day';
  return (cells) =>
    hasClock && cells[time + 1] ? `${cells[time]} ${cells[time + 1]}` : (cells[time] ?? '');
}
