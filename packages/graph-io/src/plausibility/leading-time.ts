import { isNumber } from '@eigenshield/graphs';
import { isNumeric } from '../tables/cell-numbers.js';
import { isDate, isUnixTime } from '../tables/profile.js';
import { usualWidth } from '../tables/table.js';
import type { Correction, Guess } from './doubt.js';

/** SocioPatterns badges report every 20 seconds. */
const TICK = 20;

/** A first column that is written as times are: dates, Unix times or 20-second ticks. */
export function leadingTime(guess: Guess): Correction | undefined {
  const { layout } = guess;
  const { columns, rows, header, guessed } = layout;
  if (!guessed || columns.source !== 0 || columns.target !== 1 || usualWidth(rows) < 3) {
    return undefined;
  }
  const full = rows.filter(({ cells }) => cells.length >= 3);
  const [first, second, third] = [0, 1, 2].map((at) => full.map(({ cells }) => cells[at]));
  if (!first.every(isDate) && !isClock(guess, first, second, third)) return undefined;

  // A date and a time of day, with a space between them, take two columns.
  const source = second.every(isDate) && usualWidth(rows) > 3 ? 2 : 1;
  const weight = header && (columns.weight ?? 0) > source + 1 ? columns.weight : undefined;
  const corrected = { ...layout, columns: { time: 0, source, target: source + 1, weight } };
  return { corrected };
}

function isClock(guess: Guess, first: string[], second: string[], third: string[]): boolean {
  if (!first.every(isNumber)) return false;
  const ends = [...second, ...third].filter((cell) => cell !== 'NA');
  if (!ends.some(isNumeric)) return isTicking(first, 3) || first.every(isUnixTime);
  if (!ends.every((cell) => /^\d+$/.test(cell))) return false;

  const areNodes = guess.ends.shared >= guess.source.counts.size / 2;
  const loops = second.filter((cell, at) => cell === third[at]).length;
  if (areNodes || loops > second.length / 20) return false;
  if (first.every(isUnixTime) && !second.some(isUnixTime)) return true;

  // The more the other two columns look like contacts, the fewer ticks it takes.
  const meetAgain = new Set(second.map((cell, at) => `${cell} ${third[at]}`)).size < second.length;
  const areContacts = meetAgain || third.some((cell) => guess.target.counts.has(cell));
  const needed = !guess.source.isSorted ? 5 : areContacts ? 2 : 3;
  return isTicking(first, needed) && !isTicking(second, 4);
}

/** Whether there are at least this many different times, all whole ticks apart. */
function isTicking(cells: readonly string[], least: number): boolean {
  const times = cells.map(Number);
  return new Set(times).size >= least && times.every((time) => (time - times[0]) % TICK === 0);
}
