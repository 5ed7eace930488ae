import { InputError } from '@eigenshield/core';
import { isNumber } from '../numbers.js';
import { isBlank, isNumeric } from './cell-numbers.js';
import type { Columns } from './column-names.js';
import { commonest } from './table.js';

type Rows = readonly (readonly string[])[];

export const CONTACT_COLUMNS: Columns = { time: 0, source: 1, target: 2 };

const DATE = /^(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?:\d\d)(?:$|[T :])/;
/** SocioPatterns badges report every 20 seconds. */
const TICK = 20;

/** The roles of columns that have no names, from what is in them. */
export function guessColumns(rows: Rows): Columns {
  const width = commonest(rows.map((cells) => cells.length));
  const full = rows.filter((cells) => cells.length >= 3);
  const [first, second, third] = [0, 1, 2].map((at) => full.map((cells) => cells[at]));
  if (width >= 3 && first.every((cell) => DATE.test(cell))) {
    // A date and a time of day, with a space between them, take two columns.
    const shift = second.every((cell) => DATE.test(cell)) ? 1 : 0;
    return { time: 0, source: 1 + shift, target: 2 + shift };
  }
  if (width >= 3 && startsWithTime(first, second, third)) return CONTACT_COLUMNS;

  const ends = { source: 0, target: 1 };
  if (full.length === 0) return ends;
  if (third.every((cell) => DATE.test(cell) || isUnixTime(cell))) return { ...ends, time: 2 };
  const isWeight = third.filter((cell) => isNumeric(cell) || isBlank(cell)).length;
  return isWeight >= third.length / 2 ? { ...ends, weight: 2 } : ends;
}

/**
 * Tells `time i j` from `i j weight`. The two ends of an edge are drawn from the same nodes, so
 * their columns share values, and times tick forward.
 */
function startsWithTime(first: string[], second: string[], third: string[]): boolean {
  if (!first.every(isNumber)) return false;
  const times = first.map(Number);
  const moments = new Set(times).size;
  const sorted = isSorted(first);
  const named = (cells: string[]): boolean => !cells.some(isNumeric);
  if (named(second) && named(third)) {
    return shared(second, third) > 0 || ticks(times, 3) || first.every(isUnixTime) || doubt();
  }
  if (![...second, ...third].every((cell) => /^\d+$/.test(cell))) return false;

  const firstAreNodes = shared(first, second) / moments;
  const lastAreNodes = shared(second, third) / new Set([...second, ...third]).size;
  const loops = second.filter((cell, at) => cell === third[at]).length;
  if (firstAreNodes >= 0.5 || loops > second.length / 20) return false;
  if (first.every(isUnixTime) && !second.some(isUnixTime)) return true;

  const repeats = new Set(second.map((cell, at) => `${cell} ${third[at]}`)).size < second.length;
  const ticksNeeded = !sorted ? 5 : lastAreNodes > 0 || repeats ? 2 : 3;
  if (ticks(times, ticksNeeded) && !ticks(second.map(Number), 4)) return true;

  const fewNodes = lastAreNodes > 0 && moments > 2 * new Set(second).size + 5;
  const mayBeTime = sorted
    ? moments > 1 && (lastAreNodes >= 0.15 || fewNodes)
    : moments > 3 && lastAreNodes >= 0.5;
  return firstAreNodes < 0.2 && mayBeTime && doubt();
}

/** Whether there are at least this many different times, all whole ticks apart. */
function ticks(times: readonly number[], least: number): boolean {
  return new Set(times).size >= least && times.every((time) => (time - times[0]) % TICK === 0);
}

export function isSorted(cells: readonly string[]): boolean {
  return cells.every((cell, at) => Number(cell) >= Number(cells[Math.max(0, at - 1)]));
}

function doubt(): never {
  throw new InputError(
    'The first column could be a time or a node. ' +
      'Say which with --columns time,source,target or --columns source,target,weight.',
  );
}

/** How many different values are in both. */
function shared(some: readonly string[], others: readonly string[]): number {
  const known = new Set(others);
  return new Set(some.filter((cell) => known.has(cell))).size;
}

/** Seconds or milliseconds since 1970, from 1990 to about 2060. */
function isUnixTime(cell: string): boolean {
  return /^(?:[6-9]\d{8}|[12]\d{9})(?:\d{3}|\.\d+)?$/.test(cell);
}
